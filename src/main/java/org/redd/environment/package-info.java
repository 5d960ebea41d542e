/**
 * The rates that a trial meets, year by year. They depend on the seed and the trial alone, never on
 * the fish.
 */
@NullMarked
package org.redd.environment;

import org.jspecify.annotations.NullMarked;
