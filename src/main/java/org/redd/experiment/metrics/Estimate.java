package org.redd.experiment.metrics;

/** A value with its 95% Monte Carlo interval. NaN stands where there is none. */
public record Estimate(double value, double lower, double upper) {}
