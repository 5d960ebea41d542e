package org.redd.report;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.RunSummary;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Synopsis;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Source;

/**
 * What every report on a scenario says around its own charts: {@code head.mustache} above them and
 * {@code foot.mustache} below.
 *
 * @param tone the {@link TargetStatus} that colours the answer
 * @param lead the answer's first sentence
 * @param seed as text, since a JavaScript number would lose its low bits
 * @param command what repeats the result
 */
public record Background(
    Synopsis synopsis,
    TargetStatus tone,
    String lead,
    List<String> rest,
    String trials,
    String seed,
    String resolution,
    String version,
    String command,
    boolean swept,
    List<Row> levers,
    List<Row> assumptions) {

  /** A lever or an assumption; the detail stands in small print under the value. */
  record Row(String name, String meaning, String value, String detail, Source source) {
    boolean assumed() {
      return source.kind() == Source.Kind.ASSUMED;
    }
  }

  /** The varied levers are shown as varied, not at their listed values. */
  public static Background of(
      RunSummary run,
      TargetStatus tone,
      List<String> answer,
      Collection<String> varied,
      String command) {
    Synopsis synopsis = run.synopsis();
    return new Background(
        synopsis,
        tone,
        answer.get(0),
        answer.subList(1, answer.size()),
        Figures.count(run.trials(), "trial") + (varied.isEmpty() ? "" : " at each setting"),
        Long.toString(run.seed()),
        run.resolution(),
        run.version(),
        command,
        !varied.isEmpty(),
        synopsis.levers().stream().map(lever -> row(lever, varied)).toList(),
        SharedAssumptions.rows(synopsis.assumptions()));
  }

  /** Every lever that a study sets, through an axis of its own or a named option. */
  public static List<String> leversSetBy(Study study) {
    return study.axes().stream()
        .flatMap(axis -> axis.levels().stream())
        .flatMap(level -> level.settings().keySet().stream())
        .toList();
  }

  /** The whole page, which needs no other file and no network. See {@link Page}. */
  public String page(String kind, Record view, Record data, String... scripts) {
    return new Page(kind + "/" + kind, title(), view, data, List.of(scripts)).html();
  }

  String title() {
    return synopsis.title().isBlank() ? synopsis.name() : synopsis.title();
  }

  boolean hasCaveats() {
    return !synopsis.caveats().isEmpty();
  }

  boolean hasReferences() {
    return !synopsis.references().isEmpty();
  }

  boolean hasLevers() {
    return !levers.isEmpty();
  }

  boolean hasAssumptions() {
    return !assumptions.isEmpty();
  }

  int assumptionCount() {
    return assumptions.size();
  }

  long assumedCount() {
    return assumptions.stream().filter(Row::assumed).count();
  }

  private static Row row(LeverSetting lever, Collection<String> varied) {
    boolean isVaried = varied.contains(lever.name());
    String value = isVaried ? "varied" : lever.value();
    boolean atDefault = !isVaried && lever.value().equals(lever.defaultValue());
    String detail =
        Stream.of(
                lever.unit(),
                atDefault ? "" : "default " + lever.defaultValue(),
                lever.range().isEmpty() ? "" : "range " + lever.range())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    Source source = isVaried ? new Source(Source.Kind.SET, "") : lever.source();
    return new Row(lever.name(), lever.meaning(), value, detail, source);
  }
}
