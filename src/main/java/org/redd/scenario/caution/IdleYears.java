package org.redd.scenario.caution;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.json.Binder;
import org.redd.scenario.stock.Beach;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.scenario.value.TableColumns;
import org.redd.scenario.value.YearSpan;

/** Finds values that are given for years that the run never reads. */
public final class IdleYears {
  /** A series may well run past the run's ends, but one year this far off is mistyped. */
  private static final int FAR_YEARS = 100;

  private final List<IdleValue> found = new ArrayList<>();

  private IdleYears() {}

  public static List<IdleValue> of(Model model, List<Binder.Bound> keys) {
    IdleYears years = new IdleYears();
    YearSpan simulated = model.years().simulated();
    YearSpan reported = model.years().reported();
    for (int i = keys.size() - 1; i >= 0; i--) {
      Binder.Bound key = keys.get(i);
      for (Object part : key.parts().values()) {
        if (part instanceof Rate rate) {
          years.rate(rate, key.key().readIn().of(simulated, reported, model.oldestAge()));
          i = key.firstInside();
        } else if (part instanceof Beach beach) {
          years.spans(beach.place().inside("changes").path(), beach.changes().keySet(), simulated);
        }
      }
    }
    return years.found;
  }

  private void rate(@Nullable Rate rate, YearSpan read) {
    if (rate instanceof Rate.Distribution drawn) {
      rate(drawn.centre(), read);
      rate(drawn.spread(), read);
      spans(
          drawn.place().inside("knownDeviates").path(),
          drawn.knownDeviates().keySet(),
          new YearSpan(read.first() - memory(drawn.autocorrelation()), read.last()));
    } else if (rate instanceof Rate.ByYear schedule) {
      spans(rate.place().inside("byYear").path(), schedule.byYear().keySet(), read);
      schedule.byYear().forEach((span, part) -> within(part, span, read));
      otherwise(rate, schedule.otherwise(), schedule.byYear().keySet(), read);
    } else if (rate instanceof Rate.During span) {
      during(span, read);
    } else if (rate instanceof Rate.Column column) {
      if (column.drawPer() == null) {
        column(column, read);
      }
      rate(column.otherwise(), read);
    } else if (rate instanceof Rate.ByBelief switched) {
      switched.byBelief().values().forEach(part -> rate(part, read));
      rate(switched.otherwise(), read);
    } else if (rate instanceof Rate.Response response) {
      rate(response.covariate(), read);
    } else if (rate instanceof Rate.Stressed stressed) {
      rate(stressed.base(), read);
      stressed.stressors().values().forEach(stressor -> rate(stressor, read));
    }
  }

  private void within(Rate part, YearSpan span, YearSpan read) {
    if (overlap(span, read)) {
      rate(part, span.overlap(read));
    }
  }

  private void during(Rate.During rate, YearSpan read) {
    YearSpan span = new YearSpan(rate.from(), rate.to());
    String path = rate.place().inside("during").path();
    boolean flat =
        rate.during() instanceof Rate.Constant inside
            && RateValues.isAlways(rate.otherwise(), inside.value());
    IdleValue.Kind kind = flat ? IdleValue.Kind.DORMANT : IdleValue.Kind.MISPLACED;
    if (flat) {
      for (String end : List.of("from", "to")) {
        add(
            rate.place().inside(end).path(),
            IdleValue.Kind.DORMANT,
            "the value is the same inside the span and outside it. Change one of them.");
      }
    }
    if (span.length() == 0) {
      add(
          path,
          kind,
          "its span runs backwards, from %s to %s. Put \"from\" at or before \"to\"."
              .formatted(rate.from(), rate.to()));
    } else if (!overlap(span, read)) {
      String years =
          rate.from() == 0
              ? "up to " + rate.to()
              : rate.to() == 9999 ? rate.from() + " on" : span.toString();
      add(path, kind, outside(years, read));
    }
    within(rate.during(), span, read);
    otherwise(rate, rate.otherwise(), List.of(span), read);
  }

  private void otherwise(
      Rate rate, @Nullable Rate otherwise, Collection<YearSpan> given, YearSpan read) {
    if (given.stream().mapToInt(span -> span.overlap(read).length()).sum() == read.length()) {
      add(
          rate.place().inside("otherwise").path(),
          IdleValue.Kind.DORMANT,
          "every year of the run has a value of its own. Change those, or their years.");
    }
    rate(otherwise, read);
  }

  private void column(Rate.Column rate, YearSpan read) {
    Collection<YearSpan> years = TableColumns.byYear(rate).keySet();
    if (years.stream().noneMatch(year -> overlap(year, read))) {
      String column = "column \"%s\" of %s".formatted(rate.column(), rate.table().name());
      add(
          rate.place().inside("table").path(),
          IdleValue.Kind.MISPLACED,
          years.isEmpty()
              ? column + " is blank. Fill it, or name another."
              : outside(ends(years) + " in " + column, read));
    }
  }

  private void spans(String path, Collection<YearSpan> spans, YearSpan read) {
    if (!spans.isEmpty() && spans.stream().noneMatch(span -> overlap(span, read))) {
      add(path, IdleValue.Kind.MISPLACED, outside(ends(spans).toString(), read));
      return;
    }
    for (YearSpan span : spans) {
      if (!overlap(span, read)) {
        YearSpan near = new YearSpan(span.first() - FAR_YEARS, span.last() + FAR_YEARS);
        boolean alone =
            !overlap(near, read)
                && spans.stream().filter(other -> overlap(near, other)).count() == 1;
        add(
            path + "." + span,
            alone ? IdleValue.Kind.MISPLACED : IdleValue.Kind.DORMANT,
            outside(span.toString(), read));
      }
    }
  }

  private void add(String path, IdleValue.Kind kind, String why) {
    found.add(new IdleValue(path, kind, why, path));
  }

  /** The years until a known deviate has faded to a hundredth of itself. */
  private static int memory(double autocorrelation) {
    double kept = Math.min(0.9, Math.abs(autocorrelation));
    return (int) (Math.log(0.01) / Math.log(kept));
  }

  private static String outside(String given, YearSpan read) {
    return "it is given for %s, and the run reads it only for %s. Correct its years, or the run's."
        .formatted(given, read.first() == 0 ? "years up to " + read.last() : read);
  }

  private static YearSpan ends(Collection<YearSpan> spans) {
    return new YearSpan(
        spans.stream().mapToInt(YearSpan::first).min().orElseThrow(),
        spans.stream().mapToInt(YearSpan::last).max().orElseThrow());
  }

  private static boolean overlap(YearSpan one, YearSpan other) {
    return one.overlap(other).length() > 0;
  }
}
