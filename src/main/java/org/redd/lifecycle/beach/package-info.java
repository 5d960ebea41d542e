/** Processes on the spawning beaches, from arrival to emergence. */
@NullMarked
package org.redd.lifecycle.beach;

import org.jspecify.annotations.NullMarked;
