package org.redd.view.swing;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.redd.view.recording.ViewSpec;
import org.redd.view.recording.WatchedTrial;

/** Opens the window. */
public final class Viewer {
  private Viewer() {}

  /** Whether a window can be opened. A DISPLAY may be dead, and a Java may lack the libraries. */
  public static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError none) {
      return false;
    }
  }

  /** Shows a trial, and returns when its window is closed. */
  public static void show(ViewSpec showing) {
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    open(showing)
        .addWindowListener(
            new WindowAdapter() {
              @Override
              public void windowClosed(WindowEvent event) {
                closed.complete(true);
              }
            });
    closed.join();
  }

  static TrialWindow open(ViewSpec showing) {
    // Made first, so that bad input is refused on the command line.
    WatchedTrial trial = new WatchedTrial(showing);
    return CompletableFuture.supplyAsync(
            () -> {
              FlatLightLaf.setup();
              Font font = UIManager.getFont("defaultFont");
              UIManager.put("defaultFont", font.deriveFont(Math.max(15f, font.getSize2D())));
              TrialWindow window = new TrialWindow(trial);
              window.setVisible(true);
              return window;
            },
            SwingUtilities::invokeLater)
        .join();
  }
}
