package org.redd.genetics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Kinships among the parents of the fish alive, by the tabular method: a fish's kinship with
 * another is the mean of its parents' kinships with that other.
 *
 * <p>A table of every pair would grow with the square of the fish. So a spawning with few parents
 * gives each a row, which is exact, and a larger one is pooled in a single row of mean kinships.
 * That row does not know that a parent is closer to itself than to the rest of its pool, by an
 * <i>excess</i>, which is therefore added parent by parent. Sibs are then still known as sibs, and
 * only more distant kin are taken at the mean.
 */
final class Kinships {
  /** How many of a pooled parent's young are in one row, and the same for earlier rows. */
  record Young(KinshipRow row, int count, @Nullable Young earlier) {}

  /** What a new row has from one row of parents. */
  private static final class Contribution {
    /** Of the new row's genes. */
    double share;

    /** The parents' excesses, each weighted by its own share. */
    double excess;
  }

  /** The rows of the parents whose young may still be alive, oldest first. */
  private final List<KinshipRow> rows = new ArrayList<>();

  private int rowsMade;

  /** The kinship of two different fish, from the families that they were born to. */
  static double between(@Nullable Family a, @Nullable Family b) {
    if (a == null || b == null) {
      return 0;
    }
    return (between(a.spawning(), a.dam(), b.spawning(), b.dam())
            + between(a.spawning(), a.dam(), b.spawning(), b.sire())
            + between(a.spawning(), a.sire(), b.spawning(), b.dam())
            + between(a.spawning(), a.sire(), b.spawning(), b.sire()))
        / 4;
  }

  /** Gives rows to the breeders of a spawning, whose fish were born to these families. */
  void enter(Crosses spawning, int[] breeders, @Nullable Family[] bornTo, int exactUpTo) {
    if (breeders.length > exactUpTo) {
      addRow(spawning, breeders, bornTo);
    } else {
      for (int fish : breeders) {
        addRow(spawning, new int[] {fish}, bornTo);
      }
    }
  }

  /** Drops the parents of a year and of those before it. */
  void forget(int year) {
    rows.removeIf(row -> row.year <= year);
  }

  private void addRow(Crosses spawning, int[] members, @Nullable Family[] bornTo) {
    // A founder is kin to no one before it, and needs no room for that.
    int earlierRows = members.length == 1 && bornTo[members[0]] == null ? 0 : rows.size();
    KinshipRow row = new KinshipRow(rowsMade++, earlierRows, spawning.year, members.length);
    Map<KinshipRow, Contribution> sources = new LinkedHashMap<>();
    for (int fish : members) {
      spawning.rows[fish] = row;
      Family family = bornTo[fish];
      if (family != null) {
        addParent(row, family.spawning(), family.dam(), sources);
        addParent(row, family.spawning(), family.sire(), sources);
      }
    }
    sources.forEach((parents, contribution) -> addParents(row, parents, contribution));
    row.add(
        row, row.isPool() ? meanOverPairs(members, bornTo, sources) : self(spawning, members[0]));
    rows.add(row);
  }

  /** Counts one parent of one member of a new row. */
  private static void addParent(
      KinshipRow row, Crosses spawning, int parent, Map<KinshipRow, Contribution> sources) {
    KinshipRow parents = rowOf(spawning, parent);
    Contribution contribution = sources.computeIfAbsent(parents, unused -> new Contribution());
    double share = 0.5 / row.members;
    contribution.share += share;
    if (parents.isPool()) {
      double excess = self(spawning, parent) - parents.with(parents);
      contribution.excess += share * excess;
      addSibs(row, spawning, parent, excess);
    }
  }

  /** A parent in common adds a quarter of its excess to the kinship of a pair of fish. */
  private static void addSibs(KinshipRow row, Crosses spawning, int parent, double excess) {
    Young young = spawning.young[parent];
    for (Young sibs = young; sibs != null; sibs = sibs.earlier()) {
      double pairs =
          sibs.row().equals(row)
              ? row.members * (row.members - 1.0) / 2
              : (double) row.members * sibs.row().members;
      row.add(sibs.row(), sibs.count() * excess / 4 / pairs);
    }
    spawning.young[parent] =
        young != null && young.row().equals(row)
            ? new Young(row, young.count() + 1, young.earlier())
            : new Young(row, 1, young);
  }

  /** The tabular method: adds the parents' share of their kinship with each earlier row. */
  private void addParents(KinshipRow row, KinshipRow parents, Contribution contribution) {
    for (KinshipRow other : rows) {
      row.add(other, contribution.share * parents.with(other));
    }
    if (parents.isPool()) {
      // That included the pool's mean closeness to its young, which addSibs has counted exactly.
      for (KinshipRow.Descent descent : parents.descents) {
        row.add(descent.young(), -contribution.share * descent.kinship());
      }
      // A member of the pool taken at random may be the parent itself.
      double descent = contribution.excess / parents.members;
      row.add(parents, descent);
      parents.descents.add(new KinshipRow.Descent(row, descent));
    }
  }

  /** The mean kinship of two different members of a pool, less what {@link #addSibs} counts. */
  private static double meanOverPairs(
      int[] members, @Nullable Family[] bornTo, Map<KinshipRow, Contribution> sources) {
    double n = members.length;
    double sum = 0;
    for (Map.Entry<KinshipRow, Contribution> a : sources.entrySet()) {
      for (Map.Entry<KinshipRow, Contribution> b : sources.entrySet()) {
        sum += n * n * a.getValue().share * b.getValue().share * a.getKey().with(b.getKey());
      }
    }
    // Those n² pairs include each member with itself.
    for (int fish : members) {
      Family family = bornTo[fish];
      if (family != null) {
        KinshipRow dam = rowOf(family.spawning(), family.dam());
        KinshipRow sire = rowOf(family.spawning(), family.sire());
        sum -= (dam.with(dam) + 2 * dam.with(sire) + sire.with(sire)) / 4;
      }
    }
    // Rounding can leave unrelated fish just under 0.
    return Math.max(0, sum / (n * (n - 1)));
  }

  private static double between(Crosses ofA, int a, Crosses ofB, int b) {
    return ofA.equals(ofB) && a == b ? self(ofA, a) : rowOf(ofA, a).with(rowOf(ofB, b));
  }

  private static double self(Crosses spawning, int fish) {
    return (1 + spawning.genes.inbreeding()[fish]) / 2;
  }

  private static KinshipRow rowOf(Crosses spawning, int parent) {
    return requireNonNull(
        spawning.rows[parent], "a fish is spawning outside its stock's ages of maturity");
  }
}
