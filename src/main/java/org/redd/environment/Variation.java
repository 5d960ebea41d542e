package org.redd.environment;

/**
 * Which rates differ between trials. One that is held takes its median, and a catastrophe that is
 * held strikes only in a year when it is more likely than not.
 *
 * @param parameters the rates drawn once a trial
 * @param years the rates drawn each year
 */
public record Variation(boolean parameters, boolean years) {
  public static final Variation ALL = new Variation(true, true);
  public static final Variation NONE = new Variation(false, false);

  boolean includes(boolean yearly) {
    return yearly ? years : parameters;
  }

  Variation with(boolean yearly) {
    return new Variation(parameters || !yearly, years || yearly);
  }
}
