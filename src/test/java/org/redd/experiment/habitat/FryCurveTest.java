package org.redd.experiment.habitat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.experiment.RunOptions;
import org.redd.scenario.Model;
import org.redd.scenario.stock.Resolution;

class FryCurveTest {
  /**
   * Equal sites chosen blindly and never guarded: n females leave S (1 - (1 - 1/S)^n) redds, which
   * is under the ceiling's min(n, S).
   */
  @Test
  void blindFemalesLeaveTheFryOfTheSitesThatTheyHit() {
    Model model =
        Scenarios.of(
                "sakinaw",
                "goalYear=2005",
                "eggSurvivalCv=0",
                "ocean.ceiling=null",
                "spawning.countedAt=beach",
                "beaches={\"Only\": {\"capacity\": 50}}",
                "agents={\"timing\": {\"run\": {\"day\": 200, \"sd\": 5}, \"spawning\": {\"day\": 300, \"sd\": 10}},"
                    + " \"mates\": {\"maleDays\": 60, \"femaleDays\": 60}, \"redds\": {\"sitesTried\": 1, \"guardDays\": 0}}")
            .model();
    RunOptions options = Scenarios.options(Resolution.AGENT, 40);
    FryCurve curve = FryCurve.of(options.setup(model)).get(0);
    new HabitatTrials(options, done -> {}).of(model, curve::add).values(40);
    HabitatResult.Fry fry = curve.result();
    assertThat(fry.sites()).isEqualTo(50);
    assertThat(fry.perFemale()).isCloseTo(2500 * 0.131, withinPercentage(1e-6));
    assertThat(fry.classes())
        .hasSizeGreaterThan(3)
        .allSatisfy(
            size -> {
              double redds = 50 * (1 - Math.pow(1 - 1 / 50.0, size.females()));
              assertThat(size.fry()).isCloseTo(327.5 * redds, withinPercentage(8));
              assertThat(size.ceiling())
                  .isCloseTo(327.5 * Math.min(50, size.females()), withinPercentage(1e-6));
            });
  }
}
