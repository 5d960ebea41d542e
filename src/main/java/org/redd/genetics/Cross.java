package org.redd.genetics;

import org.redd.population.Heredity;

/**
 * A couple's young.
 *
 * @param inbreeding their pedigree F: the kinship of the couple
 */
record Cross(Breeder dam, Breeder sire, double inbreeding, double survival, boolean inHatchery)
    implements Heredity.Family {}
