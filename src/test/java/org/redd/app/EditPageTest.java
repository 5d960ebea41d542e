package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.redd.Browser;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Beach;

class EditPageTest {
  private static final String SPAWNING = "stocks.Sakinaw.spawning";
  private static final String BEACHES = "stocks.Sakinaw.beaches";

  /**
   * Opens every section, and lists the values that have no box and the boxes that show no value.
   */
  private static final String FAULTS =
      """
      const { Field } = await import('./visualization/app/pages/edit/field.js');
      const root = Reflect.get(Field.prototype, 'current', { path: '' });
      const shown = new Set();
      for (const { name } of document.querySelectorAll('#edit-side button')) {
        document.getElementsByName(name)[0].click();
        document.querySelectorAll('#edit-form [name]').forEach((box) => shown.add(box.name));
      }
      const other = root.child('stocks').children.slice(1).map((stock) => stock.path + '.');
      const isLost = (field) => field.isSingle
        ? field.node.value === undefined
          || ![field.path, 'grid ' + field.path, 'form ' + field.lever?.path].some((name) => shown.has(name))
        : !field.isBareList && Object.keys(field.node.fields ?? {}).some((key) => !field.child(key) && key !== field.shape.tag);
      return [...root.walk()].slice(1)
        .filter((field) => field.given && !other.some((path) => field.path.startsWith(path)) && isLost(field))
        .map((field) => field.path).join();
      """;

  @TempDir private static Path folder;
  private static WorkbenchPage page;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("eggs.csv"), "year,eggs\n2004,2100\n2005,2200\n");
    Files.writeString(folder.resolve("shore.csv"), "beach,capacity\nNorth,120\nSouth,80\n");
    page = new WorkbenchPage(folder);
    browser = page.browser;
    page.go("edit");
  }

  @AfterAll
  static void stop() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void anEditIsASettingThatLosesTheCitationAndCanBeTakenBack() {
    open("sakinaw", SPAWNING);
    String eggs = SPAWNING + ".eggsPerFemale";
    assertThat(row(eggs)).contains("Godbout et al. 2004, Table 1b");
    enter(eggs, "3000");
    enter(SPAWNING + ".eggSurvival.mean", "0.2");
    assertThat(set()).isEqualTo(Map.of(eggs, "3000", "eggSurvival", "0.2"));
    assertThat(row(eggs)).contains("Your value; it was 2500").doesNotContain("Godbout");

    click("detach " + SPAWNING + ".eggSurvival.cv");
    click("undo " + SPAWNING + ".eggSurvival.mean");
    enter(eggs, "2500");
    assertThat(set()).isEqualTo(Map.of(SPAWNING + ".eggSurvival.cv", "0.144"));
    assertThat(row(eggs)).contains("Godbout");
  }

  @Test
  void mistakesStayBesideTheirFieldsThroughAReload() {
    open("sakinaw", SPAWNING);
    enter(SPAWNING + ".femaleShare", "50");
    browser.type(named(SPAWNING + ".eggsPerFemale"), Keys.chord(Keys.CONTROL, "a"), "1,000");
    browser.reload();
    settle();
    assertThat(row(SPAWNING + ".femaleShare")).contains("For 50%, write 0.5");
    assertThat(
            browser.run(
                "return [...document.querySelectorAll('[aria-invalid=true]')].map(e => e.value).join(' ')"))
        .isEqualTo("1,000 50");
  }

  @Test
  void anEditThatNeedsTwoFieldsCanBeMade() {
    open("sakinaw", SPAWNING);
    String rate = SPAWNING + ".eggSurvival";
    click("fold " + rate + " others");
    browser.await("document.getElementsByName('%s.sd').length".formatted(rate));
    enter(rate + ".sd", "0.02");
    assertThat(row(rate)).contains("one of \"sd\", \"cv\"");
    click("remove " + rate + ".cv");
    assertValid();
  }

  @Test
  void aRateTakesEachForm() {
    open("sakinaw", SPAWNING);
    String eggs = SPAWNING + ".eggsPerFemale";
    choose("form " + eggs, "With stressors");
    enter("new " + eggs + ".stressors", "silt");
    enter(eggs + ".stressors.silt", "0.8");
    assertValid();
    assertThat(row(eggs + ".base")).contains("Godbout");
    choose("form " + eggs, "Schedule by year");
    enter("new " + eggs + ".byYear", "2005-2010");
    enter(eggs + ".byYear.2005-2010", "2000");
    enter("new " + eggs + ".byYear", "1900");
    enter(eggs + ".byYear.1900", "2000");
    assertThat(browser.texts(".cautions li")).anyMatch(text -> text.contains("1900"));
    click("remove " + eggs + ".byYear.1900");
    assertThat(set()).hasSize(2).containsEntry(eggs + ".byYear.2005-2010", "2000");
    choose("form " + eggs, "Column of a table");
    choose(eggs + ".table", "eggs.csv");
    choose(eggs + ".column", "eggs");
    assertValid();
    for (String form : new String[] {"Span of years", "Distribution", "Constant"}) {
      choose("form " + eggs, form);
      assertValid();
    }
    assertThat(set()).isEmpty();
  }

  @Test
  void aLeverThatHoldsAScheduleIsOneSetting() {
    open("sakinaw", "levers");
    choose("form levers.exploitation", "Schedule by year");
    enter("new levers.exploitation.byYear", "2005");
    enter("levers.exploitation.byYear.2005", "0");
    assertThat(set())
        .isEqualTo(Map.of("exploitation", "{\"byYear\":{\"2005\":0},\"otherwise\":0.1}"));
    click("go fisheries");
    assertThat(row("fisheries.coastal.harvest.rate")).contains("From the lever Exploitation");
  }

  @Test
  void aNumberBecomesALeverThatExploreCanMove() {
    open("sakinaw", SPAWNING);
    String rate = SPAWNING + ".preSpawnMortality";
    name("lever " + rate, "heat");
    enter(rate, "0.3");
    assertValid();
    assertThat(set()).containsEntry(rate, "$heat").containsEntry("heat", "0.3");
    assertThat(
            browser.run(
                """
                const { call } = await import('./visualization/app/server.js');
                const { state } = await import('./visualization/app/store.js');
                const { name, value, allowed } = (await call('explore/controls', state.draft)).levers.at(-1);
                return [name, value, allowed].join();
                """))
        .isEqualTo("heat,0.05,0 to 1");
  }

  @Test
  void beachesFromATableAreAGrid() {
    open("sakinaw-beaches", BEACHES);
    enter("grid " + BEACHES + ".Ruby Creek Bay.quality", "0.5");
    click("remove " + BEACHES + ".Haskins");
    enter("new " + BEACHES, "St. <b>Mary");
    assertThat(browser.texts(".grid .error")).containsExactly("Capacity: This needs a value.");
    enter("grid " + BEACHES + ".St. <b>Mary.capacity", "40");
    assertValid();
    assertThat(browser.texts(".grid tbody th"))
        .hasSize(5)
        .anyMatch(name -> name.startsWith("St. <b>Mary"));
    assertThat(set()).containsEntry(BEACHES + ".\"St. <b>Mary\".capacity", "40");
    assertThat(savedBeaches()).containsKey("St. <b>Mary").doesNotContainKey("Haskins");
    click("go changes");
    click("undo " + BEACHES + ".Haskins");
    assertThat(set()).hasSize(3);

    click("go " + BEACHES);
    choose("table " + BEACHES, "shore.csv");
    enter("grid " + BEACHES + ".South.capacity", "90");
    assertValid();
    assertThat(browser.texts(".grid tbody th"))
        .containsExactly("NorthRenameRemove", "SouthRenameRemove");
    name("rename " + BEACHES + ".North", "West");
    assertThat(savedBeaches().keySet()).containsExactly("West", "South");
    assertThat(savedBeaches().values())
        .extracting(beach -> beach.capacity().text())
        .containsExactly("120", "90");
  }

  @Test
  void searchFindsAKeyThatIsNotGivenAndSwitchesShowTheirCase() {
    open("fraser", "groups");
    choose("groups.Late.fishery.harvest levers.harvestRule", "Tam");
    enter("groups.Late.fishery.harvest.mortalityCap", "0.5");
    browser.type(named("search"), "chilko pre spawn");
    enter("stocks.Chilko.spawning.preSpawnMortality", "0.1");
    assertValid();
    assertThat(set())
        .containsOnlyKeys(
            "harvestRule",
            "groups.Late.fishery.harvest.cases.tam.mortalityCap",
            "stocks.Chilko.spawning.preSpawnMortality");
  }

  @Test
  void everyValueOfEveryBundledScenarioHasAField() {
    for (String scenario : Catalogue.scenarios()) {
      open(scenario, "levers");
      assertValid();
      assertThat(browser.run(FAULTS)).as(scenario).isEqualTo("");
    }
  }

  private static void open(String scenario, String section) {
    browser.run(
        """
        const store = await import('./visualization/app/store.js');
        store.update({ draft: store.draftOf(arguments[0]), editSection: arguments[1], editStock: null, page: 'edit' });
        """,
        scenario,
        section);
    settle();
  }

  private static Map<String, Beach> savedBeaches() {
    Object file =
        browser.run(
            """
            const { call } = await import('./visualization/app/server.js');
            const { state } = await import('./visualization/app/store.js');
            return (await call('save/file', { draft: state.draft, name: 'mine', replace: true })).file;
            """);
    return ScenarioReader.read(folder.resolve(String.valueOf(file)).toString())
        .model()
        .stocks()
        .get("Sakinaw")
        .beaches();
  }

  private static void settle() {
    browser.await("document.querySelector('#edit-page[aria-busy=false]')");
  }

  private static String named(String name) {
    return "[name=\"" + name + "\"]";
  }

  private static void enter(String name, String text) {
    browser.type(named(name), Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    settle();
  }

  private static void click(String name) {
    browser.type(named(name), Keys.ENTER);
    settle();
  }

  private static void name(String button, String name) {
    browser.type(named(button), Keys.ENTER);
    Map<String, String> before = set();
    browser.type("dialog input", Keys.chord(Keys.CONTROL, "a"), name, Keys.ENTER);
    browser.await("!document.querySelector('dialog')");
    settle();
    assertThat(set()).isNotEqualTo(before);
  }

  private static void choose(String name, String option) {
    browser.choose(name, option);
    settle();
  }

  private static String row(String path) {
    return browser.texts("[data-path=\"" + path + "\"] > .head").get(0);
  }

  @SuppressWarnings("unchecked")
  private static Map<String, String> set() {
    return (Map<String, String>)
        browser.run("return (await import('./visualization/app/store.js')).state.draft.set");
  }

  private static void assertValid() {
    assertThat(browser.texts(".refused li")).isEmpty();
  }
}
