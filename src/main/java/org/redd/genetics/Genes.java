package org.redd.genetics;

/**
 * What the fish of one spawning have inherited. They are numbered from 0, females first.
 *
 * @param inbreeding pedigree F, by fish
 * @param markers by locus; see {@link Markers}
 * @param lethals by fish, the recessive lethals that it carries
 * @param fixedLoad by fish, the lethal equivalents that cannot be purged
 * @param breedingValues for domestication, by fish; empty if the stock has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Genes(
    double[] inbreeding,
    int[][] markers,
    int[][] lethals,
    double[] fixedLoad,
    double[] breedingValues) {}
