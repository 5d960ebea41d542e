package org.redd.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown page of the manual, and the commands, files and links that it shows. */
record ManualPage(Path path, String text) {
  private static final String BLOCK = "(?ms)^```\\w*\\n(.*?)^```";

  static ManualPage read(Path path) {
    try {
      return new ManualPage(path, Files.readString(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The README, then one page or every page under a folder. */
  static List<ManualPage> readmeAnd(String path) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(path))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .map(ManualPage::read)
          .toList();
    }
  }

  /** The arguments of each command in a code block, in order. */
  List<List<String>> commands() {
    return groups(BLOCK, text)
        .flatMap(block -> groups("(?m)^(?:\\./)?redd (.*)", block.replace("\\\n", " ")))
        .map(ManualPage::words)
        .toList();
  }

  /** The arguments of each command in a sentence or a table, unless "..." follows it. */
  List<List<String>> inlineCommands() {
    return groups("`\\./redd ([^`]+)`(?! \\.{3})", prose()).map(ManualPage::words).toList();
  }

  /** The text of each block that follows "Save this as `NAME`", by that name. */
  Map<String, String> files() {
    return matches("(?s)Save this as\\s`([^`]+)`.*?" + BLOCK, text)
        .collect(Collectors.toMap(file -> file.group(1), file -> file.group(2)));
  }

  /** The source file that each class named in the prose must end in, such as /run/Run.java. */
  List<String> classFiles() {
    return groups("`((?:[a-z]+\\.)*[A-Z][a-z]\\w+)`", prose())
        .map(name -> "/" + name.replace('.', '/') + ".java")
        .toList();
  }

  List<String> relativeLinks() {
    return groups("]\\((?!\\w+:)([^)\\s]+)\\)", prose()).toList();
  }

  /** The headings, as GitHub spells them in a link. */
  List<String> anchors() {
    return groups("(?m)^#+ (.*)", prose())
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(title -> title.replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return text.replaceAll(BLOCK, "");
  }

  /** Splits as a shell would, up to any comment, pipe or redirection. */
  private static List<String> words(String line) {
    return groups("((?:\"[^\"]*\"|'[^']*'|\\S)+)", line)
        .takeWhile(word -> !word.matches("[#|>].*"))
        .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
        .toList();
  }

  private static Stream<String> groups(String regex, String text) {
    return matches(regex, text).map(match -> match.group(1));
  }

  private static Stream<MatchResult> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
