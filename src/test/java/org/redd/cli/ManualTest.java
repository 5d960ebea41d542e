package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds every page of the manual to the real command line and the real files. */
class ManualTest {
  static List<ManualPage> pages() throws IOException {
    return ManualPage.readmeAnd("docs");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandParses(ManualPage page) {
    CommandLine redd = new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true);
    assertSoftly(
        softly ->
            Stream.concat(page.commands().stream(), page.inlineCommands().stream())
                .forEach(
                    words ->
                        softly
                            .assertThatCode(() -> redd.parseArgs(words.toArray(String[]::new)))
                            .as("%s: redd %s", page, String.join(" ", words))
                            .doesNotThrowAnyException()));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(ManualPage page) {
    assertThat(page.relativeLinks().stream().filter(link -> !leadsSomewhere(page, link)))
        .as("broken links in %s", page)
        .isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    List<ManualPage> pages = pages();
    assertThat(pages.get(0).relativeLinks())
        .containsAll(
            pages.stream().skip(1).map(page -> page.toString().replace('\\', '/')).toList());
  }

  @Test
  void theReferenceHasEveryCommandAndTheManualEveryFlag() throws IOException {
    String reference = ManualPage.read(Path.of("docs/commands.md")).text();
    String manual = pages().stream().map(ManualPage::text).collect(Collectors.joining());
    for (CommandLine command : new CommandLine(new Main()).getSubcommands().values()) {
      assertThat(reference).contains("./redd " + command.getCommandName());
      assertThat(command.getCommandSpec().options())
          .extracting(option -> option.longestName())
          .filteredOn(flag -> !manual.contains(flag))
          .as("undocumented flags of %s", command.getCommandName())
          .isEmpty();
    }
  }

  @Test
  void everyClassThatTheDevelopersPageNamesExists() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      List<String> sources = files.map(file -> file.toString().replace('\\', '/')).toList();
      assertThat(ManualPage.read(Path.of("docs/developing.md")).classFiles())
          .isNotEmpty()
          .filteredOn(name -> sources.stream().noneMatch(source -> source.endsWith(name)))
          .as("classes that docs/developing.md names and the sources lack")
          .isEmpty();
    }
  }

  private static boolean leadsSomewhere(ManualPage page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1 || ManualPage.read(target).anchors().contains(parts[1]));
  }
}
