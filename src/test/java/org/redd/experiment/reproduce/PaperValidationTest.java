package org.redd.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.experiment.metrics.Estimate;

class PaperValidationTest {
  @ParameterizedTest
  @CsvSource({
    "0.40 ± 0.04, 0.36, true",
    "0.40 ± 0.04, 0.441, false",
    "360 ± 12%, 403, true",
    "360 ± 12%, 316, false",
    "-54.616 ± 0.001, -54.6164, true",
    "0.75 to 0.80 ± 0.05, 0.70, true",
    "0.75 to 0.80 ± 0.05, 0.65, false",
    "under 0.10, 0.10, false",
    "under 0.10, 0.099, true",
    "at most 0.10, 0.10, true",
    "over 0, 0, false",
    "over 0, 0.001, true",
    "over 0, NaN, false"
  })
  void aClaimAdmitsWhatIsWithinItsTolerance(String claim, double value, boolean agrees) {
    assertThat(PublishedClaim.of(claim).admits(value)).isEqualTo(agrees);
  }

  @Test
  void aClaimInOtherWordsIsRefused() {
    assertThatThrownBy(() -> PublishedClaim.of("roughly 3")).hasMessageContaining("not a claim");
  }

  @ParameterizedTest
  @CsvSource({"0.39,0.41,false", "0.43,0.45,true", "0.2,0.6,true", "0.5,0.6,false"})
  void aCallIsCloseWhenTheIntervalSpansALimit(double lower, double upper, boolean close) {
    Estimate ours = new Estimate((lower + upper) / 2, lower, upper);
    assertThat(PublishedClaim.of("0.40 ± 0.04").isCloseCall(ours)).isEqualTo(close);
  }

  @Test
  void aCrossingIsInterpolatedAndNeverExtrapolated() {
    ReproducedCurve curve = curve(0, 10, 20, 30, 40);
    assertThat(curve.crossing(15).value()).isCloseTo(2.5, within(1e-12));
    assertThat(curve.crossing(15).lower()).isCloseTo(2.4, within(1e-12));
    assertThat(curve.crossing(15).upper()).isCloseTo(2.6, within(1e-12));
    assertThat(curve.crossing(50).value()).isNaN();
    assertThat(curve.crossing(-5).value()).isNaN();
  }

  @Test
  void aPeakSpansItsRivalsAndIsNotFoundAtAnEnd() {
    assertThat(curve(0, 9, 10, 5, 0).peak()).isEqualTo(new Estimate(3, 2, 3));
    assertThat(curve(0, 10, 20, 30, 40).peak().value()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "cultus, cultus",
    "Amos, cultus-predators",
    "cultus-amos, cultus-predators",
    "Korman and Grout 2008, cultus",
    "sakinaw-maintenance, sakinaw",
    "fraser pestal, fraser"
  })
  void aPaperIsFoundByScenarioAuthorOrBoth(String typed, String scenario) {
    assertThat(PublishedPapers.named(typed))
        .extracting(PublishedPaper::scenario)
        .containsExactly(scenario);
  }

  @Test
  void casesHaveTheirOwnLabelsAndEveryNoteIsUsed() {
    for (PublishedPaper paper : PublishedPapers.all()) {
      assertThat(paper.cases()).extracting(PublishedCase::label).doesNotHaveDuplicates();
      assertThat(
              paper.cases().stream()
                  .flatMap(one -> one.figures().stream())
                  .flatMap(figure -> Stream.ofNullable(figure.note())))
          .hasSameElementsAs(paper.notes().keySet());
    }
    assertThat(PublishedPapers.named("ogden").get(0).cases()).hasSize(24);
  }

  private static ReproducedCurve curve(double... values) {
    return new ReproducedCurve(
        List.of(1.0, 2.0, 3.0, 4.0, 5.0),
        DoubleStream.of(values).mapToObj(y -> new Estimate(y, y - 1, y + 1)).toList());
  }
}
