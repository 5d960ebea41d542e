package org.redd.scenario.value;

import java.util.Optional;
import org.redd.text.Numbers;

/**
 * Sorts of number with no upper limit, and the size from which each is more likely a slip than
 * meant. The sizes are assumed: each is above any value in the bundled scenarios.
 */
public enum Scale {
  ANY(Double.POSITIVE_INFINITY, ""),
  FACTOR(5, "it is a ratio, not a percentage"),
  /** A factor that may well be several. */
  MULTIPLE(Math.nextUp(10.0), "it is a multiple, not a percentage"),
  CV(5, "it is the SD over the mean, not a percentage"),
  LOG_SD(3, "it is an SD on the log or logit scale, not a percentage"),
  PROPORTION(Math.nextUp(1.0), "it is a proportion, not a percentage"),
  DEVIATE(6, "it is counted in SDs, which seldom pass 3"),
  LOG(10, "it is a natural log");

  private final double suspect;
  private final String meaning;

  Scale(double suspect, String meaning) {
    this.suspect = suspect;
    this.meaning = meaning;
  }

  /** What looks wrong with a value, and the mend, to follow the value's path. */
  public Optional<String> doubt(double value) {
    if (Math.abs(value) < suspect) {
      return Optional.empty();
    }
    String shown = Numbers.plain(value, 6);
    String mend =
        switch (this) {
          case DEVIATE -> "Divide the departure from the mean by the SD.";
          case LOG ->
              value < 0
                  ? "Check its size."
                  : "For %s recruits a spawner, write %s."
                      .formatted(shown, Numbers.plain(Math.log(value), 3));
          default -> "For %s%%, write %s.".formatted(shown, Numbers.plain(value / 100, 6));
        };
    return Optional.of("is %s, but %s. %s".formatted(shown, meaning, mend));
  }
}
