package org.redd.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The README's figures are those of docs/validation.md, which {@code redd reproduce} writes. */
class ReadmeFiguresTest {
  private static final String README = "README.md";
  private static final String VALIDATION = "docs/validation.md";

  @Test
  void everyPaperHasItsOwnCount() throws IOException {
    for (PublishedPaper paper :
        PublishedPapers.all().stream().filter(one -> !one.peer()).toList()) {
      assertThat(cell(README, paper.citation(), 1))
          .as(paper.citation())
          .matches("\\d+ of \\d+")
          .isEqualTo(cell(VALIDATION, paper.citation(), 2));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Chance of under 20, Defaults | quasiExtinction",
    "Chance of at least 250, Defaults | recovery",
    "Once restored, Maintenance | belowTarget",
    "Share of years meeting the abundance objective, No harvest | abundanceObjective",
    "Chance of extinction, No harvest | extinction"
  })
  void aHeadlineFigureIsReddsValue(String headline, String figure) throws IOException {
    assertThat(cell(README, headline, 1)).isEqualTo(cell(VALIDATION, figure, 5));
  }

  /** A cell, counted from 0, of the first table row that starts with some text. */
  private static String cell(String page, String start, int column) throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of(page)).stream()
            .filter(line -> line.startsWith("| " + start))
            .toList();
    assertThat(rows).as("rows of %s that start with %s", page, start).isNotEmpty();
    return rows.get(0).split("\\|", -1)[column + 1].strip();
  }
}
