package org.redd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * How the R package calls Redd: the arguments are in a file, each ended by a NUL, and they and the
 * answer are in UTF-8. On a command line, cmd.exe would act on a value's quotes, % and ^, and the
 * system's encoding could change a name.
 */
final class ArgumentFile {
  /** Names the file. It is read only when the command line is empty. */
  static final String VARIABLE = "REDD_ARGUMENT_FILE";

  private ArgumentFile() {}

  /** Returns the command's exit status. */
  static int run(String file, OutputStream out, OutputStream err) {
    PrintWriter answer = new PrintWriter(out, true, UTF_8);
    PrintWriter messages = new PrintWriter(err, true, UTF_8);
    try {
      return Main.run(answer, messages, Files.readString(Path.of(file)).split("\0", 0));
    } catch (IOException | InvalidPathException e) {
      messages.printf("redd: %s names %s, which cannot be read. Unset it.%n", VARIABLE, file);
      return Main.BAD_INPUT;
    } finally {
      answer.flush();
      messages.flush();
    }
  }
}
