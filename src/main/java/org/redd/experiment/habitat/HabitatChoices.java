package org.redd.experiment.habitat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Habitat;
import org.redd.scenario.Model;
import org.redd.scenario.json.Values;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Beach;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Place;

/**
 * What can be decided about a scenario's habitat: to lose, keep or restore each beach, and to take
 * each action or not. A plan is a list with one option for each choice.
 */
public final class HabitatChoices {
  private static final String ORIGIN = "the search over beaches";

  /** What is done with a beach or an action. */
  public enum Step {
    NONE,
    KEEP,
    RESTORE,
    ACT
  }

  /** One way to settle a choice. The cost is NaN when the scenario gives none. */
  public record Option(String name, Step step, double cost) {}

  /** The stock of a beach, or the settings of an action, with its options from least to most. */
  private record Choice(
      String stock, String key, Map<String, String> settings, List<Option> options) {}

  private final Scenario scenario;
  private final JsonNode stocks;
  private final List<Choice> choices = new ArrayList<>();

  public HabitatChoices(Scenario scenario) {
    this.scenario = scenario;
    stocks = scenario.toJson().path("stocks");
    Model model = scenario.model();
    for (Map.Entry<String, Stock> stock : model.stocks().entrySet()) {
      String prefix = model.stocks().size() > 1 ? stock.getKey() + "/" : "";
      for (Map.Entry<String, Beach> beach : stock.getValue().beaches().entrySet()) {
        List<Option> options = options(prefix + beach.getKey(), beach.getValue());
        choices.add(new Choice(stock.getKey(), beach.getKey(), Map.of(), options));
      }
    }
    for (Map.Entry<String, Habitat.Action> action : Habitat.of(model).actions().entrySet()) {
      String name = action.getKey();
      Option act = new Option(name, Step.ACT, costOrNaN(action.getValue().cost()));
      List<Option> options = List.of(new Option(name, Step.NONE, 0), act);
      choices.add(new Choice("", name, action.getValue().set(), options));
    }
  }

  /** The options of each choice, from least to most. The first is always to have nothing. */
  public List<List<Option>> options() {
    return choices.stream().map(Choice::options).toList();
  }

  /** Whether a plan can be carried out: two actions that set one lever are alternatives. */
  boolean allows(List<Option> plan) {
    Set<String> set = new HashSet<>();
    return IntStream.range(0, plan.size())
        .filter(i -> plan.get(i).step() == Step.ACT)
        .boxed()
        .flatMap(i -> choices.get(i).settings().keySet().stream())
        .allMatch(set::add);
  }

  /** The scenario without each beach that is ever open, by the beach's name. */
  Map<String, Scenario> closures() {
    Map<String, Scenario> closures = new LinkedHashMap<>();
    for (int i = 0; i < choices.size(); i++) {
      List<Option> options = choices.get(i).options();
      if (options.stream().anyMatch(option -> option.step() == Step.KEEP)) {
        closures.put(options.get(0).name(), withOnly(i, options.get(0)));
      }
    }
    return closures;
  }

  /** The scenario as it is, but for one option. */
  Scenario withOnly(int choice, Option option) {
    List<Option> plan =
        new ArrayList<>(Collections.nCopies(choices.size(), new Option("", Step.KEEP, 0)));
    plan.set(choice, option);
    return with(plan);
  }

  /** The scenario under a plan, which holds from the first year. */
  public Scenario with(List<Option> plan) {
    // Edited as JSON, since a dotted path cannot name a beach such as "St. Mary's".
    JsonNode edited = stocks.deepCopy();
    for (int i = 0; i < plan.size(); i++) {
      Choice choice = choices.get(i);
      Step step = plan.get(i).step();
      if (!choice.stock().isEmpty() && step != Step.KEEP) {
        if (!(edited.path(choice.stock()).path("beaches").path(choice.key())
                instanceof ObjectNode beach)
            || beach.has(Values.SWITCH)) {
          throw new Place(ORIGIN, "beaches." + choice.key())
              .error("a beach inside a \"switch\" cannot be closed. Switch its values instead.");
        }
        Beach.State state = step == Step.NONE ? Beach.State.CLOSED : Beach.State.RESTORED;
        beach.put("state", state.toString()).remove("changes");
      }
    }
    Scenario result = scenario.with("stocks", edited.toString(), ORIGIN);
    for (int i = 0; i < plan.size(); i++) {
      if (plan.get(i).step() == Step.ACT) {
        result = acting(result, choices.get(i).key(), choices.get(i).settings());
      }
    }
    return result;
  }

  /** A scenario with an action's settings. */
  static Scenario acting(Scenario scenario, String action, Map<String, String> settings) {
    Scenario result = scenario;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      result = result.with(setting.getKey(), setting.getValue(), "the action \"" + action + "\"");
    }
    return result;
  }

  private static List<Option> options(String name, Beach beach) {
    List<Option> options = new ArrayList<>(List.of(new Option(name, Step.NONE, 0)));
    double keeping = costOrNaN(beach.cost());
    if (!isAlways(beach, Beach.State.CLOSED)) {
      options.add(new Option(name, Step.KEEP, keeping));
    }
    if (!isAlways(beach, Beach.State.RESTORED)
        && (beach.restoredCapacity() != 1 || beach.restoredQuality() != 1)) {
      options.add(new Option(name, Step.RESTORE, keeping + costOrNaN(beach.restorationCost())));
    }
    return options;
  }

  private static boolean isAlways(Beach beach, Beach.State state) {
    return beach.state() == state && beach.changes().values().stream().allMatch(state::equals);
  }

  private static double costOrNaN(@Nullable Double cost) {
    return cost == null ? Double.NaN : cost;
  }
}
