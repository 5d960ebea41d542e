/** What each source of chance adds to a risk. Start at {@code Comparison}. */
@NullMarked
package org.redd.experiment.compare;

import org.jspecify.annotations.NullMarked;
