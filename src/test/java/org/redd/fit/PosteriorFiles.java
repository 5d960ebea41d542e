package org.redd.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/** Compares the rows of two posterior.csv files, made with different seeds or samplers. */
public final class PosteriorFiles {
  /** Two samples of n exceed this distance, times the root of 2 / n, once in 10,000 times. */
  private static final double CRITICAL = 2.23;

  private PosteriorFiles() {}

  /** Each model's parameters must have the same distributions, and the same blanks and zeros. */
  public static void assertAlike(List<String> rows, List<String> shipped) {
    assertThat(rows.stream().map(PosteriorFiles::model).toList())
        .isEqualTo(shipped.stream().map(PosteriorFiles::model).toList());
    for (String model : shipped.stream().map(PosteriorFiles::model).distinct().toList()) {
      for (int column = 2; column < shipped.get(0).split(",", -1).length; column++) {
        double[] expected = values(shipped, model, column);
        double[] actual = values(rows, model, column);
        if (expected[0] == 0 || Double.isNaN(expected[0])) {
          assertThat(actual).isEqualTo(expected);
        } else {
          assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(actual, expected))
              .as("%s column %s", model, column)
              .isLessThan(CRITICAL * Math.sqrt(2.0 / expected.length));
        }
      }
    }
  }

  private static String model(String row) {
    return String.join(",", List.of(row.split(",")).subList(0, 2));
  }

  private static double[] values(List<String> rows, String model, int column) {
    return rows.stream()
        .filter(row -> model(row).equals(model))
        .map(row -> row.split(",", -1)[column])
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }
}
