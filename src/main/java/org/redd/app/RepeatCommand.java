package org.redd.app;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The command that repeats what the page did, to be typed in the workbench's folder.
 *
 * @param arguments what follows {@code redd}, unquoted
 */
record RepeatCommand(List<String> arguments) {
  /** A command on a bundled name, or on a file given relative to the folder. */
  static RepeatCommand of(String command, String nameOrFile) {
    return new RepeatCommand(
        List.of(command, (nameOrFile.startsWith("-") ? "./" : "") + nameOrFile));
  }

  static RepeatCommand of(String command, Draft draft) {
    return ofScenario(command, draft)
        .with("--trials", draft.trials())
        .with("--seed", draft.seed())
        .with("--resolution", draft.resolution());
  }

  /** The same without the draft's trials, seed and resolution. */
  static RepeatCommand ofScenario(String command, Draft draft) {
    RepeatCommand result = of(command, draft.scenario());
    for (Map.Entry<String, String> change : draft.set().entrySet()) {
      result = result.with("--set", change.getKey() + "=" + change.getValue());
    }
    return result;
  }

  /** Adds an option, unless its value is null. */
  RepeatCommand with(String option, @Nullable Object value) {
    return value == null ? this : with(option).with(value.toString());
  }

  RepeatCommand withEach(String option, List<String> values) {
    RepeatCommand result = this;
    for (String value : values) {
      result = result.with(option, value);
    }
    return result;
  }

  RepeatCommand with(String flag) {
    List<String> longer = new ArrayList<>(arguments);
    longer.add(flag);
    return new RepeatCommand(List.copyOf(longer));
  }

  /** As it is typed on this computer. */
  String text() {
    return File.separatorChar == '\\' ? forWindows() : forPosix();
  }

  String forPosix() {
    return arguments.stream()
        .map(word -> word.matches("[\\w.,:/=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "redd ", ""));
  }

  /** For the Command Prompt. Commas are quoted too, as PowerShell would read them as a list. */
  String forWindows() {
    return arguments.stream()
        .map(word -> word.matches("[\\w.:/\\\\=+-]+") ? word : quotedForWindows(word))
        .collect(Collectors.joining(" ", "redd ", ""));
  }

  /**
   * A quote is doubled, and so are the backslashes before one. A percent sign can be escaped only
   * outside quotes.
   */
  private static String quotedForWindows(String word) {
    return '"'
        + word.replaceAll("(\\\\+)(?=[\"%]|\\z)", "$1$1")
            .replace("\"", "\"\"")
            .replace("%", "\"^%\"")
            .replaceAll("\\R", " ")
        + '"';
  }
}
