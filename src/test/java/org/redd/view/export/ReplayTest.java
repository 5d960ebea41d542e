package org.redd.view.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Browser;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;
import org.redd.cli.Main;
import org.redd.text.Numbers;

/** {@code redd replay} and {@code redd view}, as a user meets them. */
class ReplayTest {
  private static final String LAKE =
      "{'type':'Feature','properties':{'kind':'lake','name':'Long Lake'},'geometry':{'type':'Polygon',"
          + "'coordinates':[[[-124,49.6],[-123.9,49.61],[-123.92,49.66],[-124,49.64],[-124,49.6]]]}}";

  @TempDir Path folder;

  @Test
  void thePagePlaysTheTrialThatRunCounts() throws IOException {
    Path run = CommandRun.into(folder.resolve("run"), "run cultus --trials 1 --seed 5");
    String spawners =
        CommandRun.lines(run, "years.csv").stream()
            .filter(line -> line.startsWith("Cultus,2010,spawners,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1)[3];
    String title = "</script><img src=x onerror=alert(1)>";
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "replay cultus --seed 5 --resolution individual --set",
            "title=" + title);

    try (Browser browser = Browser.start()) {
      browser.open(out.resolve("replay.html"));
      assertThat(browser.texts("#date")).containsExactly("1 January 2006");
      Object opening = browser.run("return canvas.toDataURL()");
      browser.run("time.value = 11 * 365 + 300; time.dispatchEvent(new Event('input'))");
      browser.click("#forward");
      assertThat(browser.texts("#date")).containsExactly("4 November 2010");
      assertThat(browser.texts("#words").get(0))
          .contains(title, "November 2010", "Schematic map", "1 in ")
          .contains(Numbers.readable(Double.parseDouble(spawners)) + " in 2010");
      assertThat(opening.equals(browser.run("return canvas.toDataURL()"))).isFalse();
      browser.click("#play");
      browser.run("return new Promise(done => { setInterval(() => day > 4330 && done(), 20); })");
      browser.click("#play");
      assertThat(browser.texts("#play")).containsExactly("Play");
      assertThat(browser.texts("#date")).doesNotContain("4 November 2010");
      browser.setWidth(400);
      assertThat(browser.run("return document.documentElement.scrollWidth <= 400")).isEqualTo(true);
      assertThat(browser.consoleErrors()).isEmpty();
      assertThat(browser.requests()).isEmpty();
    }
  }

  @Test
  void thePageZoomsToABeachAndTellsOfAClickedFish() throws IOException {
    Path out =
        CommandRun.into(
            folder.resolve("out"), "replay sakinaw-agents --years 2005 --set years.last=2005");
    String click =
        "const box = canvas.getBoundingClientRect(), [x, y] = %s, scale = box.width / reel.width;"
            + "canvas.dispatchEvent(new MouseEvent('click', {clientX: box.x + x * scale, clientY: box.y + y * scale}))";

    try (Browser browser = Browser.start()) {
      browser.open(out.resolve("replay.html"));
      browser.run("seek(5 * 365 + 322)");
      browser.run(click.formatted("reel.beaches[0].at"));
      assertThat(browser.texts("#words").get(0)).contains("redd sites", "dug up", "m³/s", "°C");
      browser.run(
          click.formatted("pose(fishToday(closeUp()).find(fish => fish[4].at(-1)[2] < 600)[4])"));
      assertThat(browser.texts("#life").get(0))
          .contains("Fish ", "Length", "Heat", "Mate", "reached beach");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  @Test
  void agentsAreTheDefaultUnlessThereAreTooMany() throws IOException {
    assertThat(page("replay sakinaw")).contains("on the model's days");
    CommandRun large =
        CommandRun.run(
            "replay cultus --set survivalRegime=good --years 2010 --out", folder.resolve("large"));

    assertThat(large.err()).contains("too many");
    assertThat(folder.resolve("large/replay.html"))
        .content()
        .contains("Too many adults for agents");
  }

  @Test
  void withNoDisplayViewPointsToReplayAndReplayWritesAGif() throws Exception {
    CommandRun view = withoutDisplay("view", "sakinaw");
    view.isRefusedWith("there is no display");
    assertThat(view.err()).contains("redd replay");

    CommandRun replay =
        withoutDisplay("replay", "sakinaw", "--years=2000", "--gif", "--out=" + folder);
    assertThat(replay.status()).as(replay.err()).isZero();
    try (ImageInputStream in =
        ImageIO.createImageInputStream(folder.resolve("replay.gif").toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(54);
      // The land, at the foot of the map.
      assertThat(reader.read(0).getRGB(880, 645)).isEqualTo(0xffe4e8d3);
    }
  }

  @Test
  void aMapBesideTheScenarioNeedsOnlyALake() throws IOException {
    map(LAKE + "," + point("beach", "Haskins", "[-123.91,49.635]"));
    String scenario =
        Scenarios.write(
            folder, "s.json", "{'formatVersion':1,'extend':'sakinaw-beaches','map':'m.geojson'}");

    assertThat(page("replay " + scenario))
        .contains("Long Lake", "Prospector Bay", "Places that the map file lacks are schematic");
  }

  @Test
  void aMapIsFoundFromAnExtendedFileAndCopiedIntoRunJson() throws IOException {
    Path map = Path.of(map(LAKE));
    Scenarios.write(folder, "s.json", "{'formatVersion':1,'extend':'sakinaw','map':'m.geojson'}");
    String child =
        Scenarios.write(
            Files.createDirectory(folder.resolve("sub")),
            "child.json",
            "{'formatVersion':1,'extend':'../s.json'}");
    Path run = CommandRun.into(folder.resolve("run"), "run --trials 1", child);
    Files.delete(map);
    Path again = CommandRun.into(folder.resolve("again"), "run", run);

    assertThat(again.resolve("run.json")).hasSameBinaryContentAs(run.resolve("run.json"));
    assertThat(page("replay " + again)).contains("Long Lake");
  }

  @Test
  void aBundledMapServesOtherBeachesAndAScenarioWithNoMapGetsOne() throws IOException {
    assertThat(page("replay cultus-beaches --map sakinaw"))
        .contains("South shore", "Sakinaw Lake")
        .doesNotContain("Haskins");
    assertThat(page("replay sakinaw --set map=null")).contains("\"Lake\"", "Schematic map");
  }

  @Test
  void aStockOfCountsIsShownFishByFishAndTheUserIsTold() {
    CommandRun done =
        CommandRun.run("replay sakinaw --years 2003 --set resolution=cohort --out", folder);

    assertThat(done.status()).isZero();
    assertThat(done.err()).contains("not at its cohort resolution");
  }

  @Test
  void oneOfSeveralStocksIsChosen() throws IOException {
    String stock =
        "{'initial':{'wild':{'females':{'3':50}}},'spawning':{'eggsPerFemale':40,'eggSurvival':0.1},"
            + "'ocean':{'smoltSurvival':0.5,'maturity':{'4':1}}}";
    String two =
        Scenarios.write(
            folder,
            "two.json",
            "{'formatVersion':1,'years':{'first':2005,'last':2012},'stocks':{'A':%s,'B':%s}}"
                .formatted(stock, stock));

    CommandRun.run("replay", two).isRefusedWith("Add --stock with one of: A, B.");
    assertThat(page("replay " + two + " --stock B")).contains("two: B");
    assertThat(page("replay " + two + " --set stocks.B.resolution=cohort")).contains("two: A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sakinaw-beaches | beach | Haskin  | [-123.9,49.6] | feature 2: the stock has no beach "Haskin". Did you mean "Haskins"?
          sakinaw         | beach | Haskins | [-123.9,49.6] | Add "beaches" to the scenario
          sakinaw         | beech | x       | [-123.9,49.6] | Did you mean "beach"?
          sakinaw         | lake  | x       | [-123.9,49.6] | must be a Polygon
          sakinaw         | beach | x       | [49.6,-123.9] | is not [longitude, latitude]
          sakinaw         | beach | x       | [4]           | two numbers
          sakinaw         | beach | x       | [1,           | line 1: this is not valid JSON
          sakinaw         | fishery | x     | [10,10]       | too little of the lake shows
          """)
  void aBadMapIsRefused(String scenario, String kind, String name, String at, String message) {
    String map = map(LAKE + "," + point(kind, name, at));

    CommandRun refused =
        CommandRun.run("replay " + scenario + " --map", map, "--out", folder.resolve("out"));
    refused.isRefusedWith(message);
    assertThat(refused.err()).contains("m.geojson");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void otherSlipsAreRefused() {
    CommandRun.run("replay sakinaw --map", map("")).isRefusedWith("there is no lake");
    CommandRun.run("replay sakinaw --map", Scenarios.write(folder, "e.json", ""))
        .isRefusedWith("FeatureCollection");
    CommandRun.run("replay sakinaw --map cultis").isRefusedWith("Did you mean \"cultus\"?");
    CommandRun.run("replay sakinaw --years 1990-2005").isRefusedWith("within 2000-2017");
    CommandRun.run("replay sakinaw --set years.last=2500").isRefusedWith("--years 2000-2049");
    CommandRun.run("replay sakinaw --resolution cohort").isRefusedWith("Use agent or individual");
    CommandRun.run("replay sakinaw --days 170-350").isRefusedWith("Add --gif");
    CommandRun.run("replay sakinaw --trial 0").isRefusedWith("--trial 0");
    CommandRun.run("view sakinaw --stock Sakinow").isRefusedWith("Did you mean \"Sakinaw\"?");
  }

  private String page(String command) throws IOException {
    Path out = CommandRun.into(folder.resolve("out"), command + " --years 2010 --overwrite");
    return Files.readString(out.resolve("replay.html"));
  }

  private String map(String features) {
    return Scenarios.write(
        folder, "m.geojson", "{'type':'FeatureCollection','features':[" + features + "]}");
  }

  private static String point(String kind, String name, String at) {
    return "{'properties':{'kind':'%s','name':'%s'},'geometry':{'type':'Point','coordinates':%s}}"
        .formatted(kind, name, at);
  }

  /** In a Java of its own, as a Java decides only once whether it has a display. */
  private static CommandRun withoutDisplay(String... arguments) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    java.command().addAll(List.of(arguments));
    Process process = java.redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new CommandRun(process.waitFor(), "", said);
  }
}
