package org.redd.environment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.redd.scenario.agent.DailyValue;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.YearSpan;
import org.redd.table.Table;
import org.redd.table.TableReader;

class DailyTableSeriesTest {
  @Test
  void theFactorAndTrendApplyToMeasuredYearsAndToTheMeanSeasonButNotToTheReference() {
    Table table =
        TableReader.read(
            "log", "date,t\n2010-07-15,10\n2011-07-15,14".getBytes(StandardCharsets.UTF_8));
    DailyValue doubledAndWarmedByOne =
        new DailyValue(
            new Place("", "river"),
            Range.CELSIUS,
            null,
            table,
            "t",
            null,
            null,
            Map.of(),
            0,
            0,
            0,
            1,
            2);
    YearSpan years = new YearSpan(2010, 2012);
    DailySeries series = new DailySeries(doubledAndWarmedByOne, false, years);
    series.draw(1, true);
    series.change(years);
    assertThat(years.stream().mapToDouble(year -> series.on(year, 196)))
        .containsExactly(20.0, 28.5, 25.0);
    DailySeries reference = series.reference();
    assertThat(new YearSpan(1, 4).stream().mapToDouble(year -> reference.on(year, 196)))
        .containsExactly(10.0, 14.0, 12.0, 10.0);
  }
}
