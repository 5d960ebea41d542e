package org.redd.experiment.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.environment.RateVariation;
import org.redd.experiment.compare.ComparisonResult.Cell;
import org.redd.experiment.compare.ComparisonResult.Level;
import org.redd.experiment.compare.ComparisonResult.Part;
import org.redd.experiment.compare.ComparisonResult.Step;
import org.redd.experiment.metrics.Estimate;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

class ComparisonTest {
  private static final Estimate ZERO = new Estimate(0, 0, 0);

  @Test
  void theIntervalsCoverKnownSharesNineteenTimesInTwenty() {
    Random random = new Random(1);
    // y = p + 2 e + (1 + p) d, all standard normal: the variances are 1, 4 and 2.
    double[] shares = {1 / 7.0, 4 / 7.0, 2 / 7.0};
    int[] covered = new int[3];
    int repeats = 600;
    for (int repeat = 0; repeat < repeats; repeat++) {
      double[][] runs = new double[4][400];
      for (int trial = 0; trial < runs[0].length; trial++) {
        double p = random.nextGaussian();
        double[] e = {random.nextGaussian(), random.nextGaussian()};
        for (int run = 0; run < 4; run++) {
          runs[run][trial] = p + 2 * e[run / 2] + (1 + p) * random.nextGaussian();
        }
      }
      List<Part> parts =
          VarianceComponents.of(runs[0], runs[1], runs[2], runs[3], RateVariation.ALL);
      for (int i = 0; i < 3; i++) {
        Estimate share = parts.get(i).share();
        covered[i] += share.lower() <= shares[i] && shares[i] <= share.upper() ? 1 : 0;
      }
    }
    for (int count : covered) {
      assertThat((double) count / repeats).isCloseTo(0.95, within(0.03));
    }
  }

  @Test
  void aSourceThatTheScenarioLacksAddsExactlyNothing() {
    Cell cell = compare(still(), Resolution.COHORT, 100);
    assertThat(shares(cell)).containsExactly(ZERO, ZERO, new Estimate(1, 1, 1));
    assertThat(steps(cell).subList(1, 3)).extracting(Step::added).containsOnly(ZERO);
  }

  @Test
  void theSameUncertaintyIsAParameterOrTheEnvironmentByHowOftenItIsDrawn() {
    String rate =
        "ocean.smoltSurvival={'distribution':'lognormal','mean':0.02,'cv':0.5,'per':'%s'}";
    String[] large = {"initialFemales=20000", "capacity=1e6", rate.formatted("trial")};
    List<Estimate> once = shares(compare(still(large), Resolution.COHORT, 100));
    assertThat(once.get(0).value()).isGreaterThan(0.99);
    assertThat(once.get(1)).isEqualTo(ZERO);
    large[2] = rate.formatted("year");
    List<Estimate> yearly = shares(compare(still(large), Resolution.COHORT, 100));
    assertThat(yearly.get(0)).isEqualTo(ZERO);
    assertThat(yearly.get(1).value()).isGreaterThan(0.99);
  }

  @Test
  void catastrophesAreTheEnvironmentsDoing() {
    // There are no fry in 2001 exactly when a catastrophe killed the adults of 2000.
    Scenario scenario =
        still(
            "catastropheFrequency=0.3",
            "catastropheSeverity=1",
            "metrics.extirpation={'statistic':'lastYear','to':2001,'when':{'quantity':'fry','below':1}}");
    List<Step> steps = steps(compare(scenario, Resolution.COHORT, 400));
    assertThat(steps.get(0).added()).isEqualTo(ZERO);
    Estimate environment = steps.get(2).added();
    assertThat(0.3).isBetween(environment.lower(), environment.upper());
  }

  @Test
  void eachResolutionIsItsOrdinaryRunAndTheStepsAddUp() {
    Scenario scenario = Scenarios.of("sakinaw-tiny", "lastYear=2015", "initialFemales=0.5");
    Cell cell = compare(scenario, Resolution.INDIVIDUAL, 80);
    assertThat(cell.levels()).hasSize(3);
    for (ComparisonResult.AtLevel at : cell.levels()) {
      assertThat(at.metrics())
          .isEqualTo(Scenarios.run(scenario, Resolution.valueOf(at.level().name()), 80).metrics());
      List<ComparisonResult.Year> years = at.extinctions().get(0).years();
      assertThat(years.get(15).extinct().value())
          .isEqualTo(Scenarios.estimate(at.metrics(), "extirpation"));
      assertThat(years.get(13).line()).isEqualTo(2001);
      assertThat(years.get(13).lineEmpty().value())
          .isEqualTo(Scenarios.estimate(at.metrics(), "line2001Lost"));
    }
    assertThat(steps(cell).stream().mapToDouble(step -> step.added().value()).sum())
        .isPositive()
        .isCloseTo(cell.risks().get(0).whole().estimate().value(), within(1e-12));
  }

  @Test
  void theEffectOfGenesIsShownApart() {
    Scenario plain = Scenarios.of("sakinaw-tiny", "lastYear=2025", "initialFemales=1");
    Scenario inbred = plain.with("lethalEquivalents", "30");
    Cell cell = compare(inbred, Resolution.INDIVIDUAL, 80);
    assertThat(cell.levels()).extracting(ComparisonResult.AtLevel::level).contains(Level.GENETICS);
    assertThat(steps(cell).subList(0, 4))
        .isEqualTo(steps(compare(plain, Resolution.INDIVIDUAL, 80)));
    assertThat(cell.levels().get(3).metrics())
        .isEqualTo(Scenarios.run(inbred, Resolution.INDIVIDUAL, 80).metrics());
    assertThat(steps(cell).get(4).added().lower()).isPositive();
  }

  @Test
  void aLossOfFitnessByBroodsIsAtEveryResolution() {
    Scenario program = Scenarios.of("hatchery-program", "capacity=2000", "releases=1000");
    Cell cell = compare(program, Resolution.INDIVIDUAL, 3);
    assertThat(cell.levels().get(0).metrics())
        .isEqualTo(Scenarios.run(program, Resolution.EXPECTED, 3).metrics());
    assertThat(cell.levels().get(1).metrics())
        .isEqualTo(Scenarios.run(program, Resolution.COHORT, 3).metrics());
    assertThat(cell.levels())
        .hasSize(4)
        .allSatisfy(
            at -> assertThat(Scenarios.estimate(at.metrics(), "fitness")).isBetween(0.5, 0.99));
  }

  @Test
  void aPosteriorRowIsAParameter() {
    Cell cell = compare(Scenarios.of("cultus"), Resolution.COHORT, 150);
    assertThat(shares(cell)).allSatisfy(share -> assertThat(share.value()).isPositive());
  }

  private static Scenario still(String... settings) {
    Scenario scenario =
        Scenarios.of(
            "sakinaw-tiny",
            "lastYear=2015",
            "eggSurvivalCv=0",
            "fryToSmoltSd=0",
            "smoltSurvivalSd=0");
    for (String setting : settings) {
      String[] halves = setting.replace('\'', '"').split("=", 2);
      scenario = scenario.with(halves[0], halves[1]);
    }
    return scenario;
  }

  private static Cell compare(Scenario scenario, Resolution finest, int trials) {
    return new Comparison(scenario, Scenarios.options(finest, trials))
        .execute(done -> {})
        .cells()
        .get(0);
  }

  private static List<Estimate> shares(Cell cell) {
    return cell.variances().get(0).parts().stream().map(Part::share).toList();
  }

  private static List<Step> steps(Cell cell) {
    return cell.risks().get(0).steps();
  }
}
