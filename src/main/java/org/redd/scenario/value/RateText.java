package org.redd.scenario.value;

import org.jspecify.annotations.Nullable;
import org.redd.text.Numbers;

/** Puts each form of rate into words. */
final class RateText {
  private RateText() {}

  static String of(Rate rate) {
    if (rate instanceof Rate.Distribution drawn) {
      return distribution(drawn);
    } else if (rate instanceof Rate.ByYear schedule) {
      return ValueText.of(schedule.byYear()).orElse("no years") + otherwise(schedule.otherwise());
    } else if (rate instanceof Rate.During span) {
      return of(span.during())
          + (span.from() > 0 ? " from " + span.from() : "")
          + (span.to() < 9999 ? " until " + span.to() : "")
          + otherwise(span.otherwise());
    } else if (rate instanceof Rate.Column column) {
      return column(column);
    } else if (rate instanceof Rate.Response response) {
      return "response%s of (%s) to a covariate of (%s)"
          .formatted(
              response.table() == null ? "" : " from " + response.table().name(),
              new ResponseCurve(response).text(),
              of(response.covariate()));
    } else if (rate instanceof Rate.Stressed stressed) {
      return of(stressed.base())
          + ValueText.of(stressed.stressors()).map(all -> "; times " + all).orElse("");
    } else if (rate instanceof Rate.ByBelief believed) {
      return byBelief(believed);
    }
    return Numbers.plain(((Rate.Constant) rate).value(), 6);
  }

  private static String distribution(Rate.Distribution rate) {
    return Keys.word(rate.distribution())
        + (rate.mean() != null ? ", mean " : ", median ")
        + of(rate.centre())
        + (rate.sd() != null ? ", SD " : rate.cv() != null ? ", CV " : ", sigma ")
        + of(rate.spread())
        + (rate.per() == Rate.Period.TRIAL ? ", drawn once a trial" : "")
        + (rate.autocorrelation() != 0
            ? ", autocorrelation " + Numbers.plain(rate.autocorrelation())
            : "")
        + ValueText.of(rate.knownDeviates()).map(known -> ", deviate in " + known).orElse("")
        + (rate.sharedDeviate() != null ? ", deviate shared as " + rate.sharedDeviate() : "")
        + (rate.correlation() != 1 ? " with correlation " + Numbers.plain(rate.correlation()) : "");
  }

  private static String column(Rate.Column rate) {
    return "column %s of %s".formatted(rate.column(), rate.table().name())
        + ValueText.of(rate.where()).map(filter -> " (" + filter + ")").orElse("")
        + (rate.times() != 1 ? " times " + Numbers.plain(rate.times()) : "")
        + (rate.topShare() < 1 ? ", the highest " + Numbers.plain(100 * rate.topShare()) + "%" : "")
        + (rate.drawPer() != null
            ? ", a random row each " + Keys.word(rate.drawPer())
            : ", by year")
        + otherwise(rate.otherwise());
  }

  private static String byBelief(Rate.ByBelief rate) {
    return "by the counted "
        + (rate.trigger() == null
            ? "status"
            : "generation mean against " + Numbers.plain(rate.trigger(), 6))
        + (rate.stock() == null ? "" : ", for " + rate.stock())
        + " (%s)".formatted(ValueText.of(rate.byBelief()).orElse(""))
        + otherwise(rate.otherwise());
  }

  private static String otherwise(@Nullable Rate rate) {
    return rate == null ? "" : "; otherwise " + of(rate);
  }
}
