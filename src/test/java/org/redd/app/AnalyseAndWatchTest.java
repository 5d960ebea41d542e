package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.redd.Browser;
import org.redd.cli.CommandRun;

class AnalyseAndWatchTest {
  @TempDir static Path folder;
  private static WorkbenchPage page;
  private static Browser browser;

  @BeforeAll
  static void open() {
    page = new WorkbenchPage(folder);
    browser = page.browser;
  }

  @BeforeEach
  void pickSakinaw() {
    page.work("sakinaw", "stock");
  }

  @AfterAll
  static void close() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void aSearchOutlastsAReloadAndCanBeStopped() {
    choose("habitat");
    browser.type("[name=goal]", "300");
    browser.type("[name=risk]", "10");
    browser.await("document.querySelector('form .error').innerText.startsWith('Risk 10')");
    browser.type("[name=risk]", Keys.BACK_SPACE, Keys.BACK_SPACE);
    browser.await("document.querySelector('.analyse-outline').innerText.includes('least 300')");
    browser.type("[name=trials]", "100000", Keys.ENTER);
    awaitJob("RUNNING");
    browser.reload();
    awaitJob("RUNNING");
    browser.click("[name=stop]");
    awaitJob("STOPPED");
    assertThat(folder.resolve("results/sakinaw-habitat")).doesNotExist();
  }

  @Test
  void aSweepGivesItsReportFilesAndCommand() throws IOException {
    choose("sweep");
    browser.choose("lever1", "Exploitation");
    browser.type("[name=from1]", "0");
    browser.type("[name=to1]", "0.2");
    browser.type("[name=step1]", "0.1");
    browser.type("[name=trials]", "20");
    browser.await("document.querySelector('.analyse-outline').innerText.includes('3 cells of 20')");
    browser.click("[name=start]");
    awaitJob("DONE");
    assertThat(browser.texts(".job-command code"))
        .containsExactly("redd sweep sakinaw --trials 20 --vary exploitation=0:0.2:0.1");
    browser.run("document.querySelector('[value=earlier]').click()");
    browser.await("document.querySelector('.job-history')?.innerText.includes('of exploitation')");
    assertThat(folder.resolve("results/sakinaw-sweep/sweep.csv"))
        .hasBinaryContent(get("[download='sweep.csv']").getInputStream().readAllBytes());
    List<String> zipped = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(get("[download$=zip]").getInputStream())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        zipped.add(entry.getName().replace("sakinaw-sweep/", ""));
      }
    }
    assertThat(zipped).containsExactly("report.html", "run.json", "sweep.csv");

    URLConnection framed = get("iframe");
    assertThat(framed.getURL().toString())
        .doesNotContain(page.workbench.address().replaceFirst(".*token=", ""));
    assertThat(framed.getHeaderField("Content-Security-Policy"))
        .startsWith("sandbox allow-scripts; default-src 'none';");
    assertThat(framed.getInputStream())
        .hasBinaryContent(Files.readAllBytes(folder.resolve("results/sakinaw-sweep/report.html")));
  }

  @Test
  void aStudyOfTheUsersIsSweptAsItIs() throws IOException {
    Files.writeString(
        folder.resolve("study.json"),
        """
        {"formatVersion": 1, "extend": "sakinaw", "trials": 5, "study": {"vary": {"capacity": "100,200"}}}""");
    page.work("study.json", "stock");
    choose("sweep");
    browser.await("document.querySelector('.analyse-outline').innerText.includes('2 cells of 5')");
  }

  @Test
  void theTrialWatchedIsTheOneThatItsCommandReplays(@TempDir Path again) throws IOException {
    String command = "replay sakinaw --trial 12 --years 2000-2001";
    // First, so that CommandRun has asked for a display before anything is drawn.
    CommandRun.into(again, command);
    page.go("watch");
    browser.type("[name=trial]", Keys.END, "2");
    browser.type("[name=to]", Keys.END, Keys.BACK_SPACE, Keys.BACK_SPACE, "01", Keys.ENTER);
    awaitJob("DONE");
    assertThat(browser.texts(".job-command code")).containsExactly("redd " + command);
    assertThat(get(".watch-downloads a").getInputStream())
        .hasBinaryContent(Files.readAllBytes(again.resolve("replay.html")));
  }

  private static void choose(String analysis) {
    page.go("analyse");
    browser.click("[name=analysis][value=%s]".formatted(analysis));
    browser.await("document.querySelector('form[name=%s]')".formatted(analysis));
  }

  private static void awaitJob(String state) {
    browser.await("document.querySelector('.job[data-state=%s]')".formatted(state));
  }

  private static URLConnection get(String selector) throws IOException {
    Object address =
        browser.run(
            "const e = document.querySelector(arguments[0]); return e.href ?? e.src", selector);
    return URI.create(String.valueOf(address)).toURL().openConnection();
  }
}
