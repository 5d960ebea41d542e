package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.redd.Browser;
import org.redd.cli.CommandRun;

class StockPageTest {
  private static final String FILE = "my -river's.csv";

  @TempDir Path folder;
  @TempDir Path elsewhere;

  @Test
  void aSpreadsheetBecomesTheScenarioThatTheCommandsWrite() throws IOException {
    Files.writeString(folder.resolve(FILE), "another table");
    Files.writeString(folder.resolve("taken.json"), "mine");
    Path table = Files.writeString(elsewhere.resolve(FILE), twoStocks());
    try (WorkbenchPage page = new WorkbenchPage(folder)) {
      Browser browser = page.browser;
      browser.await("document.querySelector('.offer')");
      browser.type("[name=table]", table.toString());
      browser.await("document.querySelector('dialog[open]')");
      browser.click("dialog [name=cancel]");
      browser.await("!document.querySelector('dialog')");
      browser.run(
          """
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([arguments[0]], arguments[1]));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
          """,
          twoStocks(),
          FILE);
      browser.await("document.querySelector('dialog[open]')");
      browser.click("dialog [name=keep]");
      confirmColumns(browser);
      browser.click("[name=fit]");
      browser.await("document.querySelector('.job[data-state=DONE]')");
      assertThat(browser.texts(".job").get(0)).contains("<b>Upper", "In a backtest of this fit");
      giveFacts(browser);
      assertThat(browser.texts(".job-command code").get(0).lines())
          .containsExactly(
              "redd fit 'my -river'\\''s-2.csv' --spawners count --recruits 'recruits, all' --missing lost --where 'stock=<b>Upper'"
                  + " --model beverton-holt-average --out results/fit",
              "redd new upper --from-fit results/fit --ages 4=0.9,5=0.1 --fish-per-unit 1000 --spawner-share 0.5");
      browser.click("[name=open]");
      browser.await("document.querySelector('#explore-page')");
      assertThat(browser.texts("#current").get(0)).startsWith("upper.json");
      keepsUnsavedChanges(page);
    }
    assertThat(folder.resolve(FILE)).hasContent("another table");
    assertThat(folder.resolve("taken.json")).hasContent("mine");
    isAsTheCommandsWrite(Files.move(table, elsewhere.resolve("my -river's-2.csv")));
  }

  private static void confirmColumns(Browser browser) {
    asks(browser, "Choose one, under the heading");
    browser.choose("keep-0", "<b>Upper");
    asks(browser, "Mark the column that holds the spawners");
    browser.choose("role-2", "Spawners, females");
    asks(browser, "enter it as the code for a missing value");
    browser.type("[name=missing][aria-invalid=true]", "lost", Keys.TAB);
    browser.await("document.querySelector('[name=fit]')");
    browser.choose("role-3", "Not fitted");
    asks(browser, "as the recruits. Mark it so");
    browser.choose("role-3", "Recruits");
    browser.await("document.querySelector('[name=fit]')");
    browser.reload();
    browser.await("document.querySelector('[name=fit]')");
    assertThat(browser.texts(".stock-summary h2"))
        .containsExactly("22 broods to fit, 1990 to 2012, and 1 left out");
  }

  private static void giveFacts(Browser browser) {
    rename(browser, "taken");
    asks(browser, "The folder already has taken.json");
    rename(browser, "upper");
    asks(browser, "Say what the counts are in");
    browser.choose("fish-per-unit", "Thousands");
    browser.type(".stock-ages label:nth-child(3) input", "0.9");
    browser.type(".stock-ages label:nth-child(4) input", "0.1");
    browser.reload();
    browser.await("document.querySelector('[name=write]:enabled')");
    browser.click("[name=write]");
    browser.await("document.querySelector('[name=open]')");
  }

  private static void keepsUnsavedChanges(WorkbenchPage page) {
    Browser browser = page.browser;
    page.go("stock");
    browser.run(
        "return import('./visualization/app/store.js').then(s => s.setValue('harvestRate', '0.2'))");
    browser.await("document.querySelector('.offer[name=\"upper.json\"]')");
    for (String answer : List.of("cancel", "drop")) {
      assertThat(browser.texts("#current").get(0)).startsWith("upper.json").contains("1 ");
      browser.click(".offer[name=cultus-today]");
      browser.await("document.querySelector('dialog[open]')");
      browser.click("dialog [name=%s]".formatted(answer));
      browser.await("!document.querySelector('dialog')");
    }
    browser.await("document.querySelector('#current').textContent === 'cultus-today'");
  }

  private void isAsTheCommandsWrite(Path table) {
    Path fit =
        CommandRun.into(
            elsewhere.resolve("results/fit"),
            "fit --spawners count --missing lost --where stock=<b>Upper --model beverton-holt-average --recruits",
            "recruits, all",
            table);
    CommandRun.run(
        "new --ages 4=0.9,5=0.1 --fish-per-unit 1000 --spawner-share 0.5 --from-fit",
        fit,
        elsewhere.resolve("upper"));
    for (String file : List.of("results/fit/posterior.csv", "results/fit/fit.csv", "upper.json")) {
      assertThat(folder.resolve(file)).hasSameTextualContentAs(elsewhere.resolve(file));
    }
  }

  private static void rename(Browser browser, String name) {
    browser.type("[name=name]", Keys.chord(Keys.CONTROL, "a"), name, Keys.ENTER);
  }

  private static void asks(Browser browser, String words) {
    browser.await("document.querySelector('#page').innerText.includes('%s')".formatted(words));
  }

  /** In thousands of fish, with one count missing. */
  private static String twoStocks() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("stock,brood_year,count,\"recruits, all\"\n");
    for (String stock : List.of("Lower", "<b>Upper")) {
      for (int year = 1990; year <= 2012; year++) {
        double spawners = (5 + random.nextInt(400)) / 10.0;
        double recruits =
            5 * spawners / (1 + spawners / 15) * Math.exp(0.3 * random.nextGaussian());
        text.append(
            "%s,%s,%s,%s\n"
                .formatted(stock, year, year == 1995 ? "lost" : spawners, Math.round(recruits)));
      }
    }
    return text.toString();
  }
}
