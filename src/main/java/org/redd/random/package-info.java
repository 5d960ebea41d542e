/** Random streams and samplers. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.random;

import org.jspecify.annotations.NullMarked;
