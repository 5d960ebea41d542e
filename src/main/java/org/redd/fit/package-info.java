/** Stock-recruit estimation. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.fit;

import org.jspecify.annotations.NullMarked;
