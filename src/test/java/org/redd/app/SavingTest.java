package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.cli.CommandRun;

/** A saved file, given to {@code redd run} with no flags, gives what the draft gave. */
class SavingTest {
  private static final String BROOK =
      """
      {
        "formatVersion": 1,
        "title": "An invented stock",
        "source": "Made up",
        "years": {"first": 2025, "last": 2035},
        "levers": {"harvest": {"default": 0.2, "range": [0, 1], "meaning": "Share caught"}},
        "stocks": {"St. Brook": {
          "resolution": "expected",
          "initial": {"wild": {"females": {"1": 8000, "2": 1600, "3": 80, "4": 60}}},
          "spawning": {"eggsPerFemale": 3000, "eggSurvival": {"value": 0.1, "source": "Other"}},
          "lake": {"frySurvival": {"table": "fry.csv", "column": "a", "otherwise": 0.2}},
          "ocean": {
            "smoltSurvival": {"distribution": "lognormal", "mean": 0.05, "cv": 0.6},
            "maturity": {"4": 1},
            "ceiling": {"limit": 400}}}},
        "fisheries": {
          "coast": {"harvest": {"rule": "fixedRate", "rate": "$harvest"}},
          "river": {"harvest": {"rule": "fixedRate", "rate": 0.1}}},
        "metrics": {"low": {"statistic": "anyYear", "when": {"quantity": "spawners", "below": 50}}}
      }
      """;

  @TempDir Path folder;
  @TempDir Path results;
  private Workbench workbench;
  private WorkbenchClient client;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("brook.json"), BROOK);
    Files.writeString(folder.resolve("fry.csv"), "year,a,b\n2027,0.1,0.3\n2028,0.15,0.25\n");
    Files.writeString(
        folder.resolve("child.json"),
        "{\"formatVersion\": 1, \"extend\": \"brook\", \"levers\": {\"harvest\": 0.3}}");
    workbench = new Workbench(folder, 0);
    client = WorkbenchClient.of(workbench.address());
  }

  @AfterEach
  void stop() {
    workbench.close();
  }

  static Stream<Arguments> changes() {
    return Stream.of(
            List.<String>of(),
            List.of("harvest=0.05", "ocean.smoltSurvival.cv=0.2", "spawning.eggSurvival=0.15"),
            List.of("harvest={\"byYear\": {\"2025\": 0.1, \"2030\": 0.5}, \"otherwise\": 0}"),
            List.of(
                "ocean.smoltSurvival={\"distribution\": \"lognormal\", \"median\": 0.04, \"sigma\": 0.3}"),
            List.of("ocean.maturity={\"4\": 0.5, \"5\": 1}", "lake.frySurvival.column=b"),
            List.of("ocean.ceiling=null", "fisheries.river=null"))
        .flatMap(
            set ->
                Stream.of(
                    arguments("brook.json", "new.json", set),
                    arguments("brook.json", "brook.json", set),
                    arguments("child.json", "child.json", set)));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void changesAreSavedWithoutCopyingWhatIsInherited(String from, String to, List<String> set)
      throws IOException {
    String text = assertSavedFileRepeats(draft(from, set), to);
    assertThat(text).doesNotContain("\"rows\"");
    assertThat(text.contains("eggsPerFemale")).isEqualTo(to.equals("brook.json"));
  }

  @Test
  void aBundledStockGetsAShortFileThatCanBeSavedOverAgain() throws IOException {
    assertThat(assertSavedFileRepeats(draft("sakinaw", List.of("exploitation=0.2")), "mine.json"))
        .contains(
            "\"extend\": \"sakinaw\"", "\"exploitation\": 0.2", "\"assumed\"", "\"trials\": 4")
        .hasSizeLessThan(500);
    assertThat(assertSavedFileRepeats(draft("mine.json", List.of("capacity=300")), "mine.json"))
        .contains("\"extend\": \"sakinaw\"", "\"exploitation\": 0.2", "300")
        .hasSizeLessThan(600);
  }

  @Test
  void aChangedValueDoesNotTakeOnTheFilesCitation() {
    save(draft("brook.json", List.of("spawning.eggsPerFemale=2345")), "brook.json", true);
    assertThat(CommandRun.run("describe", folder.resolve("brook.json")).out())
        .containsPattern("(?s)eggsPerFemale.{0,200}assumed: changed");
  }

  @Test
  void aNewOrderOfFisheriesNeedsAWholeCopy() throws IOException {
    String rule = "{\"harvest\": {\"rule\": \"fixedRate\", \"rate\": \"$harvest\"}}";
    List<String> set = List.of("fisheries={\"river\": %1$s, \"coast\": %1$s}".formatted(rule));
    assertThat(assertSavedFileRepeats(draft("brook.json", set), "new.json"))
        .doesNotContain("extend")
        .containsSubsequence("river", "coast");
  }

  @Test
  void savingOverTheFileThatIsExtendedMakesNoLoop() throws IOException {
    assertThat(
            assertSavedFileRepeats(draft("child.json", List.of("years.last=2033")), "brook.json"))
        .doesNotContain("extend");
  }

  @Test
  void anEarlierRunHandsOnItsTrialsResolutionAndSeed() throws IOException {
    String seed = "9007199254740993";
    Path first =
        CommandRun.into(
            folder.resolve("first"),
            "run --trials 3 --resolution cohort --seed " + seed,
            folder.resolve("brook.json"));
    JsonNode saved = save(Draft.of("first/run.json", null), "again", false);
    assertThat(saved.at("/draft/seed").textValue()).isEqualTo(seed);
    Path again =
        CommandRun.into(
            results.resolve("again"), "run --seed " + seed, folder.resolve("again.json"));
    assertSameTables(again, first);
  }

  @Test
  void aFileIsNotReplacedUnasked() {
    assertThat(save(draft("sakinaw", List.of()), "brook", false).get("draft").isNull()).isTrue();
    assertThat(folder.resolve("brook.json")).hasContent(BROOK);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aDownloadedCopyNeedsNoOtherFile() throws IOException {
    Draft draft = draft("child.json", List.of("lake.frySurvival.column=b"));
    String text = client.call("save/copy", draft).accepted().get("text").asText();
    Path copy = Files.writeString(results.resolve("copy.json"), text);
    assertSameTables(CommandRun.into(results.resolve("copy"), "run", copy), runWithFlags(draft));
  }

  @Test
  void aChangeThatIsRefusedIsStillListed() {
    Draft draft = draft("brook.json", List.of("harvest=7", "stocks.St. Brook.ocean.maturity=null"));
    JsonNode overview = client.call("save/overview", draft).accepted();
    assertThat(overview.get("problem").asText()).contains("harvest");
    assertThat(overview.findValuesAsText("before")).containsExactly("0.2", "4: 1");
    assertThat(overview.findValuesAsText("after")).containsExactly("7", "none");
  }

  private String assertSavedFileRepeats(Draft draft, String name) throws IOException {
    Path expected = runWithFlags(draft);
    assertThat(save(draft, name, true).at("/draft/scenario").asText()).isEqualTo(name);
    Path file = folder.resolve(name);
    assertSameTables(
        CommandRun.into(Files.createTempDirectory(results, ""), "run", file), expected);
    return Files.readString(file);
  }

  private Path runWithFlags(Draft draft) throws IOException {
    List<String> words = new ArrayList<>(RepeatCommand.of("run", draft).arguments());
    if (draft.scenario().endsWith(".json")) {
      words.set(1, folder.resolve(draft.scenario()).toString());
    }
    return CommandRun.into(
        Files.createTempDirectory(results, ""), words.remove(0), words.toArray());
  }

  private static void assertSameTables(Path actual, Path expected) {
    for (String table : List.of("summary.csv", "years.csv", "trials.csv")) {
      assertThat(actual.resolve(table)).hasSameBinaryContentAs(expected.resolve(table));
    }
  }

  private JsonNode save(Draft draft, String name, boolean replace) {
    return client.call("save/file", new Saving.SaveAs(draft, name, replace)).accepted();
  }

  private static Draft draft(String scenario, List<String> settings) {
    Map<String, String> set = new LinkedHashMap<>();
    settings.stream().map(text -> text.split("=", 2)).forEach(pair -> set.put(pair[0], pair[1]));
    return new Draft(scenario, set, "4", null, "cohort");
  }
}
