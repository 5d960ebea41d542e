/** The page and the GIF of {@code redd replay}. */
@NullMarked
package org.redd.view.export;

import org.jspecify.annotations.NullMarked;
