package org.redd.scenario.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.scenario.value.Source;
import org.redd.scenario.value.Tagged;
import org.redd.scenario.value.ValueText;
import org.redd.scenario.value.YearSpan;
import org.redd.table.Table;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** Builds the scenario's records from nodes, checking every key and value against its mark. */
public final class Binder {
  private static final Map<String, Boolean> BOOLEANS =
      new TreeMap<>(Map.of("true", true, "false", false));

  private final Values values;
  private final Map<String, Table> tables;
  private final List<Bound> bound = new ArrayList<>();
  private final Set<Lever> opened = new HashSet<>();

  /**
   * A key and the value that it took.
   *
   * @param firstInside the place in {@link #bound} of the first key inside it, which come before it
   */
  public record Bound(
      String path, Key key, Object value, boolean written, List<Source> sources, int firstInside) {

    /** The value by its path, or each entry by its own if the value is a map. */
    public Map<String, Object> parts() {
      if (!(value instanceof Map<?, ?> map)) {
        return Map.of(path, value);
      }
      Map<String, Object> parts = new LinkedHashMap<>();
      map.forEach((name, part) -> parts.put(path + "." + ValueText.of(name).orElse(""), part));
      return parts;
    }
  }

  public Binder(Map<String, Lever> levers, Map<String, Table> tables) {
    this.values = new Values(levers);
    this.tables = tables;
  }

  /** For the parts of a file in which no lever or table can be named. */
  public static Binder withoutLevers() {
    return new Binder(Map.of(), Map.of());
  }

  /** Every key bound so far. */
  public List<Bound> bound() {
    return bound;
  }

  public List<Values.Use> uses() {
    return values.uses();
  }

  /** Every value bound so far, in words, with its source. */
  public List<Assumption> assumptions() {
    List<Assumption> assumptions = new ArrayList<>();
    for (int i = bound.size() - 1; i >= 0; i--) {
      Bound key = bound.get(i);
      Optional<String> words = ValueText.of(key.value());
      if (words.isPresent()) {
        assumptions.add(
            new Assumption(
                key.path(), key.key().value(), words.get(), Sources.weakest(key.sources())));
        // A rate or a small table is one assumption, not one for each of its parts.
        i = key.firstInside();
      }
    }
    Collections.reverse(assumptions);
    return assumptions;
  }

  public <T> T bind(Class<T> type, Node node, String path) {
    return type.cast(value(type, node, path, Range.ANY));
  }

  private Object value(Type type, Node written, String path, Range range) {
    Node node = values.select(written, path);
    Place place = new Place(node.origin(), path);
    Class<?> raw = Keys.raw(type);
    if (raw == double.class || raw == Double.class) {
      return values.number(node, place, range);
    } else if (raw == int.class || raw == Integer.class) {
      return values.whole(node, place, range);
    } else if (raw == boolean.class || raw == Boolean.class) {
      return values.choice(node, place, BOOLEANS);
    } else if (raw == String.class) {
      return values.text(node, place);
    } else if (raw.isEnum()) {
      return values.choice(node, place, Keys.words(raw));
    } else if (raw == Node.class) {
      return node;
    } else if (raw == Table.class) {
      return values.choice(node, place, tables);
    } else if (raw == List.class) {
      return list(Keys.argument(type, 0), node, place, range);
    } else if (raw == Rate.class && !(node instanceof Node.Fields)) {
      return rate(node, place, range);
    }
    if (!(node instanceof Node.Fields object)) {
      throw place.error("this needs keys and values inside { }.");
    }
    if (raw == Map.class) {
      return map(type, object, place, range);
    }
    return raw.isSealed() ? form(raw, object, place, range) : record(raw, object, place, range);
  }

  /** A rate written as a number, a lever or arithmetic on levers. */
  private Rate rate(Node node, Place place, Range range) {
    List<Lever> rates = node.text().isEmpty() ? List.of() : values.rateLevers(node, place);
    if (rates.isEmpty()) {
      return new Rate.Constant(place, values.number(node, place, range));
    }
    Lever lever = rates.get(0);
    if (rates.size() > 1) {
      throw place.error(
          "arithmetic can take only one lever that holds a rate. Give the others one value.");
    }
    if (!opened.add(lever)) {
      throw lever.place().error("its rate refers to itself. Write a number in its place.");
    }
    boolean bare = Values.isReference(node);
    // Draws go by path, and one covariate is the same weather for every rate that names it.
    String path = bare && range == Range.COVARIATE ? lever.place().path() : place.path();
    Rate rate = (Rate) value(Rate.class, lever.value(), path, bare ? range : Range.ANY);
    opened.remove(lever);
    lever.requireWithin(rate);
    if (bare) {
      values.uses().add(new Values.Use(node, place.path(), false));
      return rate;
    }
    return RateValues.map(rate, number -> values.number(node, place, range, number));
  }

  /** A single value stands for a list of one. */
  private List<Object> list(Type itemType, Node node, Place place, Range range) {
    if (!(node instanceof Node.Items list)) {
      return List.of(value(itemType, node, place.path(), range));
    }
    List<Object> items = new ArrayList<>();
    for (Node item : list.items()) {
      items.add(value(itemType, item, place.path() + "." + (items.size() + 1), range));
    }
    return List.copyOf(items);
  }

  private Map<Object, Object> map(Type type, Node.Fields object, Place place, Range range) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (String name : object.fields().keySet()) {
      Place at = place.inside(name);
      Node node = present(object, name, at.path());
      if (node != null) {
        Object key =
            mapKey(Keys.raw(Keys.argument(type, 0)), name, new Place(node.origin(), at.path()));
        if (map.put(key, value(Keys.argument(type, 1), node, at.path(), range)) != null) {
          throw at.error("this is given twice. Keep one.");
        }
      }
    }
    return Collections.unmodifiableMap(map);
  }

  private static Object mapKey(Class<?> type, String name, Place place) {
    if (type == YearSpan.class) {
      return YearSpan.parse(name, place);
    }
    if (name.isBlank()) {
      throw place.error("a name is empty. Give it one.");
    }
    if (type == String.class) {
      return name;
    }
    Node node = JsonReader.value(place.origin(), name);
    Values plain = new Values(Map.of());
    return type.isEnum()
        ? plain.choice(node, place, Keys.words(type))
        : plain.whole(node, place, Range.AGE);
  }

  private Object form(Class<?> sealed, Node.Fields object, Place place, Range range) {
    Map<String, Class<?>> forms = Keys.forms(sealed);
    Tagged tagged = sealed.getAnnotation(Tagged.class);
    Node tag = tagged == null ? null : object.get(tagged.value());
    if (tagged != null && tag != null) {
      Class<?> form = values.choice(tag, place.inside(tagged.value()), forms);
      return record(form, object.with(tagged.value(), null), place, range);
    }
    for (Map.Entry<String, Class<?>> form : forms.entrySet()) {
      if (tagged == null && object.has(form.getKey())) {
        return record(form.getValue(), object, place, range);
      }
    }
    List<String> known = new ArrayList<>(tagged == null ? List.of() : List.of(tagged.value()));
    forms.values().forEach(form -> known.addAll(Keys.names(form)));
    refuseUnknownKeys(object, place, known);
    String choices = String.join(", ", forms.keySet());
    throw place.error(
        tagged == null
            ? "this needs a number, or one of the keys " + choices + "."
            : "add \"" + tagged.value() + "\", which is one of " + choices + ".");
  }

  private Object record(Class<?> type, Node.Fields object, Place place, Range range) {
    refuseUnknownKeys(object, place, Keys.names(type));
    Constructor<?> constructor = Keys.constructor(type);
    Class<?>[] components = constructor.getParameterTypes();
    Iterator<Keys.Definition> keys = Keys.of(type).iterator();
    @Nullable Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      Class<?> component = components[i];
      arguments[i] =
          component == Place.class
              ? place
              : component == Range.class ? range : key(keys.next(), object, place, range);
    }
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
      throw new IllegalStateException(e);
    }
  }

  private @Nullable Object key(Keys.Definition key, Node.Fields object, Place owner, Range range) {
    String path = owner.inside(key.name()).path();
    Node node = present(object, key.name(), path);
    if (node == null && key.required()) {
      throw owner.error("\"%s\" is missing. Add it: %s.".formatted(key.name(), key.key().value()));
    }
    if (node == null && key.nullable()) {
      return null;
    }
    boolean written = node != null;
    if (node == null) {
      String text = key.key().otherwise().replace("\"\"", "");
      node = Sources.pushDown(JsonReader.value(owner.origin(), text), Source.DEFAULT);
    }
    if (key.key().takesLevers()) {
      node = values.withLevers(node, owner.inside(key.name()));
    }
    List<Source> sources = values.sources();
    int sourcesBefore = sources.size();
    int firstInside = bound.size();
    Object value = value(key.type(), node, path, key.range(range));
    List<Source> own = List.copyOf(sources.subList(sourcesBefore, sources.size()));
    bound.add(new Bound(path, key.key(), value, written, own, firstInside));
    return value;
  }

  /** A key's node, or null when the key is absent or is null, even by way of a switch. */
  private @Nullable Node present(Node.Fields object, String key, String path) {
    Node written = object.get(key);
    Node node = written == null ? null : values.select(written, path);
    return node == null || node.isNull() ? null : node;
  }

  public static void refuseUnknownKeys(Node.Fields object, Place place, List<String> known) {
    for (Map.Entry<String, Node> field : object.fields().entrySet()) {
      String key = field.getKey();
      if (!known.contains(key)) {
        Set<String> choices = new LinkedHashSet<>(known);
        choices.addAll(List.of(Sources.SOURCE, Sources.ASSUMED));
        throw new Place(field.getValue().origin(), place.path())
            .error("there is no key \"%s\" here. %s".formatted(key, Spelling.hint(key, choices)));
      }
    }
  }
}
