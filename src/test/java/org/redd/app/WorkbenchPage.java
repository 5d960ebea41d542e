package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.redd.Browser;

/** A workbench on a folder, open in a browser. */
final class WorkbenchPage implements AutoCloseable {
  final Browser browser = Browser.start();
  final Workbench workbench;

  WorkbenchPage(Path folder) {
    workbench = new Workbench(folder, 0);
    browser.open(workbench.address());
  }

  /** Goes to a page by its name in main.js. */
  void go(String page) {
    browser.await("document.querySelector('#pages [name=%s]')".formatted(page));
    browser.click("#pages [name=%s]".formatted(page));
    browser.await("document.querySelector('#%s-page > *')".formatted(page));
  }

  /** Starts afresh on a scenario, at a page. */
  void work(String scenario, String page) {
    browser.run(
        """
        const store = await import('./visualization/app/store.js');
        store.update({ draft: store.draftOf(arguments[0]), jobs: {}, page: arguments[1] });
        """,
        scenario,
        page);
  }

  @Override
  public void close() {
    try (workbench;
        browser) {
      assertThat(browser.texts("#alert")).containsExactly("");
    }
  }
}
