package org.redd.cli;

import java.io.PrintWriter;
import java.util.function.Function;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.redd.report.output.Progress;

/**
 * Progress on standard error: a bar redrawn in place on a terminal, a line now and then in a log.
 */
final class TerminalProgress implements Progress {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private volatile boolean started;
  private String drawn = "";

  TerminalProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void note(String text) {
    err.println(text);
    err.flush();
  }

  @Override
  public <T> T of(String step, long total, Function<LongConsumer, T> work) {
    started = false;
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(step)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(terminal ? 100 : 15_000)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build()) {
      return work.apply(
          done -> {
            started = true;
            bar.stepBy(done);
          });
    } finally {
      if (terminal && started) {
        err.println();
      }
    }
  }

  /** JDK 22 to 24 have a console even when output is redirected; they only get a busier log. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    return System.console() != null;
  }

  private synchronized void draw(String line) {
    if (started && !line.equals(drawn)) {
      drawn = line;
      err.print(terminal ? "\r" + line : line + System.lineSeparator());
      err.flush();
    }
  }
}
