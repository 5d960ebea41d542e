package org.redd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.fit.data.BroodColumns;
import org.redd.report.fit.FitRecord;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.table.TableReader;
import org.redd.text.BadInputException;
import org.redd.view.map.MapReader;

/** Whatever a file holds, the outcome is a result or a refusal, never another exception. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DamagedInputTest {
  private static final String BROODS =
      IntStream.range(0, 9)
          .mapToObj(i -> "A,%s,%s,%s.5,%s".formatted(1990 + i, 900 + 70 * i, i * i, 2000 - i))
          .collect(Collectors.joining("\n", "Title\nstock,BY,spawners,r3,r4\n", "\nNote: x\n"));
  private static final List<JsonNode> RUNS =
      List.of("sakinaw-beaches", "sakinaw-tiny", "cowichan", "cultus-predators", "fraser").stream()
          .map(DamagedInputTest::runJson)
          .toList();

  private Path folder = Path.of("");

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("damaged");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("file.json"));
    Files.delete(folder);
  }

  @Property(seed = "1", tries = 1500)
  void textTables(@ForAll long seed) {
    Damage damage = new Damage(seed);
    String separator = damage.oneOf(List.of(",", ";", "\t"));
    byte[] bytes = damage.text(BROODS.replace(",", separator)).getBytes(UTF_8);
    fit(seed % 4 == 0 && bytes.length > 0 ? damage.bytes(bytes) : bytes);
  }

  @Property(seed = "2", tries = 300)
  void workbooks(@ForAll long seed) {
    Damage damage = new Damage(seed);
    Map<String, String> parts = Workbooks.parts(BROODS.replace(',', '|'));
    if (seed % 3 == 0) {
      fit(damage.bytes(Workbooks.zip(parts)));
    } else {
      parts.computeIfPresent(
          damage.oneOf(List.copyOf(parts.keySet())), (n, xml) -> damage.text(xml));
      fit(Workbooks.zip(parts));
    }
  }

  @Property(seed = "3", tries = 200)
  void scenariosAndTheirRunJson(@ForAll long seed) throws IOException {
    Damage damage = new Damage(seed);
    JsonNode run = damage.oneOf(RUNS);
    Path file = write(damage.json(seed % 2 == 0 ? run : run.get("scenario")));
    survives(
        () -> {
          Scenario scenario = ScenarioReader.read(file.toString());
          scenario.synopsis();
          scenario.study();
          scenario.toJson();
          new Run(scenario, Scenarios.options(Resolution.COHORT, 2));
        });
  }

  @Property(seed = "4", tries = 200)
  void theRunJsonOfAFit(@ForAll long seed) throws IOException {
    FitOptions usual = FitOptions.DEFAULTS;
    JsonNode good =
        new ObjectMapper()
            .valueToTree(
                new FitRecord(
                    1,
                    "1",
                    "fit",
                    1,
                    new FitOptions(
                        usual.models(),
                        usual.errors(),
                        new BroodColumns("BY", "spawners", List.of("r3", "r4"), "stock"),
                        List.of("stock=A"),
                        usual.priors(),
                        4,
                        2500,
                        2000,
                        false),
                    TableReader.read("t.csv", BROODS.getBytes(UTF_8))));
    assertThat(FitRecord.read(write(good.toString())).data().rows()).hasSize(9);
    Path file = write(new Damage(seed).json(good));
    survives(
        () -> {
          FitRecord saved = FitRecord.read(file);
          new Fit(saved.data(), saved.options(), saved.seed());
        });
  }

  @Property(seed = "5", tries = 300)
  void maps(@ForAll long seed) throws IOException {
    JsonNode good =
        new ObjectMapper().readTree(Path.of("visualization/maps/generic.geojson").toFile());
    write(new Damage(seed).json(good));
    survives(() -> MapReader.read("file.json", folder));
  }

  @Example
  void scenariosThatWouldFillTheMemoryAreRefused() throws IOException {
    String rows = IntStream.range(0, 100).mapToObj(i -> "['" + i + "']").toList().toString();
    String data = "'data':{'t':{'columns':['n'],'rows':" + rows + "}},";
    Map<String, String> refusals =
        Map.of(
            data + "'stocks':" + "{'fromTable':'t','each':".repeat(9) + "{'a':1}" + "}".repeat(9),
            "100,000 values",
            "'a':[" + "1,".repeat(200_000) + "1]",
            "200,000 values",
            "'a':" + "[".repeat(60),
            "50 levels",
            "'trials':1e999999999",
            "too large",
            "'extend':'./file.json'",
            "in a loop");
    for (Map.Entry<String, String> refusal : refusals.entrySet()) {
      Path file = write(("{'formatVersion':1," + refusal.getKey() + "}").replace('\'', '"'));
      assertThatThrownBy(() -> ScenarioReader.read(file.toString()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(refusal.getValue());
    }
  }

  /** With tables cut short, to keep each try quick: every hundredth row has each stock's draws. */
  private static JsonNode runJson(String name) {
    JsonNode run =
        new RunOptions(1, 2, null, 1).savedBy("run").toJson("1", ScenarioReader.read(name));
    for (JsonNode table : run.at("/scenario/data")) {
      ArrayNode rows = table.withArray("rows");
      if (rows.size() >= 1000) {
        List<JsonNode> kept =
            IntStream.range(0, rows.size() / 100).mapToObj(i -> rows.get(100 * i)).toList();
        rows.removeAll().addAll(kept);
      }
    }
    return run;
  }

  private Path write(String text) throws IOException {
    return Files.write(folder.resolve("file.json"), text.getBytes(UTF_8));
  }

  private static void fit(byte[] table) {
    survives(() -> new Fit(TableReader.read("t", table), FitOptions.DEFAULTS, 1));
  }

  private static void survives(Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).isNotBlank().doesNotContain("java.", "Exception");
    }
  }
}
