package org.redd.scenario.value;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record component as a key of the scenario format. Reading, validation, the JSON Schema,
 * the key reference and the report's assumptions all come from these marks.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /** One line of meaning, with the unit. */
  String value();

  Range range() default Range.INHERITED;

  /** The value when the key is left out. With none, the key is required unless it is nullable. */
  String otherwise() default "";

  /** The key's name, where Java reserves the word. */
  String name() default "";

  /** What sort of number it is, where a percentage would pass its range. */
  Scale scale() default Scale.ANY;

  /** The years in which the life cycle reads its rate. */
  YearsRead readIn() default YearsRead.EVERY_YEAR;

  /** Whether {@code "$name"} in its text stands for a lever. */
  boolean takesLevers() default false;
}
