/** The MASON state that runs a trial. */
@NullMarked
package org.redd.simulation;

import org.jspecify.annotations.NullMarked;
