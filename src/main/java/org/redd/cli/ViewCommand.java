package org.redd.cli;

import org.redd.text.BadInputException;
import org.redd.view.recording.ViewSpec;
import org.redd.view.swing.Viewer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "view", description = "Opens a window that plays one trial on a map.")
final class ViewCommand implements Runnable {
  @Mixin private ViewOptions options;

  @Override
  public void run() {
    ViewSpec showing = options.open();
    if (!Viewer.hasDisplay()) {
      throw new BadInputException(
          "there is no display to open a window on. Use `redd replay` with the same arguments:"
              + " it writes a page that plays the trial in any browser.");
    }
    Viewer.show(showing);
  }
}
