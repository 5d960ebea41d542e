package org.redd.report.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.metrics.MetricText;
import org.redd.scenario.Model;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.Synopsis;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Source;
import org.redd.simulation.Setup;
import org.redd.text.Numbers;

/** Puts a scenario's levers, metrics and values into words, with their sources. */
public final class DescribeJob {
  private DescribeJob() {}

  /** All that is said of a scenario. */
  public record Description(
      String title,
      List<String> paragraphs,
      List<Entry> levers,
      List<Entry> metrics,
      List<Entry> mechanisms,
      List<Entry> values,
      List<String> references) {}

  /** A name, with its value if it has one, and what it means. */
  public record Entry(String name, String meaning) {}

  public static Description run(Scenario scenario) {
    Synopsis synopsis = scenario.synopsis();
    Model model = scenario.model();
    List<String> paragraphs = new ArrayList<>(List.of(synopsis.description()));
    paragraphs.add(
        "%s, %s trials, %s resolution."
            .formatted(
                model.years().reported(),
                Numbers.readable(model.trials()),
                new Setup(model, 0, null).resolutionText()));
    synopsis.caveats().forEach(caveat -> paragraphs.add("Note: " + caveat));
    for (Study.Axis axis : scenario.study().axes()) {
      paragraphs.add("Varies " + axis.name() + ": " + String.join(", ", axis.labels()));
    }
    return new Description(
        synopsis.title(),
        paragraphs,
        synopsis.levers().stream().map(DescribeJob::entry).toList(),
        MetricText.all(model).entrySet().stream()
            .map(metric -> new Entry(metric.getKey(), metric.getValue()))
            .toList(),
        MechanismText.of(model),
        synopsis.assumptions().stream()
            .map(value -> entry(value.path(), value.value(), value.meaning(), value.source()))
            .toList(),
        synopsis.references());
  }

  private static Entry entry(LeverSetting lever) {
    String details =
        Stream.of(lever.unit(), lever.range())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    String value = lever.value() + (details.isEmpty() ? "" : "  (" + details + ")");
    return entry(lever.name(), value, lever.meaning(), lever.source());
  }

  private static Entry entry(String name, String value, String meaning, Source source) {
    return new Entry(name + " = " + value, meaning + " [" + source.text() + "]");
  }
}
