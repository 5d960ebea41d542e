/** The same trials in every cell of a study. Start at {@code Sweep}. */
@NullMarked
package org.redd.experiment.sweep;

import org.jspecify.annotations.NullMarked;
