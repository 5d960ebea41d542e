/** What a user writes, as immutable records with every value checked. Start at {@code Model}. */
@NullMarked
package org.redd.scenario;

import org.jspecify.annotations.NullMarked;
