/** The search for the least habitat that is enough. Start at {@code HabitatSearch}. */
@NullMarked
package org.redd.experiment.habitat;

import org.jspecify.annotations.NullMarked;
