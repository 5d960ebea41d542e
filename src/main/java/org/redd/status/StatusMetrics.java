package org.redd.status;

/**
 * What one year's status is decided from. Each is NaN where there are too few counts for it.
 *
 * @param generationMean G, the geometric mean of the last generation's spawners
 * @param longTrend L, the last generation as a whole percentage of the geometric mean of all years
 * @param percentChange C, the change over three generations along the slope of log spawners
 */
public record StatusMetrics(double generationMean, double longTrend, double percentChange) {}
