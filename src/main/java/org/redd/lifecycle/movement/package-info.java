/** Fish that move between stocks: strays, and transfers from hatcheries. */
@NullMarked
package org.redd.lifecycle.movement;

import org.jspecify.annotations.NullMarked;
