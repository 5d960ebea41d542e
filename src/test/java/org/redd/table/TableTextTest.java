package org.redd.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, names and missing-value codes. */
class TableTextTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1250,cp1250,Słupia",
    "windows-1251,1251,Озерная",
    "x-MacRoman,macroman,Rivière",
    "x-MacRoman,mac,Trinité",
    "Shift_JIS,Shift-JIS,石狩川",
    "GBK,gbk,黑龙江",
    "EUC-KR,euc-kr,남대천",
    "ISO-2022-JP,ISO-2022-JP,石狩川"
  })
  void anotherCodePageIsAskedForAndThenRead(String charset, String typed, String name) {
    byte[] bytes = ("stock,n\n" + name + ",1\n").getBytes(Charset.forName(charset));
    assertThatThrownBy(() -> TableReader.read("t", bytes))
        .hasMessageContainingAll("line 2", "--encoding");
    assertThat(TableReader.read("t", bytes, TableFormat.UNSTATED_IN_SCENARIO).notes())
        .singleElement()
        .asString()
        .contains("garbled", "\"encoding\"");
    Table table =
        TableReader.read("t", bytes, new TableFormat(null, null, typed, List.of(), false));
    assertThat(table.rows().get(0).text(0)).isEqualTo(name);
    assertThat(table.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Rivière-à-l’Ours créée", "« Île » – 5 °C", "Größe m³/s ±2", "Þjórsá", "SÃO JOÃO"})
  void westernTextIsReadAndQuoted(String name) {
    byte[] bytes = ("stock,n\n" + name + ",1\n").getBytes(Charset.forName("windows-1252"));
    Table table = TableReader.read("t", bytes);
    assertThat(table.rows().get(0).text(0)).isEqualTo(name);
    assertThat(table.notes()).singleElement().asString().contains(name, "--encoding");
  }

  @Test
  void aNameInOtherLettersKeepsItsRowsAndNoOthers() {
    Table table = read("ｓｔｏｃｋ,n\nＢｒｏｏｋ　１,1\nBrook 1,２\nBro\u00adok  1,3\n石狩,4\n千歳,5\n");
    Table brook = table.where("stock", "brook 1");
    assertThat(brook.rows())
        .extracting(row -> row.text(0))
        .containsExactly("Brook 1", "Brook 1", "Brook 1");
    assertThat(brook.number(brook.rows().get(1), 1)).hasValue(2);
    assertThat(table.where("stock", "Ｂｒｏｏｋ １").rows()).hasSize(3);
    assertThat(table.where("stock", "千歳").rows()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Brook.", "**Brook**", "<b>Brook</b>&nbsp;", "\033[31mBrook\033[0m"})
  void aPastedNameKeepsItsRow(String name) {
    Table table = read("stock,n\n" + name + ",1\nBrook,2\nBrook 2,3\n");
    assertThat(table.where("stock", "Brook").rows())
        .extracting(Table.Row::line)
        .containsExactly(2, 3);
    assertThat(table.notes()).singleElement().asString().contains("as \"Brook\"");
  }

  @Test
  void aMissingCodeMatchesAsTextOrAsANumber() {
    Table table = read("a;b\n1;-99\n2;-99,0\n3;No Count\n4;99,5\n", "-99", "no count", "999");
    assertThat(table.rows())
        .extracting(row -> row.text(1))
        .containsExactly("NA", "NA", "NA", "99.5");
    assertThat(table.notes())
        .contains("Read -99 as missing in \"b\".", "No cell holds the missing-value code 999.");
    assertThat(read("a,b\n1,-999\n").notes()).singleElement().asString().contains("--missing -999");
  }

  private static Table read(String text, String... missing) {
    return TableReader.read(
        "t", text.getBytes(UTF_8), new TableFormat(null, null, null, List.of(missing), false));
  }
}
