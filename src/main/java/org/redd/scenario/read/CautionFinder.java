package org.redd.scenario.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redd.scenario.Model;
import org.redd.scenario.caution.AgentCautions;
import org.redd.scenario.caution.Caution;
import org.redd.scenario.caution.FisheryCautions;
import org.redd.scenario.caution.IdleKeys;
import org.redd.scenario.caution.IdleValue;
import org.redd.scenario.caution.IdleYears;
import org.redd.scenario.caution.SuspectValues;
import org.redd.scenario.json.Binder;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Values;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.ValueText;

/** What looks wrong in one scenario, or in one cell of a sweep. */
final class CautionFinder {
  private final List<Caution> slips = new ArrayList<>();
  private final Map<String, Caution> withoutEffect = new LinkedHashMap<>();
  private final Set<String> acting = new HashSet<>();
  private final Map<String, Binder.Bound> keys = new HashMap<>();
  private final List<Values.Use> uses;
  private final List<IdleValue> idle;
  private final Predicate<String> simulated;

  /** The idle parts that a caution about a setting already names. */
  private final Set<IdleValue> named = new HashSet<>();

  /**
   * @param simulated whether the scenario's files use a lever in the life cycle or the metrics
   */
  CautionFinder(Model model, Binder binder, List<Change> changes, Predicate<String> simulated) {
    this.simulated = simulated;
    uses = binder.uses();
    binder.bound().forEach(key -> keys.put(key.path(), key));
    AgentCautions agents = new AgentCautions(model);
    idle =
        Stream.of(
                IdleYears.of(model, binder.bound()),
                IdleKeys.of(model, binder.bound()),
                agents.idle())
            .flatMap(List::stream)
            .toList();
    slips.addAll(agents.slips());
    slips.addAll(FisheryCautions.of(model));
    slips.addAll(SuspectValues.of(binder.bound()));
    for (int i = 0; i < changes.size(); i++) {
      check(changes.get(i), changes.subList(i + 1, changes.size()));
    }
    uses.forEach(use -> acting.add(use.path()));
    acting.addAll(keys.keySet());
    for (IdleValue part : idle) {
      acting.remove(part.path());
      Caution caution = new Caution(part.path(), "has no effect: " + part.why());
      if (part.kind() == IdleValue.Kind.MISPLACED) {
        slips.add(caution);
      } else if (part.kind() == IdleValue.Kind.DISABLED && !named.contains(part) && isMeant(part)) {
        withoutEffect.putIfAbsent(part.path(), caution);
      }
    }
  }

  /** Each is worth a warning even if no other cell has it. */
  List<Caution> slips() {
    return slips;
  }

  /** Each is worth a warning unless it acts in another cell. */
  Map<String, Caution> withoutEffect() {
    return withoutEffect;
  }

  /** The paths and the settings that can act here, named as in {@link #withoutEffect}. */
  Set<String> acting() {
    return acting;
  }

  private void check(Change change, List<Change> later) {
    Set<Node> values = Collections.newSetFromMap(new IdentityHashMap<>());
    change.value().scalars().filter(value -> !value.isNull()).forEach(values::add);
    Optional<Change> replacement =
        later.stream().filter(other -> other.replaces(change)).findFirst();
    String top = change.path().get(0);
    boolean superseded =
        replacement
            .filter(by -> by.kind() == Change.Kind.DERIVED || by.target().equals(change.target()))
            .isPresent();
    if (change.kind() == Change.Kind.DERIVED
        || values.isEmpty()
        || top.equals(Study.KEY)
        || change.target().startsWith(Scenario.LEVERS + ".")
        || superseded) {
      return;
    }
    // A lever that is cut off from the fish does not act merely by converting a unit of habitat.
    boolean ofFish = top.equals(Scenario.LEVERS) && simulated.test(change.target());
    List<String> paths =
        uses.stream()
            .filter(use -> values.contains(use.value()))
            .map(Values.Use::path)
            .filter(path -> !(ofFish && IdleValue.isWithin(path, RateLevers.HABITAT)))
            .toList();
    String name = change.kind() + " " + change.target();
    if (paths.stream().anyMatch(path -> idleAt(path).isEmpty())) {
      acting.add(name);
      return;
    }
    String why;
    if (!paths.isEmpty()) {
      if (paths.stream()
          .allMatch(path -> idleAt(path).orElseThrow().kind() == IdleValue.Kind.MISPLACED)) {
        // Its years are named already.
        return;
      }
      paths.forEach(path -> idleAt(path).ifPresent(named::add));
      IdleValue part = idleAt(paths.get(0)).orElseThrow();
      why = (top.equals(Scenario.LEVERS) ? " on " + part.path() : "") + ": " + part.why();
    } else if (replacement.isPresent()) {
      why = ": %s replaces it. Keep one of the two.".formatted(replacement.get().target());
    } else {
      why =
          " with the other levers as they are: it feeds only a case that is not chosen, or a"
              + " path that is itself set or varied. Change that, or leave this one out.";
    }
    String verb = change.kind() == Change.Kind.VARIED ? "varied" : "set";
    withoutEffect.put(
        name, new Caution(change.target(), "is " + verb + ", but has no effect" + why));
  }

  private Optional<IdleValue> idleAt(String path) {
    return idle.stream().filter(part -> part.covers(path)).findFirst();
  }

  /**
   * Whether a key was written in order to act. It was not if it has its default, or if both it and
   * what disables it are levers: the scenario then offers a choice.
   */
  private boolean isMeant(IdleValue part) {
    Binder.Bound key = keys.get(part.path());
    boolean given =
        key == null
            ? uses.stream().anyMatch(use -> part.covers(use.path()))
            : key.written()
                && !ValueText.of(key.value()).equals(Optional.of(key.key().otherwise()));
    return given && !(isLevered(part.path()) && isLevered(part.cause()));
  }

  private boolean isLevered(String path) {
    return uses.stream().anyMatch(use -> use.ofLever() && IdleValue.isWithin(use.path(), path));
  }
}
