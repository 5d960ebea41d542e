package org.redd.scenario.agent;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;

/** What makes a fish's days, place and body matter. Each is off unless it is given. */
public record Mechanisms(
    Place place,
    @Key("Each adult's own run day and spawning day, and the smolts' season")
        @Nullable Timing timing,
    @Key(value = "Daily temperature and flow", otherwise = "{}") Water water,
    @Key("Adults wait at the river's mouth for enough flow, among seals and otters")
        @Nullable Waiting waiting,
    @Key("Degree-days from river entry raise the risk of dying unspawned") @Nullable Heat heat,
    @Key("A female spawns only if a male is on her beach while she waits") @Nullable Mates mates,
    @Key("Females compete for redd sites; a beach's capacity is its number of sites")
        @Nullable ReddSites redds,
    @Key("The fry of each redd emerge when the gravel has been warm enough")
        @Nullable Development incubation,
    @Key("Smolts are smaller in a full lake, and small ones survive worse at sea")
        @Nullable Growth growth,
    @Key("Each adult's length, and the eggs that go with it") @Nullable Length length) {

  private static final Place NOWHERE = new Place("", "agents");

  /** Every mechanism off. */
  public static final Mechanisms NONE =
      new Mechanisms(
          NOWHERE,
          null,
          new Water(null, null, null, null),
          null,
          null,
          null,
          null,
          null,
          null,
          null);

  public Mechanisms {
    require(place, "waiting", waiting, "timing", timing);
    require(place, "waiting", waiting, "water.flow", water.flow());
    require(place, "heat", heat, "timing", timing);
    require(place, "heat", heat, "water.river", water.river());
    require(place, "heat", heat, "water.lake", water.lake());
    require(place, "mates", mates, "timing", timing);
    require(place, "redds", redds, "mates", mates);
    require(place, "incubation", incubation, "timing", timing);
    require(place, "incubation", incubation, "water.gravel", water.gravel());
    if (mates != null && mates.lengthExponent() > 0) {
      require(place, "mates.lengthExponent", mates, "length", length);
    }
    if (timing != null) {
      WaterNeeds.check(timing, water, waiting, heat, incubation);
    }
  }

  /** The keys of those that are on. Water alone changes no fish, and is not among them. */
  public List<String> names() {
    List<String> keys =
        List.of("timing", "waiting", "heat", "mates", "redds", "incubation", "growth", "length");
    List<@Nullable Record> given =
        Arrays.asList(timing, waiting, heat, mates, redds, incubation, growth, length);
    return keys.stream().filter(key -> given.get(keys.indexOf(key)) != null).toList();
  }

  private static void require(
      Place place, String key, @Nullable Record given, String neededKey, @Nullable Record needed) {
    if (given != null && needed == null) {
      throw place
          .inside(key)
          .error(
              "this needs %s. Add that, or remove this.".formatted(place.inside(neededKey).path()));
    }
  }
}
