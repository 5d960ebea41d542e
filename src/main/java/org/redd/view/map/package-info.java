/** Maps, and where a stock's places lie in the picture. */
@NullMarked
package org.redd.view.map;

import org.jspecify.annotations.NullMarked;
