package org.redd.environment;

/**
 * Which rates differ between trials. One that is held takes its median, and a catastrophe that is
 * held strikes only in a year when it is more likely than not.
 *
 * @param parameters the rates drawn once a trial
 * @param years the rates drawn each year
 */
public record RateVariation(boolean parameters, boolean years) {
  public static final RateVariation ALL = new RateVariation(true, true);
  public static final RateVariation NONE = new RateVariation(false, false);
}
