package org.redd.report.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.scenario.study.Belief;
import org.redd.scenario.study.Study;
import org.redd.text.Numbers;

/**
 * A row of the report's table of what was varied.
 *
 * @param notes what each named option sets, and the weights of belief
 */
record VariedAxis(SweepResult.Axis axis, List<String> notes) {

  static List<VariedAxis> allOf(StudyResult result) {
    return result.raw().axes().stream()
        .map(axis -> new VariedAxis(axis, notes(result.study(), axis)))
        .toList();
  }

  private static List<String> notes(Study study, SweepResult.Axis axis) {
    return Stream.concat(
            study.axes().stream()
                .filter(each -> each.name().equals(axis.lever()))
                .flatMap(each -> each.levels().stream())
                .filter(level -> !level.label().equals(level.settings().get(axis.lever())))
                .map(VariedAxis::option),
            study.reading().beliefAbout(axis.lever()).stream()
                .flatMap(belief -> belief.degrees().stream())
                .map(degree -> weights(degree, axis.values())))
        .toList();
  }

  private static String option(Study.Level level) {
    String settings =
        level.settings().entrySet().stream()
            .map(setting -> setting.getKey() + " " + setting.getValue())
            .collect(Collectors.joining(", "));
    return level.label() + ": " + (settings.isEmpty() ? "the scenario as it is" : settings);
  }

  private static String weights(Belief.Degree degree, List<String> states) {
    return IntStream.range(0, states.size())
        .mapToObj(i -> Numbers.plain(100 * degree.weights().get(i), 4) + "% on " + states.get(i))
        .collect(
            Collectors.joining(
                ", ",
                degree.label().isEmpty() ? "Belief: " : "Belief " + degree.label() + ": ",
                ""));
  }
}
