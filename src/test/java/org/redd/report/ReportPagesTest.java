package org.redd.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;
import static org.redd.report.Results.chance;
import static org.redd.report.Results.numbers;
import static org.redd.report.Results.run;
import static org.redd.report.Results.sweep;
import static org.redd.report.Results.viability;
import static org.redd.report.Results.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.redd.Browser;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.MetricResult.Target;
import org.redd.experiment.sweep.SweepResult.Axis;
import org.redd.report.run.RunReport;
import org.redd.report.sweep.SweepReport;

/** Opens the reports in a browser. The pages stay in target/report-pages to be looked at. */
class ReportPagesTest {
  private static final String HOSTILE =
      "</script><script>alert(1)</script><img src=x onerror=alert(2)><!--{b}{{x}}";
  private static final Axis CAPACITY = numbers("capacity", 900, 100, 200, 300, 450, 600);
  private static final Axis HARVEST = numbers("harvest", 0, 0.05, 0.1, 0.2, 0.3, 0.4);

  private static @Nullable Browser shared;

  @AfterAll
  static void closeBrowser() {
    if (shared != null) {
      shared.close();
    }
  }

  @Test
  void aRunDrawsEveryChart() throws IOException {
    Browser page = open("run", RunReport.html(run(viability(0.041, 0.956))));
    assertThat(page.texts(".chart svg")).hasSize(6);
    assertThat(page.texts("#spawners text")).contains("Year", "extinction: fewer than 20");
    assertThat(page.texts("#losses text")).contains("13%", "87%");
    assertThat(page.texts("#repeat code")).contains("9223372036854775805");
    assertThat(page.texts("#assumptions .tag")).containsExactly("assumed");
    page.click("#spawners input");
    assertThat(page.texts("#spawners text")).contains("0", "1", "10", "100", "1,000");
    page.choose("Quantity", "Hatchery spawners");
    assertThat(page.texts("#quantities text")).contains("Hatchery spawners");
    assertSound(page);
  }

  @Test
  void manyStocksGetPanelsAndAPicker() throws IOException {
    List<MetricResult> metrics =
        IntStream.range(0, 23)
            .mapToObj(at -> chance("Stock " + at, "low", at / 50.0, null))
            .toList();
    Browser page = open("stocks", RunReport.html(run(metrics)));
    assertThat(page.texts("#overview svg")).hasSize(23);
    page.choose("Stock or group", "Stock 7");
    assertThat(page.texts("#losses text")).contains("Eggs in Stock 7");
    assertSound(page);
  }

  @Test
  void oneLeverGivesCurvesInOrderWithTargets() throws IOException {
    Browser page = open("curves", SweepReport.html(sweep(at -> lake(at.get(0), "0.1"), CAPACITY)));
    assertThat(page.texts("#panels text")).contains("Target: under 10%", "Target: at least 95%");
    assertThat(page.texts("#cells td:first-child"))
        .containsExactly("100", "200", "300", "450", "600", "900");
    assertSound(page);
  }

  @Test
  void twoLeversGiveLabelledContoursAndTheViableRegion() throws IOException {
    Browser page =
        open("field", SweepReport.html(sweep(at -> lake(at.get(0), at.get(1)), CAPACITY, HARVEST)));
    assertThat(page.texts("#panels text")).contains("10%", "95%");
    assertThat(page.texts(".legend span")).contains("Estimates meet every target");
    // Where x + y >= 1 and x < 2 on [0, 4] x [0, 3]: a 2 by 3 box less a corner of area 1/2.
    Object area =
        page.run(
            """
            const mesh = triangles([0, 0.4, 3].map(y => [0, 0.3, 4].map(x => [x, y, x + y])));
            return region(mesh, [{at: 2, level: 1, atLeast: true}, {at: 0, level: 2, atLeast: false}])
              .flatMap(p => p.map(([x, y], i) => x * p[(i + 1) % p.length][1] - y * p[(i + 1) % p.length][0]))
              .reduce((a, b) => a + b) / 2;
            """);
    assertThat(area).asInstanceOf(DOUBLE).isCloseTo(5.5, within(1e-9));
    page.choose("Draw", "curves");
    assertThat(page.texts(".legend span")).contains("harvest 0.05");
    assertSound(page);
  }

  @Test
  void fiveLeversWithGapsAreSlicedByPickers() throws IOException {
    String html =
        SweepReport.html(
            sweep(
                at -> {
                  double value =
                      at.get(1).equals("300") && at.get(2).equals("0.1")
                          ? Double.NaN
                          : Double.parseDouble(at.get(1)) / 2000
                              + Double.parseDouble(at.get(4)) / 100;
                  return List.of(
                      chance("Lake", "growth", value, null),
                      chance("Lake", "growthP20", value * 0.6, null),
                      chance("Lake", "growthP80", value * 1.3, null));
                },
                words("regime", "poor", "average", "good"),
                CAPACITY,
                HARVEST,
                numbers("end", 2007, 2011, 2015, 2019),
                numbers("bonus", 5, 4, 3, 2, 1)));
    Browser page = open("five-levers", html);
    page.choose("Hold regime at", "good");
    page.choose("Hold bonus at", "4");
    assertThat(page.texts("#cells tbody tr:first-child td"))
        .containsExactly("good", "100", "0", "2007", "4", "9%8.6% to 9.4%");
    assertThat(page.texts("#panels figcaption").get(0)).contains("Blank areas");
    page.choose("Across", "regime");
    assertThat(page.texts("#panels figcaption").get(0)).contains("20th to 80th percentile");
    assertThat(page.texts("main").get(0)).doesNotContain("growthP20");
    page.click("#cells input");
    assertThat(page.texts("#cells tbody tr")).hasSize(2160);
    assertSound(page);
  }

  @Test
  void aSingleCellAndAFieldWithoutValuesStillDraw() throws IOException {
    Browser page =
        open("cell", SweepReport.html(sweep(at -> viability(0.2, Double.NaN), numbers("rate", 1))));
    assertThat(page.texts(".chart svg")).hasSize(2);
    assertSound(page);
    open("flat", SweepReport.html(sweep(at -> viability(0, Double.NaN), CAPACITY, HARVEST)));
    assertThat(page.texts(".chart svg")).hasSize(2);
    assertSound(page);
  }

  @Test
  void hostileNamesStayText() throws IOException {
    List<MetricResult> metrics =
        List.of(
            chance(HOSTILE, HOSTILE, 0.2, new Target(0.1, false)), chance("B", "low", 0.1, null));
    for (String html :
        List.of(
            RunReport.html(run(metrics)),
            SweepReport.html(
                sweep(at -> metrics, words(HOSTILE, HOSTILE, "b"), words("y", HOSTILE, "d"))))) {
      Browser page = open("hostile", html);
      page.run(
          """
          for (const box of document.querySelectorAll('.chart')) {
            const chart = echarts.getInstanceByDom(box);
            const seriesIndex = chart.getOption().series.findIndex(each => each.type !== 'custom');
            chart.dispatchAction({type: 'showTip', seriesIndex, dataIndex: 0});
          }
          """);
      assertThat(page.texts("h1")).containsExactly("Sockeye of " + HOSTILE);
      assertThat(page.texts(".tip")).anyMatch(tip -> tip.contains(HOSTILE));
      assertThat(page.texts("img, main script")).isEmpty();
      assertSound(page);
    }
  }

  private static List<MetricResult> lake(String capacity, String harvest) {
    double spawners = Double.parseDouble(capacity) * (1 - 1.6 * Double.parseDouble(harvest));
    return viability(Math.exp(-spawners / 110), 1 / (1 + Math.exp((220 - spawners) / 50)));
  }

  private static Browser open(String name, String html) throws IOException {
    Path file = Files.createDirectories(Path.of("target", "report-pages")).resolve(name + ".html");
    Files.writeString(file, html);
    if (shared == null) {
      shared = Browser.start();
    }
    shared.open(file);
    return shared;
  }

  /** The page fits a phone, logs no error and asks for nothing. */
  private static void assertSound(Browser page) throws IOException {
    page.setWidth(380);
    assertThat(page.run("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    assertThat(page.consoleErrors()).isEmpty();
    assertThat(page.requests()).isEmpty();
  }
}
