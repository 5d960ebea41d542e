package org.redd.fit;

/** One set of parameter values, in the file's units. Delta is 0 in a curve without depensation. */
public record Draw(double alpha, double beta, double delta, double sigma) {}
