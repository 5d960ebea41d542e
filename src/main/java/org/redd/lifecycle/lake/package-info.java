/** Processes in the lake: rearing, predators, and the adults' wait. */
@NullMarked
package org.redd.lifecycle.lake;

import org.jspecify.annotations.NullMarked;
