/** The window of {@code redd view}. */
@NullMarked
package org.redd.view.swing;

import org.jspecify.annotations.NullMarked;
