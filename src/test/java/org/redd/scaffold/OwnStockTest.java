package org.redd.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;
import org.redd.scenario.Model;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;

/** From a brood table to a viability report, and other species from scenario files alone. */
class OwnStockTest {
  @TempDir Path folder;

  /** Recruits = S exp(1.2 - S/2500), give or take 5%, which settles at 3,000 spawners unfished. */
  private Path fit(String header, int step, BiFunction<Double, Double, String> row) {
    StringBuilder table = new StringBuilder(header + "\n");
    for (int i = 0; i < 24; i++) {
      double spawners = 400 + 170 * (i * 7 % 24);
      double recruits = spawners * Math.exp(1.2 - spawners / 2500 + (i % 2 == 0 ? 0.05 : -0.05));
      table.append(1971 + step * i).append(',').append(row.apply(spawners, recruits)).append('\n');
    }
    return CommandRun.into(
        folder.resolve("fit"),
        "fit --model ricker",
        Scenarios.write(folder, "creek.csv", table.toString()));
  }

  private Model scenario(Path fit, String options) {
    Path file = folder.resolve("elsewhere/creek.json");
    CommandRun made = CommandRun.run(("new " + options).strip(), file, "--from-fit", fit);
    assertThat(made.status()).as(made.err()).isZero();
    assertThat(CommandRun.run("check", file).out()).doesNotContain("Warning");
    return Scenarios.of(file.toString()).model();
  }

  private double spawnersIn(int year) {
    Path out =
        CommandRun.into(
            folder.resolve("run" + year),
            "run --trials 50",
            folder.resolve("elsewhere/creek.json"));
    return Double.parseDouble(
        CommandRun.lines(out, "years.csv").stream()
            .filter(row -> row.contains("," + year + ",spawners,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1)[3]);
  }

  @Test
  void aStockTakesItsAgesFromTheTableAndSettlesWhereItsCurveSays() {
    Model model =
        scenario(
            fit("year,spawners,rec3,rec4", 1, (s, r) -> s + "," + 0.25 * r + "," + 0.75 * r), "");
    assertThat(model.stocks().get("creek").ocean().maturity().get(3).text()).isEqualTo("0.25");
    assertThat(spawnersIn(2034)).isCloseTo(3000, withinPercentage(4));
  }

  @Test
  void alternateYearsArePinkSalmon() {
    Model model = scenario(fit("year,spawners,recruits", 2, (s, r) -> s + "," + r), "");
    assertThat(model.stocks().get("creek").ocean().maturity()).containsOnlyKeys(2);
    assertThat(spawnersIn(2057)).isCloseTo(3000, withinPercentage(4));
    assertThat(spawnersIn(2056)).isZero();
  }

  @Test
  void oneCycleLineOfFourIsNotPinkSalmon() {
    Model model = scenario(fit("year,spawners,recruits", 4, (s, r) -> s + "," + r), "");
    assertThat(model.stocks().get("creek").ocean().maturity()).containsOnlyKeys(4);
  }

  @Test
  void otherUnitsMustBeNamedAndFemalesAreDoubled() {
    Path fit = fit("year,female spawners,recruits", 1, (s, r) -> s / 2000 + "," + r / 1000);
    CommandRun.run("new", folder.resolve("x"), "--from-fit", fit).isRefusedWith("--fish-per-unit");
    scenario(fit, "--fish-per-unit 1000 --ages 4=0.8,5=0.2");
    assertThat(spawnersIn(2034)).isCloseTo(3000, withinPercentage(4));
  }

  @Test
  void smoltsNeedAMarineSurvival() {
    Path fit = fit("year,spawners,smolts", 1, (s, r) -> s + "," + 20 * r);
    CommandRun.run("new", folder.resolve("x"), "--from-fit", fit)
        .isRefusedWith("--marine-survival");
    CommandRun.run(
            "new --marine-survival 0.05 --ages 4=0.5", folder.resolve("x"), "--from-fit", fit)
        .isRefusedWith("add up to 1");
    CommandRun.run("new", folder.resolve("x"), "--from-fit", folder)
        .isRefusedWith("no posterior.csv");
    assertThat(scenario(fit, "--marine-survival 0.05").stocks().get("creek").recruitment().gives())
        .isEqualTo(Recruitment.Gives.SMOLTS);
  }

  @ParameterizedTest
  @CsvSource({"pink,2", "coho,3", "chum,3 4 5"})
  void otherSpeciesReturnAtTheirAges(String species, String ages) {
    Simulation simulation =
        Scenarios.simulation(
            Scenarios.of("parameters/examples/" + species + ".json"), Resolution.INDIVIDUAL);
    Set<Integer> seen = new TreeSet<>();
    simulation.run(
        1,
        new LifeEvents(
            event -> {
              if (event.name().equals("spawned") && event.date() > 2035) {
                seen.add(event.fish().ageIn((int) event.date()));
              }
            }));
    assertThat(seen.stream().map(String::valueOf)).containsExactly(ages.split(" ", -1));
    Invariants.assertLedgerHolds(simulation);
  }
}
