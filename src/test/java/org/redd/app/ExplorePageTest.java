package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.redd.Browser;
import org.redd.api.Redd;

class ExplorePageTest {
  private static final String NAME = "<b>More</b> catch";

  @Test
  void aLeverMovesTheAnswerAndPinsAreCompared(@TempDir Path folder) {
    try (WorkbenchPage page = new WorkbenchPage(folder)) {
      Browser browser = page.browser;
      page.go("explore");
      browser.choose("resolution", "Cohort: whole fish, counted");
      enter(browser, "[name=trials]", "400");
      awaitResult(browser, "400 trials · cohort · seed 1");
      browser.click("#pin");

      browser.type("[data-name=exploitation] [type=range]", Keys.PAGE_UP, Keys.PAGE_UP);
      awaitResult(browser, "400 trials · cohort · seed 1");
      assertThat(browser.run("return document.getElementById('lever-exploitation').value"))
          .isEqualTo("0.3");
      String report =
          Redd.scenario("sakinaw")
              .set("exploitation", 0.3)
              .trials(400)
              .resolution("cohort")
              .run()
              .reportHtml();
      assertThat(report).contains(browser.texts("#answer p").get(1));
      browser.choose("quantity", "Wild spawners");
      assertThat(browser.texts("#live .chart text")).contains("Wild spawners");
      browser.click("#pin");

      enter(browser, "#lever-capacity", "-5");
      browser.await("document.querySelector('#live.stale[data-stage=refused]')");
      assertThat(browser.texts("#lever-capacity-error").get(0)).contains("-5 is out of range");
      assertThat(browser.texts("#run-status").get(0)).startsWith("Out of date");
      browser.click("[data-name=capacity] .reset");
      enter(browser, "[name=seed]", "2");
      awaitResult(browser, "400 trials · cohort · seed 2");
      assertThat(browser.texts("#lever-capacity-error")).containsExactly("");
      browser.click("#pin");

      compare(browser);
      assertThat(browser.texts(".warning").get(0)).contains("different seeds");
      browser.click("#options th:last-child [name=Remove]");
      browser.await("document.querySelector('#compare .chart svg')");
      enter(browser, "#options th:last-child input", NAME);
      browser.reload();
      compare(browser);
      assertThat(browser.texts(".warning")).isEmpty();
      assertThat(browser.texts(".setting > *")).containsExactly("Exploitation", "0.1", "0.3");
      assertThat(browser.texts(".change.clear").get(0)).matches("\\+[\\d.]+ points\\+.* to \\+.*");
      assertThat(browser.texts("#compare .legend span")).containsExactly("sakinaw as it is", NAME);

      browser.run("(await import('./visualization/app/store.js')).setValue('title', 'Mine')");
      awaitResult(browser, "400 trials · cohort · seed 2");
      compare(browser);
      browser.click("#options [name=Restore]");
      assertThat(browser.texts("dialog p"))
          .containsExactly("You have 2 unsaved changes to sakinaw.");
      browser.click("dialog [name=drop]");
      awaitResult(browser, "400 trials · cohort · seed 1");
      assertThat(browser.texts(".lever.changed")).isEmpty();
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  private static void enter(Browser browser, String field, String text) {
    browser.run("document.querySelector(arguments[0]).select()", field);
    browser.type(field, text, Keys.ENTER);
  }

  private static void awaitResult(Browser browser, String status) {
    browser.await("document.querySelector('#run-status')?.textContent === '%s'".formatted(status));
  }

  private static void compare(Browser browser) {
    browser.await("document.querySelector('#show-pins')");
    browser.click("#show-pins");
    browser.await("document.querySelector('#compare .chart svg')");
  }
}
