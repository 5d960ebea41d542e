package org.redd.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Workbooks;
import org.redd.text.BadInputException;

class DailyColumnTest {
  private static final DailyColumn.Choice TEMP = new DailyColumn.Choice("t", null, null);

  /** Rows are split at slashes with a space on each side. */
  private static Table table(String rows) {
    return TableReader.read("log.csv", rows.replace(" / ", "\n").getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,t / 2012-07-15,9.5 / 2012-07-16,1",
        "site,Sample Date,t / A,2012/7/15 13:00,9.5 / A,2012/7/16 13:00,1",
        "timestamp,t / 2012-07-15T23:30:00-07:00,9.5 / 2012-07-16T00:00:00Z,1",
        "date;t / 15.07.2012;9,5 / 16.07.2012;1,5",
        "#,Date Time,t / 1,07/15/2012 01:00:00 PM,9.5 / 2,07/16/2012 01:00:00 PM,1",
        "date,t / 15-Jul-12,9.5 / 16-Jul-12,1",
        "date,t / \"July 15, 2012\",9.5 / \"July 16, 2012\",1",
        "year,month,day,t / 2012,7,15,9.5 / 2012,7,16,1",
        "year,doy,t / 2012,197,9.5 / 2012,198,1"
      })
  void theFifteenthOfJulyIsDay196EvenInALeapYear(String rows) {
    DailyColumn days = table(rows).byDay(TEMP);
    assertThat(days.on(2012, 196)).isEqualTo(9.5);
    assertThat(days.covers(2012)).isTrue();
    assertThat(days.covers(2011)).isFalse();
  }

  @Test
  void aWorkbookCountsItsDatesFrom1900Or1904() {
    Map<String, String> parts = new HashMap<>(Workbooks.parts("date|t\n@41105.25|9\n@41105.75|10"));
    assertThat(TableReader.read("a", Workbooks.zip(parts)).byDay(TEMP).notes())
        .anyMatch(note -> note.contains("from 15 July 2012 to 15 July 2012"));
    parts.computeIfPresent(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
    assertThat(TableReader.read("a", Workbooks.zip(parts)).byDay(TEMP).notes())
        .anyMatch(note -> note.contains("from 16 July 2016"));
  }

  @Test
  void aDateTakesItsRowsMeanThenALineThenTheMeanSeason() {
    DailyColumn days =
        table(
                "date,t / 2010-01-01,1 / 2010-01-01,3 / 2010-01-02,NA / 2010-01-05,6"
                    + " / 2011-01-01,4 / 2011-01-20,9")
            .byDay(TEMP);
    assertThat(days.on(2010, 1)).isEqualTo(2);
    assertThat(days.on(2010, 2)).isEqualTo(3);
    assertThat(days.on(2010, 366)).isEqualTo(4);
    assertThat(days.on(2011, 5)).isEqualTo(6);
    assertThat(days.on(2030, 1)).isEqualTo(3);
    assertThat(String.join(" ", days.notes()))
        .contains(
            "share a date, on 1 day", "Filled 3 days by", "6 January 2010 to 31 December 2010");
    assertThat(days.unmeasured())
        .hasToString("[6 January to 19 January, 21 January to 31 December]");
  }

  @Test
  void aSeasonIsJoinedOverNewYear() {
    DailyColumn days = table("day,t / 2,8 / 363,4").byDay(TEMP);
    assertThat(days.on(2030, 365)).isEqualTo(6);
    assertThat(days.on(2030, 1)).isEqualTo(7);
  }

  @Test
  void aStatedOrderSettlesTheDates() {
    Table table = table("date,t / 01/02/12,5 / 02/02/12,6");
    assertThat(
            table
                .byDay(new DailyColumn.Choice("t", null, WrittenDate.Order.DAY_FIRST))
                .on(2012, 33))
        .isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,t / 01/02/2012,5 / 02/02/2012,6|row 2, column "date": is the day or the month first
          date,t / 13/02/12,5 / 14/02/12,6|Add "dateOrder"
          date,t / 13/02/2012,5 / 02/14/2012,6|row 3, column "date": "02/14/2012" is not a date
          date,t / 2013-02-28,5 / 2013-02-29,6|"2013-02-29" is not a date
          date,t / 2013-02-28,5 / 60,6|some dates have a year and some do not
          date,t / 40921,5 / 40922,6|Format the column as dates
          day,t / 0,5 / 1,6|a day of the year from 1 to 366
          site,t / A,5 / B,6|name it in "dateColumn"
          day,t / 1,NA / 2,NA|has no numbers in column "t"
          """)
  void doubtfulDatesAreRefused(String rows, String message) {
    assertThatThrownBy(() -> table(rows).byDay(TEMP))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
