package org.redd.cli;

import java.io.PrintWriter;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A progress bar on standard error: redrawn in place on a terminal, a line now and then in a log.
 */
public final class Progress implements LongConsumer, AutoCloseable {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private final ProgressBar bar;
  private volatile boolean started;
  private String drawn = "";

  public Progress(PrintWriter err, String task, long total) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(terminal ? 100 : 15_000)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  @Override
  public void accept(long done) {
    started = true;
    bar.stepBy(done);
  }

  @Override
  public void close() {
    bar.close();
    if (terminal && started) {
      err.println();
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
