package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.cli.CommandRun;
import org.redd.experiment.MetricValues;
import org.redd.experiment.PairedRuns;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.report.ResultTables;
import org.redd.report.compare.OptionTable;
import org.redd.text.BadInputException;
import org.redd.text.Json;

class LiveRunTest {
  @TempDir private Path folder;

  @Test
  void endsWithTheFiguresOfTheCommand() throws IOException {
    List<LiveRun.Update> updates = new ArrayList<>();
    LiveRun.Finished live = new LiveRun(sakinaw("0.2", 1200, 11)).execute(updates::add, () -> true);
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "run sakinaw --set exploitation=0.2 --trials 1200 --seed 11 --resolution cohort");

    ResultTables.summary(folder.resolve("live.csv"), live.values().summary());
    assertThat(folder.resolve("live.csv")).hasSameTextualContentAs(out.resolve("summary.csv"));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains(live.last().picture().answer().get(1))
        .contains(Json.inScript(live.last().picture().units().get(0)));
    assertThat(updates).anyMatch(update -> update.picture() != null);
    assertThat(updates.stream().map(LiveRun.Update::done)).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"cultus, cohort, 24", "sakinaw-remnant, agent, 8"})
  void aResultSoFarIsThatOfAShorterRunAndLeavesTheEndAlone(
      String scenario, String resolution, String trials) {
    Draft.Opened draft = new Draft(scenario, Map.of(), trials, null, resolution).open();
    Run watched = new Run(draft.scenario(), draft.options());
    List<RunResult> seen = new ArrayList<>();
    RunResult end = watched.executeWatched(more -> seen.add(watched.soFar()));

    for (RunResult result : List.of(seen.get(1), end)) {
      RunResult plain =
          new Run(draft.scenario(), draft.options().withTrials(result.run().trials()))
              .execute(more -> {});
      assertThat(result.metrics()).isEqualTo(plain.metrics());
      assertThat(result.units()).isEqualTo(plain.units());
      assertThat(result.adults()).isEqualTo(plain.adults());
    }
  }

  @Test
  void stopsOnceItIsNotWanted() {
    List<LiveRun.Update> updates = new ArrayList<>();
    LiveRun run = new LiveRun(sakinaw("0.2", Draft.MOST_TRIALS, 1));
    assertThatThrownBy(() -> run.execute(updates::add, updates::isEmpty))
        .isInstanceOf(CancellationException.class);
    assertThat(updates).hasSize(1);
  }

  @Test
  void aTabsNextRunStopsItsLast() throws IOException, InterruptedException {
    try (Workbench workbench = new Workbench(folder, 0);
        Stream<String> first = lines(workbench, "100000");
        Stream<String> second = lines(workbench, "10")) {
      assertThat(second.toList()).last().asString().contains("\"done\":10,");
      assertThat(first.toList()).isNotEmpty().noneMatch(line -> line.contains("\"done\":100000,"));
    }
  }

  private static Stream<String> lines(Workbench workbench, String trials)
      throws IOException, InterruptedException {
    Draft draft = new Draft("sakinaw", Map.of(), trials, null, "individual");
    String start = Json.line(new ExploreEndpoints.Start(draft, "tab", List.of()));
    URI address = URI.create(workbench.address().replace("?token=", "") + "/explore/run");
    HttpRequest request =
        HttpRequest.newBuilder(address).POST(HttpRequest.BodyPublishers.ofString(start)).build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines()).body();
  }

  @Test
  void refusesMoreThanItsLimit() {
    Draft centuries = new Draft("sakinaw", Map.of("goalYear", "3000"), "20000", null, null);
    assertThatThrownBy(() -> new LiveRun(centuries.open()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 19,");
  }

  @Test
  void sharedRandomNumbersNarrowADifference() {
    MetricValues base = values("0.1", 600, 1);
    MetricValues more = values("0.2", 600, 1);
    Estimate paired = new PairedRuns(more, base).difference(0, 0);
    Estimate apart = new PairedRuns(values("0.2", 600, 2), base).difference(0, 0);

    assertThat(paired.value())
        .isPositive()
        .isCloseTo(
            more.summary().get(0).estimate().value() - base.summary().get(0).estimate().value(),
            within(1e-12));
    double[] changes =
        IntStream.range(0, 600)
            .mapToDouble(trial -> more.byTrial(0)[trial] - base.byTrial(0)[trial])
            .toArray();
    Estimate students = Estimates.mean(changes);
    assertThat(paired.upper() - paired.lower())
        .isCloseTo(students.upper() - students.lower(), withinPercentage(10))
        .isLessThan(apart.upper() - apart.lower());
    List<OptionTable.Cell> cells =
        OptionTable.of(List.of(base, more, values("0.2", 50, 1))).rows().get(0).cells();
    assertThat(cells.get(0).change()).isNull();
    assertThat(cells.get(1).change().value()).matches("\\+[\\d.]+ points");
    assertThat(cells.get(1).change().clear()).isTrue();
    assertThat(cells.get(2).change().interval()).isEmpty();
  }

  private MetricValues values(String exploitation, int trials, long seed) {
    return new LiveRun(sakinaw(exploitation, trials, seed))
        .execute(update -> {}, () -> true)
        .values();
  }

  private Draft.Opened sakinaw(String exploitation, int trials, long seed) {
    return new Draft(
            "sakinaw", Map.of("exploitation", exploitation), "" + trials, "" + seed, "cohort")
        .open();
  }
}
