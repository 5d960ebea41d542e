package org.redd.scenario.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.text.Spelling;

/** Lays a scenario over the one it extends. */
public final class Merge {
  public static final String FROM_TABLE = "fromTable";
  private static final String STRESSORS = "stressors";
  private static final String BASE = "base";

  /** A key that says what kind of thing its object is. Giving one starts the object afresh. */
  private static final Set<String> KIND_KEYS =
      Stream.concat(
              Keys.forms(Rate.class).keySet().stream(),
              Stream.of(Values.SWITCH, "rule", "constraint", "statistic", "curve", FROM_TABLE))
          .collect(Collectors.toUnmodifiableSet());

  /** Tables by age, where a leftover age from the other file would go unnoticed. */
  private static final Set<String> REPLACED_WHOLE = Set.of("maturity", "females", "males");

  /** Daily values, and the keys that describe a table of their days. */
  private static final Set<String> WATER = Set.of("river", "lake", "gravel", "flow");

  private static final Set<String> DAYS_FROM =
      Set.of("table", "column", "dateColumn", "dateOrder", "where");

  private Merge() {}

  /** Objects merge key by key, null removes a key, and anything else replaces what was there. */
  public static Node.Fields of(Node.Fields base, Node.Fields changes) {
    Map<String, Node> merged = new LinkedHashMap<>(base.fields());
    for (Map.Entry<String, Node> change : changes.fields().entrySet()) {
      String key = change.getKey();
      Node value = change.getValue();
      if (value.isNull()) {
        remove(merged, key, value);
      } else if (addsStressors(value)) {
        merged.put(key, replacing(merged.get(key), value));
      } else if (WATER.contains(key)
          && merged.get(key) instanceof Node.Fields before
          && value instanceof Node.Fields after
          && !before.has(Values.SWITCH)
          && (isGiven(after, "table") || isGiven(after, "byMonth"))) {
        merged.put(key, withNewDays(before, after));
      } else if (merged.get(key) instanceof Node.Fields before
          && value instanceof Node.Fields after
          && !REPLACED_WHOLE.contains(key)
          && Collections.disjoint(after.fields().keySet(), KIND_KEYS)
          && !(key.equals("enRoute") && after.has("model"))
          && (!before.has(Values.SWITCH) || after.has(Values.CASES))) {
        merged.put(key, of(before, after));
      } else {
        merged.put(key, value);
      }
    }
    return new Node.Fields(changes.origin(), merged);
  }

  /** What takes a value's place. Stressors with no base of their own act on the rate there. */
  public static Node replacing(@Nullable Node before, Node after) {
    if (before == null || before.isNull() || !addsStressors(after)) {
      return after;
    }
    Node.Fields added = (Node.Fields) after;
    return before instanceof Node.Fields stressed && stressed.has(STRESSORS)
        ? of(stressed, added)
        : added.with(BASE, before);
  }

  private static boolean addsStressors(Node value) {
    return value instanceof Node.Fields rate && rate.has(STRESSORS) && !rate.has(BASE);
  }

  /** Only the old table goes. The curve stays as the reference, and the trend keeps its lever. */
  private static Node.Fields withNewDays(Node.Fields base, Node.Fields changes) {
    Map<String, Node> merged = new LinkedHashMap<>(of(base, changes).fields());
    merged.keySet().removeIf(key -> DAYS_FROM.contains(key) && !changes.has(key));
    return new Node.Fields(changes.origin(), merged);
  }

  private static boolean isGiven(Node.Fields object, String key) {
    Node value = object.get(key);
    return value != null && !value.isNull();
  }

  /**
   * Refuses to remove a key that is not there: a misspelt one would leave the real one in force.
   */
  public static void remove(Map<String, Node> fields, String key, Node removal) {
    if (fields.remove(key) == null) {
      throw new Place(removal.origin(), "")
          .error(
              "there is no \"%s\" to remove. %s"
                  .formatted(key, Spelling.hint(key, fields.keySet())));
    }
  }
}
