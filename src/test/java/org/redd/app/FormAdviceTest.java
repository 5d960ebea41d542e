package org.redd.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormAdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set capacity=-5: -5 is too low. | The change to capacity: -5 is too low. | capacity
          --trials 0: give more. | Trials 0: give more. | trials
          it has none. Use --resolution individual or cohort. | It has none. Choose the individual or cohort resolution. | resolution
          a.json: too late. (This is with --set a=1 --set b=2.) | a.json: too late. | ''
          """)
  void namesFieldsInPlaceOfFlags(String message, String worded, String fields) {
    FormAdvice advice = FormAdvice.of(message);
    assertThat(advice.message()).isEqualTo(worded);
    assertThat(String.join(",", advice.fields())).isEqualTo(fields);
  }
}
