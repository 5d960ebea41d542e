package org.redd.report.reproduce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.reproduce.ReproducedPaper;
import org.redd.experiment.reproduce.ReproducedPaper.Agreement;
import org.redd.experiment.reproduce.ReproducedPaper.Basis;
import org.redd.report.Figures;
import org.redd.text.Numbers;

/** The words that the page, the table and validation.md share. */
final class ValidationText {
  static final String UNEXPLAINED = "No explanation is recorded";

  /** How to read a comparison. */
  static final List<String> KEY =
      List.of(
          "A figure agrees when Redd's estimate is within the tolerance of the stated value, or on the right side of a stated bound. The interval does not widen the tolerance. No parameter is tuned to a figure.",
          "Check values are not the papers', and are not independent evidence. This project calculated them with a separate array program, which is not distributed, from the same reading of each paper and with 1,000 to 20,000 trials. They can catch a slip in Redd's code, but not a misreading.",
          "The papers' counts are not added up. One large table would outweigh the rest, and the figures of one paper are not separate tests.",
          "Tolerances are Redd's choice, not the papers'. Where a paper gives only words, the number after \"read as\" is assumed.",
          "Intervals are 95%: of Monte Carlo error for a simulation, and of the posterior for a fit that converged. In a close call the Monte Carlo interval spans the limit, so another seed could turn the verdict. The interval of an average, a difference or a ratio errs on the wide side.",
          "Agreement shows that Redd repeats a model, not that the model foretold what happened. The parameters are those of each paper's day.");

  private ValidationText() {}

  /** One comparison, ready to print. */
  record Row(
      String label,
      String figure,
      String source,
      String stated,
      String tolerance,
      String ours,
      String interval,
      boolean agrees,
      String verdict,
      boolean close,
      String why) {}

  /** An explanation, with the number of figures that it covers in this run. */
  record Note(String title, String count, String text) {}

  static Row row(ReproducedPaper result, Agreement one) {
    Estimate ours = one.ours();
    String says = one.source() == Basis.PAPER ? one.figure().says() : null;
    int decimals = decimals(one);
    return new Row(
        one.label(),
        one.figure().title(),
        result.paper().peer() ? "peer" : one.source().name().toLowerCase(Locale.ROOT),
        (says == null ? "" : says + ", read as ") + one.claim().stated(),
        one.claim().tolerance().isEmpty() ? "none" : "±" + one.claim().tolerance(),
        Double.isFinite(ours.value()) ? number(ours.value(), decimals) : "no value",
        Double.isFinite(ours.lower()) || Double.isFinite(ours.upper())
            ? number(ours.lower(), decimals) + " to " + number(ours.upper(), decimals)
            : "",
        one.agrees(),
        one.agrees() ? "agrees" : "differs",
        one.isCloseCall(),
        one.agrees() ? "" : requireNonNullElse(one.note(), UNEXPLAINED));
  }

  static String explanation(ReproducedPaper result, Agreement one) {
    if (one.note() == null) {
      return one.agrees() ? "" : UNEXPLAINED + ".";
    }
    return requireNonNull(result.paper().notes().get(one.note()));
  }

  static List<Note> notes(ReproducedPaper result) {
    List<String> used =
        result.comparisons().stream().map(Agreement::note).filter(Objects::nonNull).toList();
    return result.paper().notes().entrySet().stream()
        .filter(note -> used.contains(note.getKey()))
        .map(
            note ->
                new Note(
                    note.getKey(),
                    Figures.count(used.stream().filter(note.getKey()::equals).count(), "figure"),
                    note.getValue()))
        .toList();
  }

  /** Such as {@code 12 of 19}. */
  static String tally(List<Agreement> comparisons) {
    return comparisons.isEmpty()
        ? "none to compare"
        : comparisons.stream().filter(Agreement::agrees).count() + " of " + comparisons.size();
  }

  /** The published figures that differ, by note: {@code Fishing (1), Low survival (4)}. */
  static String differences(ReproducedPaper result) {
    List<String> reasons =
        result.from(Basis.PAPER).stream()
            .filter(one -> !one.agrees())
            .map(one -> requireNonNullElse(one.note(), UNEXPLAINED))
            .toList();
    return reasons.isEmpty()
        ? "none"
        : reasons.stream()
            .distinct()
            .map(reason -> reason + " (" + Collections.frequency(reasons, reason) + ")")
            .collect(Collectors.joining(", "));
  }

  /** Such as {@code 10,000 cohort trials}, for each way that the paper's cases were run. */
  static String effort(ReproducedPaper result) {
    return String.join(
        "; ",
        result.comparisons().stream()
            .map(Agreement::options)
            .filter(Objects::nonNull)
            .map(ValidationText::effort)
            .distinct()
            .toList());
  }

  private static String effort(RunOptions options) {
    return Figures.count(options.trials(), options.resolution() + " trial");
  }

  /** Three decimals for a small number, and more if rounding would contradict the verdict. */
  private static int decimals(Agreement one) {
    double value = one.ours().value();
    if (!Double.isFinite(value)) {
      return 3;
    }
    double size = Math.abs(value);
    int decimals = one.options() == null ? 4 : size >= 100 ? 0 : size >= 2 ? 1 : 3;
    if (one.options() == null && !Double.isFinite(one.ours().lower())) {
      decimals = Math.min(decimals, new BigDecimal(Numbers.plain(value)).scale());
    }
    while (decimals < 9
        && one.claim().admits(Double.parseDouble(number(value, decimals))) != one.agrees()) {
      decimals++;
    }
    return decimals;
  }

  private static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%." + decimals + "f", value)
        : "unknown";
  }
}
