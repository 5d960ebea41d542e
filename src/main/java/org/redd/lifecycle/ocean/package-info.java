/** Processes at sea: survival, the ceiling and maturation. */
@NullMarked
package org.redd.lifecycle.ocean;

import org.jspecify.annotations.NullMarked;
