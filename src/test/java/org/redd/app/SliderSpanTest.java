package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.ScenarioReader;

class SliderSpanTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 0, 1, proportion, 0, 1, 0.01",
    "500, 0, 1e9, females, 0, 2000, 10",
    "0, 0, 1e9, fish, 0, 100000, 1000",
    "1, 1, 100, years, 1, 10, 1",
    "2017, 2000, 3000, year, 2000, 2047, 1",
    "-53, -120, 30, days, -120, 30, 1",
    "3, 3, 3, fish, 3, 3, 1"
  })
  void keepsNearTheDefault(
      double value, double least, double most, String unit, double from, double to, double step) {
    assertThat(SliderSpan.around(value, List.of(least, most), unit))
        .isEqualTo(new SliderSpan(from, to, step));
  }

  @Test
  void everyBundledSliderHoldsItsDefaultAndStaysInRange() {
    for (String name : Catalogue.scenarios()) {
      ScenarioReader.open(name)
          .scenario()
          .declaredLevers()
          .forEach(
              (key, lever) -> {
                LeverControl control = LeverControl.of(key, lever);
                SliderSpan span = control.slider();
                if (span != null && lever.range() != null) {
                  assertThat(
                          List.of(
                              lever.range().get(0),
                              span.least(),
                              Double.parseDouble(control.value()),
                              span.most(),
                              lever.range().get(1)))
                      .as(name + " " + key)
                      .isSortedAccordingTo((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : a.compareTo(b));
                }
              });
    }
  }
}
