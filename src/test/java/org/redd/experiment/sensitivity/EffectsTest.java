package org.redd.experiment.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.random.Streams;
import org.redd.scenario.study.Study;

class EffectsTest {
  @Test
  void sharesAreThoseOfAKnownFunctionEvenWhereItPeaks() {
    UniformRandomProvider random = Streams.generator(1);
    double[][] x =
        Stream.generate(() -> random.doubles(4000).toArray()).limit(4).toArray(double[][]::new);
    // Variances: 4/12 from the first, 1/12 from the second, 36/180 from the third, none from the
    // last.
    double[] y =
        IntStream.range(0, 4000)
            .mapToDouble(i -> 2 * x[0][i] - x[1][i] + 6 * Math.pow(x[2][i] - 0.5, 2))
            .toArray();
    Effects effects = new Effects(x, y);
    double total = 4.0 / 12 + 1.0 / 12 + 36.0 / 180;
    assertThat(effects.shares())
        .containsExactly(
            new double[] {4.0 / 12 / total, 1.0 / 12 / total, 0.2 / total, 0}, within(0.025));
    assertThat(effects.partialRankCorrelation(0).lower()).isGreaterThan(0.7);
    assertThat(effects.partialRankCorrelation(1).upper()).isLessThan(-0.4);
    assertThat(effects.partialRankCorrelation(2).value()).isCloseTo(0, within(0.06));
  }

  @Test
  void aHypercubeUsesEverySliceOnceAndKeepsYearsWhole() {
    List<LatinHypercube.Span> spans =
        List.of(
            new LatinHypercube.Span("exploitation", 0, 0.5),
            new LatinHypercube.Span("goalYear", 2010, 2019));
    List<Study.Level> samples =
        LatinHypercube.over(Scenarios.of("sakinaw"), spans, 50, 3).study().axes().get(0).levels();
    assertThat(
            samples.stream()
                .map(
                    sample ->
                        (int) (100 * Double.parseDouble(sample.settings().get("exploitation")))))
        .doesNotHaveDuplicates()
        .hasSize(50);
    assertThat(
            samples.stream()
                .collect(
                    Collectors.groupingBy(
                        sample -> Integer.parseInt(sample.settings().get("goalYear")),
                        Collectors.counting()))
                .values())
        .hasSize(10)
        .containsOnly(5L);
  }
}
