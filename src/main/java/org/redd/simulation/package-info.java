/** The MASON state that runs a trial. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.simulation;

import org.jspecify.annotations.NullMarked;
