package org.redd.scenario.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.value.BadValueException;
import org.redd.text.BadInputException;

/**
 * A scenario part of the way through being edited. Each {@code --set} is put in even if its value
 * is wrong, so that a form can show it with its message. It is for showing, and cannot be run.
 */
public final class EditedScenario {
  /**
   * Why the scenario is refused.
   *
   * @param target the setting that is to blame, if one is
   * @param path where it shows, which leaves out the cases of switches; may be empty
   */
  public record Problem(@Nullable String target, String path, String message) {}

  private final Scenario base;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, String> replaced = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private Scenario shown;

  /** Makes the changes in order, and leaves out any that changes nothing. */
  public EditedScenario(Scenario base, Map<String, String> set) {
    this.base = base;
    shown = base;
    set.forEach(this::add);
  }

  /** The keys and values, with their sources. */
  public Node.Fields values() {
    return shown.root();
  }

  /** For each setting that matters, what it replaced, as typed; empty if there was nothing. */
  public Map<String, String> replaced() {
    return replaced;
  }

  /** What is allowed but looks like a slip. */
  public List<String> cautions() {
    return shown.cautions();
  }

  /** The columns of each table that it has read. */
  public Map<String, List<String>> columns() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    shown.tables().forEach((name, table) -> columns.put(name, table.columns()));
    return columns;
  }

  /**
   * What is wrong. A check stops at the first mistake, so it is repeated without each setting that
   * it blames. A later refusal that blames none may come from leaving those out, and is not listed.
   */
  public List<Problem> problems(Consumer<Scenario> check) {
    List<Problem> found = new ArrayList<>(problems);
    Map<String, String> left = new LinkedHashMap<>(settings);
    while (true) {
      Scenario scenario = base;
      try {
        for (Map.Entry<String, String> setting : left.entrySet()) {
          scenario = scenario.with(setting.getKey(), setting.getValue());
        }
      } catch (BadInputException restsOnOneLeftOut) {
        return found;
      }
      try {
        check.accept(scenario);
        return found;
      } catch (BadInputException refusal) {
        String target = blamed(refusal, left);
        if (target != null || found.isEmpty()) {
          found.add(problem(target, refusal));
        }
        if (target == null) {
          return found;
        }
        left.keySet().removeIf(other -> (other + ".").startsWith(target + "."));
      }
    }
  }

  private void add(String target, String text) {
    replaced.put(target, "");
    try {
      Change change = Change.of(shown.root(), target, text, target, Change.Kind.SET);
      Node before = Settings.find(shown.root(), change.path());
      if (Objects.equals(typed(before), typed(change.value()))) {
        replaced.remove(target);
        return;
      }
      replaced.put(target, Objects.requireNonNullElse(typed(before), ""));
      Assignment setting = Assignment.parse("--set", List.of(target + "=" + text)).get(0);
      shown = shown.with(setting.name(), setting.value());
      settings.put(target, setting.value());
    } catch (BadInputException refusal) {
      Problem problem = problem(target, refusal);
      problems.add(
          new Problem(target, "", problem.message().replace(origin(target, text) + ": ", "")));
    }
  }

  private static @Nullable String typed(@Nullable Node value) {
    return value == null || value.isNull() ? null : Lever.text(value);
  }

  private static @Nullable String blamed(BadInputException refusal, Map<String, String> settings) {
    return settings.entrySet().stream()
        .filter(
            setting ->
                refusal instanceof BadValueException bad
                    && bad.place().origin().equals(origin(setting.getKey(), setting.getValue())))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  private static String origin(String target, String text) {
    return "--set " + target + "=" + text;
  }

  private static Problem problem(@Nullable String target, BadInputException refusal) {
    return refusal instanceof BadValueException bad
        ? new Problem(target, bad.place().path(), bad.problem())
        : new Problem(target, "", String.valueOf(refusal.getMessage()));
  }
}
