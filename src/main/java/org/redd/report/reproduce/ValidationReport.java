package org.redd.report.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Version;
import org.redd.experiment.reproduce.PaperValidation;
import org.redd.experiment.reproduce.ReproducedPaper;
import org.redd.experiment.reproduce.ReproducedPaper.Agreement;
import org.redd.experiment.reproduce.ReproducedPaper.Basis;
import org.redd.report.Figures;
import org.redd.report.Page;
import org.redd.report.reproduce.ValidationText.Note;
import org.redd.report.reproduce.ValidationText.Row;
import org.redd.table.CsvWriter;
import org.redd.text.Resources;

/** The page, the table and the validation.md of {@code redd reproduce}. */
public record ValidationReport(PaperValidation asked, List<ReproducedPaper> results) {

  /** What {@code reproduce.mustache} and {@code markdown.mustache} read. */
  record View(
      String lead,
      List<String> rest,
      List<String> key,
      List<Section> papers,
      List<Section> sections,
      String command,
      String version) {
    boolean hasPapers() {
      return !papers.isEmpty();
    }
  }

  record Section(
      boolean peer,
      String scenario,
      String title,
      String citation,
      String about,
      String effort,
      String published,
      String differences,
      String checks,
      List<Note> notes,
      List<Case> cases) {}

  record Case(String label, List<Row> rows) {}

  /** The script only filters the rows that are on the page. */
  record NoData() {}

  /** The answer in sentences. It gives no total, which the paper with most figures would decide. */
  public List<String> answer() {
    List<ReproducedPaper> papers = those(false);
    List<Agreement> both = papers.stream().flatMap(one -> one.comparisons().stream()).toList();
    List<String> answer = new ArrayList<>();
    if (!papers.isEmpty()) {
      answer.add("Published figures that Redd agrees with: " + tallies(papers));
      answer.add(
          "Close calls, which another seed could turn: %s. Differences that no note covers: %s."
              .formatted(
                  both.stream().filter(Agreement::isCloseCall).count(),
                  both.stream().filter(one -> !one.agrees() && one.note() == null).count()));
    }
    if (!those(true).isEmpty()) {
      answer.add("A peer program's figures that Redd agrees with: " + tallies(those(true)));
    }
    Integer trials = asked.trials();
    if (trials != null) {
      answer.add(
          "Every simulation had %s, in place of the number that its tolerances are meant for."
              .formatted(Figures.count(trials, "trial")));
    }
    return answer;
  }

  /** A line for each paper, on where Redd differs from it. */
  public List<String> byPaper() {
    return results.stream()
        .map(
            result ->
                "Differences in %s (%s): %s."
                    .formatted(
                        result.paper().scenario(),
                        result.paper().citation(),
                        ValidationText.differences(result)))
        .toList();
  }

  public String html() {
    return new Page("reproduce/reproduce", "The published figures", view(), new NoData(), List.of())
        .html();
  }

  /** Nothing is escaped, as all of its text comes with Redd. */
  public String markdown() {
    return Resources.fillUnescaped("/visualization/report/reproduce/markdown.mustache", view());
  }

  public void csv(Path file) {
    String header =
        "scenario,paper,case,figure,source,stated,tolerance,estimate,lower,upper,verdict,close_call,trials,resolution,seed,explanation";
    try (CsvWriter out = new CsvWriter(file, List.of(header.split(",", -1)))) {
      for (ReproducedPaper result : results) {
        for (Agreement one : result.comparisons()) {
          Row row = ValidationText.row(result, one);
          RunOptions options = one.options();
          out.text(result.paper().scenario()).text(result.paper().citation());
          out.text(row.label()).text(row.figure()).text(row.source());
          out.text(row.stated()).text(one.claim().tolerance());
          out.number(one.ours().value(), 6).number(one.ours().lower(), 6);
          out.number(one.ours().upper(), 6).text(row.verdict());
          out.text(row.close() ? "TRUE" : "FALSE");
          out.number(options == null ? Double.NaN : options.trials());
          out.text(options == null ? "" : String.valueOf(options.resolution()));
          out.whole(asked.seed()).text(ValidationText.explanation(result, one)).endRow();
        }
      }
    }
  }

  private List<ReproducedPaper> those(boolean peers) {
    return results.stream().filter(result -> result.paper().peer() == peers).toList();
  }

  private static String tallies(List<ReproducedPaper> results) {
    return results.stream()
        .map(one -> ValidationText.tally(one.from(Basis.PAPER)) + " in " + one.paper().citation())
        .collect(Collectors.joining("; ", "", "."));
  }

  private View view() {
    List<String> answer = answer();
    String command =
        "redd reproduce"
            + (results.size() == 1 ? " " + results.get(0).paper().scenario() : "")
            + (asked.trials() == null ? "" : " --trials " + asked.trials())
            + " --seed "
            + asked.seed();
    return new View(
        answer.get(0),
        answer.subList(1, answer.size()),
        ValidationText.KEY,
        those(false).stream().map(ValidationReport::section).toList(),
        Stream.concat(those(false).stream(), those(true).stream())
            .map(ValidationReport::section)
            .toList(),
        command,
        Version.NUMBER);
  }

  private static Section section(ReproducedPaper result) {
    var byCase =
        result.comparisons().stream()
            .map(one -> ValidationText.row(result, one))
            .collect(Collectors.groupingBy(Row::label));
    return new Section(
        result.paper().peer(),
        result.paper().scenario(),
        result.paper().title(),
        result.paper().citation(),
        result.paper().about(),
        ValidationText.effort(result),
        ValidationText.tally(result.from(Basis.PAPER)),
        ValidationText.differences(result),
        ValidationText.tally(result.from(Basis.CHECK)),
        ValidationText.notes(result),
        result.paper().cases().stream()
            .map(one -> new Case(one.label(), byCase.getOrDefault(one.label(), List.of())))
            .toList());
  }
}
