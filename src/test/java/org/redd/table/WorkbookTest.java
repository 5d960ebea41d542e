package org.redd.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Workbooks;

class WorkbookTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "<><f>1/100</f><v/>,the uncalculated formula in C2",
        "<t='str'><f>1/100</f>,the uncalculated formula in C2",
        "<><f t='shared' si='9'/>,the uncalculated formula in C2",
        "<t='d'><v>2020-03-04T00:00:00</v>,the date 2020-03-04 in C2",
        "<t='b'><v>1</v>,TRUE",
        "<t='b'><v>false</v>,FALSE",
        "<t='e'>,the unreadable cell C2",
        "<t='s'><v>7</v>,the unreadable cell C2",
        "<t='new' s='x'><v>what</v>,what",
        "<><v>INF</v>,INF",
        "<t='inlineStr'><is><r><t>430</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></is>,430¹",
        "<t='inlineStr'><is><r><t>石</t></r><r><t>狩</t></r><rPh><t>イシカリ</t></rPh></is>,石狩"
      })
  void anOddCellIsNeverBlankAndIsRefusedOnlyWhereItIsUsed(String cell, String shown) {
    Table table = read("a|b|c\n1|2|" + cell);
    Table.Row row = table.rows().get(0);
    assertThat(table.number(row, 1)).hasValue(2);
    assertThatThrownBy(() -> table.number(row, 2))
        .hasMessageContaining("\"" + shown + "\" is not a number");
  }

  @Test
  void aCalculatedFormulaGivesItsValueEvenIfThatIsEmptyOrZero() {
    assertThat(rows(read("a|b|c\n1|<t='str'><f>x</f><v/>|<><f>x</f><v>0</v>")))
        .containsExactly("1||0");
  }

  @Test
  void aZeroThatAwaitsCalculationIsNotAZero() {
    Map<String, String> parts = Workbooks.parts("a|b\n0|<><f>x</f><v>0</v>");
    parts.compute(
        "xl/workbook.xml",
        (part, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertThat(rows(TableReader.read("t", Workbooks.zip(parts))))
        .containsExactly("0|the uncalculated formula in B2");
  }

  @Test
  void rowsOfFailedCellsAreNeitherFootnotesNorOtherStocks() {
    assertThat(read("year|n\n1990|5\n#REF!|6\n=A3+1|=B3").rows()).hasSize(3);
    assertThatThrownBy(() -> read("stock|n\nA|5\n=A2|6").where("stock", "A"))
        .hasMessageContaining("uncalculated formula in A3");
  }

  @Test
  void mergedCellsStandInTheirRowsButTitlesAndNotesDoNot() {
    Table table =
        read(
            "Broods\nstock|year|a|b\nA|1990|1|2\n|1991|none\nB||7\nNote: rough"
                + "\nmerge A1:D1 A3:A4 B4:B5 C4:D4 C5:D5 A6:D6");
    assertThat(table.columns()).containsExactly("stock", "year", "a", "b");
    assertThat(rows(table))
        .containsExactly("A|1990|1|2", "A|1991|none|none", "B|1991|7|the number merged over C5:D5");
  }

  @Test
  void mergedHeadingsNameEveryColumnThatHoldsAnything() {
    Table table = read("Year|Recruits\n|Age 4|Age 5\n1990|1|2\nmerge A1:A2 B1:C1");
    assertThat(table.columns()).containsExactly("Year", "Recruits Age 4", "Recruits Age 5");
    assertThat(rows(table)).containsExactly("1990|1|2");
    assertThat(read("Year|Fish\n1990|1|2\nmerge B1:C1").columns())
        .containsExactly("Year", "Fish", "Fish (column C)");
    assertThat(rows(read("Year|Fish\n1990|1\nmerge B1:C1 B2:C2"))).containsExactly("1990|1");
  }

  private static Table read(String sheet) {
    return TableReader.read("t", Workbooks.of(sheet));
  }

  private static List<String> rows(Table table) {
    return table.rows().stream().map(row -> String.join("|", row.cells())).toList();
  }
}
