package org.redd.genetics;

/** A couple and their young. The dam and the sire are numbers among the fish of the spawning. */
record Family(Crosses spawning, int dam, int sire) {
  /** The genes of all the spawning's fish, the dam and the sire among them. */
  Genes parents() {
    return spawning.genes;
  }

  /** The young's lethal equivalents that cannot be purged: the mean of their parents'. */
  double fixedLoad() {
    return (parents().fixedLoad()[dam] + parents().fixedLoad()[sire]) / 2;
  }

  /** The pedigree F of the young. */
  double inbreeding() {
    return spawning.kinship[dam];
  }
}
