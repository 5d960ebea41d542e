/**
 * One trial on a map. A {@code WatchedTrial} records a {@code Film}, which the window, the GIF and
 * the page only play. Internal: not part of Redd's public interface.
 */
@NullMarked
package org.redd.view;

import org.jspecify.annotations.NullMarked;
