package org.redd.view.export;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;
import org.redd.view.recording.ViewSpec;

/**
 * The part of a film that a GIF shows.
 *
 * @param beach the one to zoom in to while adults spawn there
 */
public record Clip(int firstDay, int lastDay, int frames, OptionalInt beach) {
  private static final int MOST_FRAMES = 400;

  /** From the values of {@code --days} and {@code --beach}. */
  public static Clip of(ViewSpec view, @Nullable String days, @Nullable String beach) {
    int first = view.firstDay();
    int last = view.lastDay();
    if (days != null) {
      String[] ends =
          days.matches("[0-9]{1,3}-[0-9]{1,3}") ? days.split("-", -1) : new String[] {"0", "0"};
      first =
          Math.max(
              first, view.calendar().newYear(view.years().first()) + Integer.parseInt(ends[0]) - 1);
      last =
          Math.min(
              last, view.calendar().newYear(view.years().last()) + Integer.parseInt(ends[1]) - 1);
      if (Integer.parseInt(ends[0]) < 1 || last - first < 4) {
        throw new BadInputException(
            "--days %s: give two days of the year that span at least 5 of those shown, such as 170-350."
                .formatted(days));
      }
    }
    int daysAFrame = days == null ? 4 : 2;
    return new Clip(
        first,
        last,
        Math.min(MOST_FRAMES, (last - first) / daysAFrame + 1),
        beach == null ? OptionalInt.empty() : OptionalInt.of(index(view, beach)));
  }

  /** At noon, when fish that went up that day are in the river. */
  double day(int frame) {
    return firstDay + 0.5 + (double) (lastDay - firstDay) * frame / (frames - 1);
  }

  private static int index(ViewSpec view, String beach) {
    if (!view.hasAgents() || view.beaches().isEmpty()) {
      throw new BadInputException(
          "--beach needs a stock that has named beaches and is shown as agents. Leave it out.");
    }
    if (!view.beaches().contains(beach)) {
      throw new BadInputException(
          "--beach %s: there is no such beach. %s"
              .formatted(beach, Spelling.hint(beach, view.beaches())));
    }
    return view.beaches().indexOf(beach);
  }
}
