/**
 * The rates that a trial meets, year by year. They depend on the seed and the trial alone, never on
 * the fish. Internal: not part of Redd's public interface.
 */
@NullMarked
package org.redd.environment;

import org.jspecify.annotations.NullMarked;
