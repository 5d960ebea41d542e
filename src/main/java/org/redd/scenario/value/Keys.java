package org.redd.scenario.value;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks up the scenario format in the records that hold it. */
public final class Keys {
  // Reflection is slow, and a sweep binds the scenario once for each cell.
  private static final Map<Class<?>, List<Definition>> DEFINITIONS = new ConcurrentHashMap<>();
  private static final Map<Class<?>, List<String>> NAMES = new ConcurrentHashMap<>();
  private static final Map<Class<?>, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();
  private static final Map<Class<?>, Map<String, Class<?>>> FORMS = new ConcurrentHashMap<>();
  private static final Map<Class<?>, Map<String, Object>> WORDS = new ConcurrentHashMap<>();

  /** A key as its record declares it. */
  public record Definition(String name, Key key, Type type, boolean nullable) {
    public boolean required() {
      return !nullable && key.otherwise().isEmpty();
    }

    public Range range(Range enclosing) {
      return key.range() == Range.INHERITED ? enclosing : key.range();
    }
  }

  private Keys() {}

  public static List<Definition> of(Class<?> record) {
    return DEFINITIONS.computeIfAbsent(record, Keys::findDefinitions);
  }

  public static List<String> names(Class<?> record) {
    return NAMES.computeIfAbsent(record, type -> of(type).stream().map(Definition::name).toList());
  }

  /** The constructor that takes every component of a record. */
  public static Constructor<?> constructor(Class<?> record) {
    return CONSTRUCTORS.computeIfAbsent(record, Keys::findConstructor);
  }

  /** The forms of a sealed type by the word that selects each: its tag, or else its first key. */
  public static Map<String, Class<?>> forms(Class<?> sealed) {
    return FORMS.computeIfAbsent(sealed, Keys::findForms);
  }

  private static Map<String, Class<?>> findForms(Class<?> sealed) {
    // Sorted, as the order of permitted subclasses differs between builds.
    Map<String, Class<?>> forms = new TreeMap<>();
    for (Class<?> form : sealed.getPermittedSubclasses()) {
      String name = form.getSimpleName();
      if (sealed.isAnnotationPresent(Tagged.class)) {
        forms.put(Character.toLowerCase(name.charAt(0)) + name.substring(1), form);
      } else if (!of(form).isEmpty()) {
        forms.put(of(form).get(0).name(), form);
      }
    }
    return Collections.unmodifiableMap(forms);
  }

  /** An enum's constants by their words. */
  public static Map<String, Object> words(Class<?> enumeration) {
    return WORDS.computeIfAbsent(enumeration, Keys::findWords);
  }

  private static Map<String, Object> findWords(Class<?> enumeration) {
    Map<String, Object> words = new LinkedHashMap<>();
    for (Object constant : enumeration.getEnumConstants()) {
      words.put(word((Enum<?>) constant), constant);
    }
    return Collections.unmodifiableMap(words);
  }

  /** ANY_YEAR is written anyYear; the field's own abbreviations keep their capitals. */
  public static String word(Enum<?> constant) {
    if (Set.of("P_HOS", "P_NOB", "PNI").contains(constant.name())) {
      return constant.name().replace("P_", "p");
    }
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT))
        .replace("PHos", "PHOS");
  }

  public static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  public static Type argument(Type type, int index) {
    return ((ParameterizedType) type).getActualTypeArguments()[index];
  }

  private static Constructor<?> findConstructor(Class<?> record) {
    Class<?>[] types =
        Arrays.stream(record.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return record.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Definition> findDefinitions(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .filter(component -> component.isAnnotationPresent(Key.class))
        .map(Keys::define)
        .toList();
  }

  private static Definition define(RecordComponent component) {
    Key key = component.getAnnotation(Key.class);
    return new Definition(
        key.name().isEmpty() ? component.getName() : key.name(),
        key,
        component.getGenericType(),
        component.getAnnotatedType().isAnnotationPresent(Nullable.class));
  }
}
