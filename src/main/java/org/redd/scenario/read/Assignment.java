package org.redd.scenario.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redd.scenario.study.Study;
import org.redd.text.BadInputException;

/** The two halves of NAME=VALUE. */
public record Assignment(String name, String value) {
  private static final Pattern THOUSANDS = Pattern.compile("\\d,0\\d\\d(?!\\d)");

  /** Reads each use of an option, such as {@code --set}. */
  public static List<Assignment> parse(String option, List<String> texts) {
    Map<String, Assignment> byName = new LinkedHashMap<>();
    for (String text : texts) {
      String[] halves = text.split("=", 2);
      if (halves.length < 2 || halves[0].isBlank() || halves[1].isBlank()) {
        throw new BadInputException(
            "%s %s: write a name, = and a value, with no spaces.".formatted(option, text));
      }
      Assignment assignment = new Assignment(halves[0].strip(), halves[1].strip());
      if (THOUSANDS.matcher(assignment.value()).find()) {
        throw new BadInputException(
            "%s %s: write numbers without commas, as in 1000.".formatted(option, text));
      }
      if (byName.put(assignment.name(), assignment) != null) {
        throw new BadInputException(
            "%s %s is given twice. Keep one.".formatted(option, assignment.name()));
      }
    }
    return List.copyOf(byName.values());
  }

  /** Makes each change as {@code --set} does, and checks the result. */
  public static Scenario apply(List<Assignment> settings, Scenario base) {
    Scenario scenario = base;
    for (Assignment setting : settings) {
      scenario = scenario.with(setting.name(), setting.value());
    }
    try {
      scenario.model();
    } catch (BadInputException e) {
      // A change can break a rule that is written elsewhere, and the message would blame that file.
      if (settings.isEmpty() || String.valueOf(e.getMessage()).startsWith("--set")) {
        throw e;
      }
      String typed =
          settings.stream()
              .map(setting -> "--set " + setting.name() + "=" + setting.value())
              .collect(Collectors.joining(" "));
      throw new BadInputException(e.getMessage() + " (This is with " + typed + ".)", e);
    }
    return scenario;
  }

  /** Each cell would silently undo the {@code --set}. */
  public static void refuseVaried(List<Assignment> settings, Scenario scenario) {
    for (Assignment setting : settings) {
      for (Study.Axis axis : scenario.study().axes()) {
        if (axis.levels().stream()
            .anyMatch(level -> level.settings().containsKey(setting.name()))) {
          throw new BadInputException(
              "%s is both set and varied (%s). To hold it at one value, give --vary %s=%s and no --set."
                  .formatted(setting.name(), axis.origin(), setting.name(), setting.value()));
        }
      }
    }
  }
}
