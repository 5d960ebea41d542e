package org.redd.cli;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;

/** Opens an address in the user's browser, where there is one. */
final class DefaultBrowser {
  private DefaultBrowser() {}

  static boolean usesDesktop() {
    return System.getProperty("os.name").matches("(Windows|Mac).*");
  }

  /** Says whether it could. It may not return until the browser is closed. */
  static boolean open(String address) {
    try {
      if (usesDesktop()) {
        Desktop.getDesktop().browse(URI.create(address));
        return true;
      }
      // With no display, xdg-open would start a text browser in this terminal.
      return (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null)
          && new ProcessBuilder("xdg-open", address)
                  .redirectErrorStream(true)
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .start()
                  .waitFor()
              == 0;
    } catch (IOException | UnsupportedOperationException | AWTError e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
