package org.redd.scenario.fishery;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.table.WrittenDate;

/**
 * A fishery on returning adults, or at sea. Its rule sees the forecast of its stocks' combined run.
 */
public record Fishery(
    Place place,
    @Key("The stocks it catches; all if left out") @Nullable List<String> stocks,
    @Key("How its harvest rate is set") HarvestRule harvest,
    @Key(
            value = "The highest harvest rate that the rule may set",
            range = Range.PROPORTION,
            otherwise = "1")
        Rate cap,
    @Key(
            value = "The forecast over the true run",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate forecastError,
    @Key(
            value = "What is taken from the true run: the rate set, or the catch set",
            otherwise = "rate")
        Takes takes,
    @Key(
            value = "Whether its catch counts as terminal, in the river, and not as ocean catch",
            otherwise = "false")
        boolean terminal,
    @Key("Its season: the rate applies to the agents that pass then, and to no others")
        @Nullable Opening open,
    @Key("Its selection by length: the rate is then the mean over a year's agents")
        @Nullable Selectivity selectivity,
    @Key(
            value =
                "Whether it keeps only marked fish: the rate is then the share of hatchery fish kept",
            otherwise = "false")
        boolean markSelective,
    @Key(
            value = "Share of released fish that die, if it is mark-selective",
            range = Range.PROPORTION)
        @Nullable Rate releaseMortality,
    @Key(
            value =
                "The most times that it hooks a fully vulnerable fish, on average, if it is mark-selective",
            range = Range.POSITIVE,
            otherwise = "5")
        double maxEffort,
    @Key(
            value = "How readily each age is hooked; an age left out never is",
            range = Range.PROPORTION)
        @Nullable Map<Integer, Double> vulnerability,
    @Key(
            value =
                "Whether it fishes at sea, before the year's fish mature: the rate is then in adult equivalents",
            otherwise = "false")
        boolean immature) {

  /** The days on which a fishery is open, both included. */
  public record Opening(
      Place place,
      @Key(value = "The first day", range = Range.DAY_OF_YEAR) int from,
      @Key(value = "The last day", range = Range.DAY_OF_YEAR) int to) {
    public Opening {
      if (to < from) {
        throw place.error(
            "it closes on day %s (%s), before it opens on day %s (%s). Put \"to\" at or after \"from\"; for no fishing, set the rate to 0."
                .formatted(
                    to,
                    WrittenDate.inWords(Math.min(to, WrittenDate.DAYS)),
                    from,
                    WrittenDate.inWords(Math.min(from, WrittenDate.DAYS))));
      }
    }
  }

  /** A logistic curve of the chance of being caught against length. */
  public record Selectivity(
      Place place,
      @Key(
              value = "The length at which the chance is half its highest, in mm",
              range = Range.LENGTH)
          double length50,
      @Key(
              value =
                  "The length at which it is 95%, in mm; under length50 if small fish are taken",
              range = Range.LENGTH)
          double length95) {
    public Selectivity {
      if (length50 == length95) {
        throw place.error("give two different lengths.");
      }
    }
  }

  public Fishery {
    if (stocks != null && stocks.isEmpty()) {
      throw place.error("it catches no stocks. Name some, or remove \"stocks\" to catch all.");
    }
    if (markSelective && releaseMortality == null) {
      throw place.error(
          "a mark-selective fishery needs \"releaseMortality\". Give the share of released fish that die, such as 0.1.");
    }
    if (vulnerability != null && vulnerability.values().stream().allMatch(share -> share == 0)) {
      throw place
          .inside("vulnerability")
          .error("no age can be caught. Give one a value above 0, as in {\"3\": 0.5, \"4\": 1}.");
    }
    if (immature && (terminal || open != null || selectivity != null)) {
      throw place.error(
          "\"%s\" is for returning adults, and this fishery takes immature fish. Remove one of the two."
              .formatted(terminal ? "terminal" : open != null ? "open" : "selectivity"));
    }
    if ((markSelective || immature) && harvest.aimsAtSpawners()) {
      throw place
          .inside("harvest")
          .error(
              "the rule %s aims to leave a number of spawners, but with \"%s\" the rate is not a share of the whole run. Use fixedRate, fixedCatch or sliding."
                  .formatted(ruleName(harvest), markSelective ? "markSelective" : "immature"));
    }
  }

  private static String ruleName(HarvestRule rule) {
    return Keys.forms(HarvestRule.class).entrySet().stream()
        .filter(form -> form.getValue().isInstance(rule))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  /** Whether it selects by mark or by age, or takes immature fish. */
  public boolean isSelective() {
    return markSelective || vulnerability != null || immature;
  }

  /** What a fishery holds to when its forecast was wrong. */
  public enum Takes {
    RATE,
    CATCH
  }
}
