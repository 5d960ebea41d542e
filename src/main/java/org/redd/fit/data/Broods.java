package org.redd.fit.data;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * One stock's rows, in order of year.
 *
 * @param stock the cell of the stock column, or the file's name when there is no such column
 * @param used the broods that can be fitted
 * @param mostSpawnersEver over every row, with recruits or without
 */
public record Broods(
    String stock, List<BroodYear> used, List<LeftOut> leftOut, double mostSpawnersEver) {
  public static final int LONGEST_LAG = 3;

  /** Times fewer than the worst of the earlier broods. */
  private static final double FAR_FEWER = 3;

  /** How the reason starts when a brood is left out for want of earlier spawners. */
  public static final String NO_LAG = "a lag needs the spawners of ";

  /**
   * Spawners and the recruits they produced, both above 0.
   *
   * @param earlier the spawners one, two and three years before; NaN where they are unknown
   */
  public record BroodYear(
      int row,
      int year,
      double spawners,
      double recruits,
      double logRecruitsPerSpawner,
      List<Double> earlier) {
    public double spawnersBefore(int years) {
      return years == 0 ? spawners : earlier.get(years - 1);
    }
  }

  /** A row that cannot be fitted, and why. */
  public record LeftOut(int row, int year, String reason) {}

  public BroodYear last() {
    return used.get(used.size() - 1);
  }

  /** The most years that divide every gap between broods: 2 for a line of pinks, usually 1. */
  public int step() {
    int first = used.get(0).year();
    return Math.max(
        1, used.stream().mapToInt(b -> b.year() - first).reduce(0, ArithmeticUtils::gcd));
  }

  public double mostSpawners() {
    return used.stream().mapToDouble(BroodYear::spawners).max().orElseThrow();
  }

  /** The geometric mean, which is the yardstick that keeps the file's units out of the fit. */
  public double typicalSpawners() {
    return geometricMean(BroodYear::spawners);
  }

  public double typicalRecruits() {
    return geometricMean(BroodYear::recruits);
  }

  private double geometricMean(ToDoubleFunction<BroodYear> count) {
    return exp(
        used.stream()
            .mapToDouble(brood -> log(count.applyAsDouble(brood)))
            .average()
            .orElseThrow());
  }

  /** With the broods that lack one of these lags left out too. */
  public Broods withLags(List<Integer> lags) {
    List<BroodYear> kept = new ArrayList<>();
    List<LeftOut> dropped = new ArrayList<>(leftOut);
    for (BroodYear brood : used) {
      String unknown =
          lags.stream()
              .filter(lag -> Double.isNaN(brood.spawnersBefore(lag)))
              .map(lag -> brood.year() - lag)
              .sorted()
              .map(String::valueOf)
              .collect(Collectors.joining(", "));
      if (unknown.isEmpty()) {
        kept.add(brood);
      } else {
        dropped.add(new LeftOut(brood.row(), brood.year(), NO_LAG + unknown));
      }
    }
    dropped.sort(Comparator.comparingInt(LeftOut::year));
    return new Broods(stock, List.copyOf(kept), List.copyOf(dropped), mostSpawnersEver);
  }

  /** A table without ages cannot show an unfinished brood, except by how few its recruits are. */
  public Optional<String> doubtAboutLast() {
    BroodYear last = last();
    double lowestOther =
        used.stream()
            .limit(Math.max(1, used.size() - 2L))
            .mapToDouble(BroodYear::logRecruitsPerSpawner)
            .min()
            .orElseThrow();
    return last.logRecruitsPerSpawner() < lowestOther - log(FAR_FEWER)
        ? Optional.of(
            "The last brood, %s, has far fewer recruits per spawner than the earlier ones. If it has not finished returning, leave its recruits blank, and check the brood before."
                .formatted(last.year()))
        : Optional.empty();
  }
}
