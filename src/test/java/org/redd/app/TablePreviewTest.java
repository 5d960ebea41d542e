package org.redd.app;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Workbooks;
import org.redd.fit.Curve;
import org.redd.fit.data.BroodColumns;

class TablePreviewTest {
  private static final BroodColumns UNNAMED = new BroodColumns(null, null, List.of(), null);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,spawners,returns,x | 2000,5,9,1 | mark "returns" as Recruits
          return_year,spawners,recruits,x | 2000,5,9,1 | mark "return_year" as Brood year
          year,spawners,age4,age5 | 2000,5,9,1 | mark the years as Year of return
          year,males,recruits,x | 2000,5,9,1 | Mark the column that holds the spawners
          year,spawners,recruits,x | 2000,5,-99,1 | the code for a missing value
          year,spawners,recruits,x | 1990,5,9,1 | mark their column as Stock
          year,spawners,r4,r5 | 1989,5,,1 | Say what a blank age means
          year,spawners,recruits,stock | 2000,5,9, | the stock is blank
          """)
  void asksWhatTheCommandAsksWithoutItsFlags(String header, String row, String words)
      throws IOException {
    String text = header + "\n" + broods() + row + "\n" + "1980,7,30,4\n";
    TablePreview preview = read(Files.writeString(folder.resolve("t.csv"), text), UNNAMED);
    assertThat(requireNonNull(preview.question()).message()).contains(words).doesNotContain("--");
    assertThat(preview.columns()).hasSize(4);
    assertThat(preview.stock()).isNull();
  }

  @Test
  void showsReturnsMovedBackToTheirBroods() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "year,spawners,age4,age5\n" + broods());
    BroodColumns byReturn =
        new BroodColumns("year", null, List.of(), null, BroodColumns.BlankAges.UNSTATED, true);
    // The 4-year-olds of 1994, and the 5-year-olds of 1995.
    assertThat(requireNonNull(read(file, byReturn).stock()).broods())
        .contains(new TablePreview.Brood(1990, 10, 116 + 6, ""));
  }

  @Test
  void offersTheSheetsOfAWorkbookThatHasSeveralTables() throws IOException {
    String sheet = "'year|'spawners|'recruits\n1990|1|2\n1991|3|4";
    TablePreview preview =
        read(Files.write(folder.resolve("t.xlsx"), Workbooks.of(sheet, sheet)), UNNAMED);
    assertThat(preview.sheets()).containsExactly("S1", "S2");
    assertThat(requireNonNull(preview.question()).fields()).containsExactly("sheet");
  }

  @ParameterizedTest
  @CsvSource({"../up,_up", "CON,CON_", "-x,x", "@a: b?.,a_ b_"})
  void anUploadGetsANameThatAnySystemTakes(String given, String kept) {
    assertThat(AppFolder.portable(given)).isEqualTo(kept);
  }

  private static TablePreview read(Path file, BroodColumns columns) {
    return TablePreview.of(
        new TableChoices(
            file.toString(), null, null, null, List.of(), columns, List.of(), Curve.RICKER));
  }

  /** Twenty years, without 2000. */
  private static String broods() {
    return IntStream.range(0, 20)
        .filter(i -> i != 10)
        .mapToObj(i -> "%s,%s,%s,%s\n".formatted(1990 + i, 10 + 3 * i, 100 + i * i, 1 + i))
        .collect(Collectors.joining());
  }
}
