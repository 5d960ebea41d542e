package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.redd.Browser;

/** The Save page and the frame around it, in a browser. */
class SavePageTest {
  private static final String KEY = "'redd:' + document.documentElement.dataset.folder";

  @TempDir Path folder;

  @Test
  void aBiologistReviewsSavesRunsAndQuits() throws IOException, InterruptedException {
    try (WorkbenchPage page = new WorkbenchPage(folder)) {
      survivesWhatWasKept(page);
      reviews(page.browser);
      saves(page.browser);
      runs(page.browser);
      page.browser.click("#quit");
      page.browser.click("dialog [name=quit]");
      page.browser.await("document.body.innerText.includes('Redd has stopped')");
      page.workbench.awaitQuit();
    }
  }

  private static void survivesWhatWasKept(WorkbenchPage page) {
    for (String damaged : new String[] {"{", "{\"draft\": {\"scenario\": \"x\"}, \"page\": 3}"}) {
      keep(page.browser, damaged);
      page.browser.await("document.querySelector('#current').textContent === 'sakinaw'");
    }
    keep(
        page.browser,
        "{\"draft\": {\"scenario\": \"gone.json\", \"set\": {}}, \"page\": \"save\"}");
    page.browser.await("document.querySelector('.notice')?.innerText.includes('gone.json')");
    page.browser.click("[name=choose]");
    page.browser.await("document.querySelector('#stock-page > *')");
  }

  private static void reviews(Browser browser) {
    keep(
        browser,
        """
        {"page": "save", "draft": {"scenario": "sakinaw", "set": {
          "exploitation": "0.2", "capacity": "<b>many</b>"}}}""");
    browser.await("document.querySelector('#changes td')");
    assertThat(browser.texts("#changes td div")).contains("0.2", "<b>many</b>");
    assertThat(browser.texts("#draft-problem").get(0)).contains("capacity").doesNotContain("--set");
    browser.click("#changes tr:last-child [name=undo]");
    browser.await("!document.querySelector('#draft-problem').textContent");
    browser.type("[name=trials]", Keys.chord(Keys.CONTROL, "a"), "20", Keys.TAB);
    browser.type("[name=seed]", Keys.chord(Keys.CONTROL, "a"), "9007199254740993", Keys.TAB);
    browser.choose("resolution", "Cohort: whole fish, counted");
    // What another tab has done since.
    browser.run("localStorage.setItem(" + KEY + ", '{}')");
    browser.reload();
    browser.await("document.querySelector('#draft-command code')");
    assertThat(browser.texts("#draft-command code"))
        .containsExactly(
            "redd run sakinaw --set exploitation=0.2 --trials 20 --seed 9007199254740993 --resolution cohort");
  }

  private void saves(Browser browser) throws IOException {
    Path file = Files.writeString(folder.resolve("my-sakinaw.json"), "precious");
    browser.click("[name=save-file]");
    browser.await("document.querySelector('dialog')");
    browser.click("dialog [name=cancel]");
    browser.await("!document.querySelector('dialog')");
    assertThat(file).hasContent("precious");
    browser.type("[name=file]", Keys.ENTER);
    browser.await("document.querySelector('dialog')");
    browser.click("dialog [name=replace]");
    browser.await("!document.querySelector('#changes table')");
    assertThat(file).content().contains("\"exploitation\": 0.2");
    assertThat(browser.texts("#saved").get(0)).startsWith("Saved as my-sakinaw.json.");
    assertThat(browser.texts("#draft-command code"))
        .containsExactly("redd run my-sakinaw.json --seed 9007199254740993");

    browser.run(
        """
        HTMLAnchorElement.prototype.click = async function () {
          window.copy = this.download + await window.blob.text();
        };
        URL.createObjectURL = (blob) => { window.blob = blob; return ''; };""");
    browser.click("[name=download]");
    browser.await("window.copy");
    assertThat(String.valueOf(browser.run("return window.copy")))
        .startsWith("my-sakinaw.json{")
        .contains("\"stocks\"");
  }

  private void runs(Browser browser) {
    browser.click("[name=run]");
    browser.await("document.querySelector('.job[data-state=DONE]')");
    assertThat(browser.texts(".job h2")).containsExactly("Full run: my-sakinaw");
    assertThat(browser.texts(".job-files a")).contains("summary.csv", "report.html");
    assertThat(folder.resolve("results/my-sakinaw/run.json"))
        .content()
        .contains("\"seed\": 9007199254740993", "\"trials\": 20");
  }

  private static void keep(Browser browser, String state) {
    browser.run("sessionStorage.setItem(" + KEY + ", arguments[0])", state);
    browser.reload();
  }
}
