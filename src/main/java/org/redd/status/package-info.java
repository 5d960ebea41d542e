/** The Wild Salmon Policy's rapid status (Pestal et al. 2023), from a series of spawners. */
@NullMarked
package org.redd.status;

import org.jspecify.annotations.NullMarked;
