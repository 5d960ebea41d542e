package org.redd.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Workbooks;
import org.redd.table.TableFormat.Decimal;
import org.redd.text.BadInputException;

class TableReaderTest {
  private static final String HEADER = "year,spawners,rivière\n";
  private static final String ROWS = "1990,1234,0.5\n1991,850,\n1992,1234567.25,12.75\n";
  private static final String CLEAN = HEADER + ROWS;

  static Stream<String> forms() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", "\n\n,,\n"),
        CLEAN.replaceAll("(?m)^", ","),
        CLEAN.replace("850,", "850\u00a0,NA"),
        CLEAN.replace("850,", "850,#N/A"),
        CLEAN.replace("850,", "850,–"),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        HEADER + "1990,\"1,234\",0.5\n1991,850,\n1992,\"1,234,567.25\",12.75\n",
        HEADER + "1990,1234,\"0,5\"\n1991,850,\n1992,\"1234567,25\",\"12,75\"\n",
        "year;spawners;rivière\n1990;1.234;0,5\n1991;850;\n1992;1.234.567,25;12,75\n",
        "year;spawners;rivière\n1990;1\u202f234;0,5\n1991;850;\n1992;1 234 567,25;12,75\n",
        "year;spawners;rivière\n1990;1'234;0.5\n1991;850;\n1992;1'234'567.25;12.75\n",
        "Brood table\n" + CLEAN,
        "Brood table, Clear Creek,\nUpdated,2021,\n\n" + CLEAN,
        "Brood table, Clear Creek, by year\n\n" + CLEAN,
        "Brood table, Clear Creek\n" + CLEAN.replace(',', ';'),
        "# exported, checked, and signed, 2021\n" + CLEAN,
        HEADER + ",(fish),(m)\n" + ROWS,
        CLEAN + "\nSource: the district office, 2021\n* preliminary\nCounted at the fence\n",
        CLEAN + "Total,1236651.25,13.25\n",
        CLEAN.replace("1992", HEADER + "1992"),
        "\"\"," + HEADER + "\"1\",1990,1234,0.5\n\"2\",1991,850,NA\n\"3\",1992,1234567.25,12.75\n",
        HEADER + "1,1990,1234,0.5\n2,1991,850,NA\n3,1992,1234567.25,12.75\n",
        "\"year\" \"spawners\" \"rivière\"\n\"1\" 1990 1234 0.5\n\"2\" 1991 850 NA\n\"3\" 1992 1234567.25 12.75\n");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aFileAsPeopleSaveItGivesTheCleanTable(String text) {
    assertClean(read(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void soDoesEachEncoding(String charset, boolean mark) {
    byte[] bytes = ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
    assertClean(TableReader.read("t.csv", bytes));
  }

  @Test
  void soDoesAWorkbookWithACoverSheetAMarginAndNumbersAsText() {
    String sheet =
        "Title\n\n|year|spawners|rivière\n|1990|1234|0.5\n|1991|'850|#N/A\n|1992|'1,234,567.25|12.750000000000002";
    Table table = TableReader.read("t.xlsx", Workbooks.of("About\nVersion|2", sheet));
    assertClean(table);
    assertThat(table.rows().get(0).line()).isEqualTo(4);
    assertThat(table.notes()).contains("Read the sheet \"S2\".");
  }

  @Test
  void itSaysWhatItPassedOverAndKeepsTheUsersRowNumbers() {
    Table table = read("Title\n\na,b\n1,\"two\nlines\"\n\n\"2,500\",x\nNote: rough\n");
    assertThat(table.rows()).extracting(Table.Row::line).containsExactly(4, 6);
    assertThat(table.notes())
        .containsExactly(
            "Passed over row 1, above the headings.",
            "Passed over row 7, below the data.",
            "In \"a\", read 2,500 as 2500, and the rest alike.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beach,state\nNorth,open\nSouth shore,lost\n",
        "beach,cost\nNorth,5\nSouth shore\n",
        "year,fish\n1990,5\n*1991,6\n",
        "year,3,4\n1990,5,6\n1991,NA,NA\n",
        "stock,fish\nNorth,5\nTotal,6\n",
        ",fish\n1990,5\n1991,6\n"
      })
  void whatMayBeDataIsNeverPassedOver(String text) {
    assertThat(read(text).rows()).extracting(Table.Row::line).containsExactly(2, 3);
    assertThat(read(text).notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a;b/1;850/2;1,234|row 3, column \"b\": \"1,234\" could be 1234 or 1.234. For the first, add --decimal point",
        "a;b/1;850/2;1.234|could be 1.234 or 1234",
        "a\tb/1\t850/2\t13.200|could be 13.200 or 13200",
        "a;b/1,5;1,234/2,5;2,345|--decimal",
        "a;b/1;1,234/2;2,345/3;12,34|--decimal",
        "a;b/1;1,5/2;2.5|row 2, column \"b\": \"1,5\" has a decimal comma, and row 3 has a decimal point",
        "a,b/1,500/2,\"12,34\"|row 3, column \"b\": \"12,34\" is not a number",
        "a,b/1,500/2,1,234|row 3: it has 3 cells",
        "a,b,notes/1,500,/2,1,234,|row 3: it has 4 cells",
        "a,b/1990,1,234/1991,2,345|row 2: it has 3 cells",
        "a,b/1,35%|\"35%\" is not a number",
        "a,b/1,1d|\"1d\" is not a number",
        "a,b/1,\"5/2,6|quotation mark",
        "a,b,c/1,2,\"x/3,4,5/6,7,y\"|row 2: a quotation mark opens here",
        "1990,5/1991,6|row 1: these are numbers, where headings belong",
        "/ /|is empty"
      })
  void whatIsAmbiguousOrBrokenIsRefused(String text, String message) {
    assertRefused(() -> values(read(text.replace('/', '\n'))), message);
  }

  @ParameterizedTest
  @CsvSource({"'1,234',POINT,1234", "'1,234',COMMA,1.234", "1.234,POINT,1.234", "1.234,COMMA,1234"})
  void theDecimalMarkSettlesIt(String cell, Decimal mark, double value) {
    byte[] bytes = ("a;b\n1;" + cell).getBytes(UTF_8);
    assertThat(
            values(
                TableReader.read("t", bytes, new TableFormat(null, mark, null, List.of(), false))))
        .containsExactly(1.0, value);
  }

  @Test
  void aWorkbookAsksForItsSheetAndItsStoredNumbersAreNeverInDoubt() {
    byte[] book = Workbooks.of("a|b\n1|2\n3|4", "a|b\n5|1.234\n7|8");
    assertRefused(() -> TableReader.read("t", book), "\"S1\", \"S2\". Choose one: add --sheet S1");
    for (String sheet : List.of("s2", "2")) {
      assertThat(
              values(
                  TableReader.read(
                      "t", book, new TableFormat(sheet, Decimal.COMMA, null, List.of(), false))))
          .containsExactly(5.0, 1.234, 7.0, 8.0);
    }
    assertRefused(
        () -> TableReader.read("t", book, new TableFormat("3", null, null, List.of(), false)),
        "no sheet \"3\"");
  }

  @ParameterizedTest
  @CsvSource({
    "@44000,the date 2020-06-18 in B2",
    "=A2*2,the uncalculated formula in B2",
    "#DIV/0!,#DIV/0!"
  })
  void aDateOrABrokenFormulaIsNotACount(String cell, String shown) {
    assertRefused(
        () -> values(TableReader.read("t", Workbooks.of("a|b\n1|" + cell))),
        "\"" + shown + "\" is not a number");
  }

  @Test
  void aTablePastALimitIsRefused() {
    assertRefused(() -> read("1\n".repeat(CellGrid.MOST_ROWS + 1)), "250,000 rows");
    assertRefused(() -> read("1,".repeat(CellGrid.MOST_COLUMNS + 1)), "1,000 columns");
    assertRefused(() -> read((",".repeat(999) + "1\n").repeat(2501)), "2,500,000 cells");
    assertRefused(() -> read("x".repeat(CellGrid.LONGEST_CELL + 1)), "32,767 characters");
    String megabyte = " ".repeat(1 << 20);
    Map<String, String> parts = Workbooks.parts("a\n1");
    IntStream.range(0, 64).forEach(i -> parts.put("padding" + i, megabyte));
    assertRefused(() -> TableReader.read("t", Workbooks.zip(parts)), "more than 64 MB");
  }

  @Test
  void bundledTablesAreReadCellForCell() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("parameters/data"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        Table table = TableReader.read(file);
        assertThat(table.notes()).as("%s", file).isEmpty();
        assertThat(
                Stream.concat(
                        Stream.of(table.columns()), table.rows().stream().map(Table.Row::cells))
                    .map(cells -> String.join(",", cells))
                    .toList())
            .isEqualTo(
                Files.readAllLines(file).stream()
                    .map(line -> line.replace("\"", "").replaceFirst(",+$", ""))
                    .toList());
      }
    }
  }

  @Test
  void whereIgnoresCaseAndTheGuardOnAFormula() {
    Table table = read("stock,n\nA,1\n'=1+1,2\na,3\n");
    assertThat(table.where("STOCK", "a").rows()).extracting(Table.Row::line).containsExactly(2, 4);
    assertThat(table.where("stock", "A")).isSameAs(table.where("stock", "a"));
    assertThat(table.where("stock", "=1+1").rows()).hasSize(1);
  }

  private static Table read(String text) {
    return TableReader.read("t.csv", text.getBytes(UTF_8));
  }

  private static List<Double> values(Table table) {
    return table.rows().stream()
        .flatMap(
            row ->
                IntStream.range(0, table.columns().size())
                    .mapToObj(column -> table.number(row, column).orElse(-1)))
        .toList();
  }

  private static void assertClean(Table table) {
    assertThat(table.columns()).containsExactly("year", "spawners", "rivière");
    assertThat(values(table))
        .containsExactly(1990.0, 1234.0, 0.5, 1991.0, 850.0, -1.0, 1992.0, 1234567.25, 12.75);
  }

  private static void assertRefused(ThrowingCallable reading, String message) {
    assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContaining(message);
  }
}
