/** Trials, metrics and sweeps. Internal: not part of Redd's public interface. */
@NullMarked
package org.redd.experiment;

import org.jspecify.annotations.NullMarked;
