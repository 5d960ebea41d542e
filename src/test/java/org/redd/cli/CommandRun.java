package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command did. */
public record CommandRun(int status, String out, String err) {
  static {
    // Java decides this once, and `replay --gif` would decide it for the window tests too.
    var unused = GraphicsEnvironment.isHeadless();
  }

  /** Runs a command line split on spaces, with any further arguments as they are. */
  public static CommandRun run(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more).map(String::valueOf))
            .toArray(String[]::new);
    int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new CommandRun(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, with its results going to a folder. */
  public static Path into(Path folder, String line, Object... more) {
    CommandRun done =
        run(line, Stream.concat(Stream.of(more), Stream.of("--out", folder)).toArray());
    assertThat(done.status()).as(done.err()).isZero();
    return folder;
  }

  public static List<String> lines(Path folder, String file) {
    try {
      return Files.readAllLines(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void isRefusedWith(String message) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(message).doesNotContain("Exception").doesNotContain("\tat ");
  }
}
