/**
 * Yearly quantities, metrics and their intervals. {@code Quantities} reads every quantity of
 * years.csv from the ledger, and {@code Measure} works out every metric.
 */
@NullMarked
package org.redd.experiment.metrics;

import org.jspecify.annotations.NullMarked;
