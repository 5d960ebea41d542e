/**
 * The trials of one scenario, with real counts and trade-offs beside them. Start at {@code Run}.
 */
@NullMarked
package org.redd.experiment.run;

import org.jspecify.annotations.NullMarked;
