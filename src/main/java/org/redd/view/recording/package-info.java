/**
 * One trial as a picture for each day. A {@code WatchedTrial} makes a {@code Recording}, which the
 * window, the GIF and the page only play.
 */
@NullMarked
package org.redd.view.recording;

import org.jspecify.annotations.NullMarked;
