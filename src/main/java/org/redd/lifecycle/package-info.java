/**
 * The life cycle, one process a file. A process works out a rate or a number and asks the
 * population to apply it. Internal: not part of Redd's public interface.
 */
@NullMarked
package org.redd.lifecycle;

import org.jspecify.annotations.NullMarked;
