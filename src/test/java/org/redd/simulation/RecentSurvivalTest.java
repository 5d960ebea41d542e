package org.redd.simulation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.table.Table;
import org.redd.table.TableReader;

/**
 * Recomputes the estimates of today's stocks from the bundled counts. The simulator itself turns
 * the counted parents into young here, so it must agree with docs/examples/recent-survival.R.
 */
class RecentSurvivalTest {
  private static final Table COUNTS =
      TableReader.read(Path.of("parameters/data/recent-spawners.csv"));
  private static final int YEARS_USED = 8;
  private static final int OLDEST_AGE = 5;

  @ParameterizedTest
  @CsvSource({"cultus-today, 2023", "cultus-hindcast, 2015"})
  void cultusHasTheEstimatesOfItsCounts(String name, int last) {
    IntToDoubleFunction adults =
        year ->
            count("Cultus", "adult_spawners", year)
                .orElseGet(() -> count("Cultus", "spawners", year).orElseThrow());
    IntToDoubleFunction brood = year -> count("Cultus", "broodstock", year).orElse(100);
    IntToDoubleFunction spawners =
        year -> adults.applyAsDouble(year) * count("Cultus", "spawning_success", year).orElse(0.5);
    Scenario scenario = Scenarios.of(name);

    assertSurvival(
        scenario,
        last,
        youngDue(scenario, last, spawners, brood),
        year -> adults.applyAsDouble(year) + brood.applyAsDouble(year));

    DescriptiveStatistics logits = new DescriptiveStatistics();
    for (int year = 2006; year <= Math.min(last, 2018); year++) {
      count("Cultus", "spawning_success", year)
          .ifPresent(success -> logits.addValue(Math.log((1 - success) / success)));
    }
    assertLever(scenario, "preSpawnMortality", 1 / (1 + Math.exp(-logits.getMean())));
    assertLever(scenario, "preSpawnSd", logits.getStandardDeviation());
  }

  @ParameterizedTest
  @CsvSource({"cowichan-today, 2022", "cowichan-hindcast, 2014"})
  void cowichanHasTheEstimatesOfItsCounts(String name, int last) {
    IntToDoubleFunction adults = year -> count("Cowichan", "adult_spawners", year).orElseThrow();
    IntToDoubleFunction brood = year -> count("Cowichan", "broodstock", year).orElse(1610);
    Scenario scenario = Scenarios.of(name);

    assertSurvival(
        scenario,
        last,
        youngDue(scenario, last, adults, brood),
        year -> {
          double escapement = adults.applyAsDouble(year) + brood.applyAsDouble(year);
          return Math.min(escapement + 523, escapement / (1 - 0.2615));
        });
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void theLedgerHoldsAtEveryResolution(Resolution resolution) {
    for (String name : new String[] {"cultus-today", "cowichan-today"}) {
      Scenario scenario = Scenarios.of(name, "harvestRate=0.8", "years.last=2027");
      Invariants.assertLedgerHolds(Scenarios.simulation(scenario, resolution));
    }
  }

  private static void assertSurvival(
      Scenario scenario, int last, IntToDoubleFunction young, IntToDoubleFunction returns) {
    DescriptiveStatistics logs = new DescriptiveStatistics();
    for (int year = last - YEARS_USED + 1; year <= last; year++) {
      logs.addValue(Math.log(returns.applyAsDouble(year) / young.applyAsDouble(year)));
    }
    assertThat(scenario.model().years().reported().first()).isEqualTo(last + 1);
    assertLever(scenario, "survival", Math.exp(logs.getMean()));
    assertLever(scenario, "survivalSd", logs.getStandardDeviation());
    assertLever(scenario, "survivalSe", logs.getStandardDeviation() * Math.sqrt(3.0 / YEARS_USED));
  }

  /** The run in each year, if the parents were as counted and {@code survival} were 1. */
  private static IntToDoubleFunction youngDue(
      Scenario scenario, int last, IntToDoubleFunction spawners, IntToDoubleFunction brood) {
    int first = last - YEARS_USED + 1 - OLDEST_AGE;
    Scenario counted =
        Scenarios.with(
            scenario,
            "years.first=" + first,
            "history.spawners.wild=" + byYear(first, last, spawners),
            "history.broodstock=" + byYear(first, last, brood),
            "survival=1",
            "survivalSd=0",
            "survivalSe=0",
            "recentHarvestRate=0");
    Map<Integer, Double> run =
        Scenarios.byYear(
            Scenarios.simulation(counted, Resolution.EXPECTED),
            0,
            Stage.RETURNING,
            Ledger.Column.ADDED);
    return run::get;
  }

  private static String byYear(int first, int last, IntToDoubleFunction value) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(year -> "'" + year + "':" + value.applyAsDouble(year))
        .collect(joining(",", "{'byYear':{", "}}"));
  }

  /** The scenarios give three figures. */
  private static void assertLever(Scenario scenario, String name, double estimate) {
    String value =
        scenario.levers().stream()
            .filter(lever -> lever.name().equals(name))
            .findFirst()
            .orElseThrow()
            .value();
    assertThat(Double.parseDouble(value)).as(name).isCloseTo(estimate, withinPercentage(0.3));
  }

  private static OptionalDouble count(String stock, String column, int year) {
    Table rows = COUNTS.where("stock", stock).where("year", String.valueOf(year));
    return rows.number(rows.rows().get(0), rows.column(column));
  }
}
