package org.redd.scenario.stock;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearsRead;

/** One population and its life cycle. A fish's age is the year less the year it was spawned. */
public record Stock(
    Place place,
    @Key("What a fish of this stock is, where that differs from the scenario's resolution")
        @Nullable Resolution resolution,
    @Key("The management group that it belongs to") @Nullable String group,
    @Key(
            value = "The share of its group's en-route loss that it suffers",
            range = Range.PROPORTION,
            otherwise = "1")
        double enRouteExposure,
    @Key(
            value = "Named numbers of fish that metrics and harvest rules can refer to",
            range = Range.COUNT,
            otherwise = "{}")
        Map<String, Double> benchmarks,
    @Key(value = "The fish alive in June of the first year, by stock type", otherwise = "{}")
        Map<StockType, Initial> initial,
    @Key(
            value = "Observed counts, which replace the simulated fish in their years",
            otherwise = "{}")
        History history,
    @Key(value = "Spawning and incubation", otherwise = "{}") Spawning spawning,
    @Key(value = "The spawning beaches, by name; one without limit if left out", otherwise = "{}")
        Map<String, Beach> beaches,
    @Key("A stock-recruit curve, in place of eggs and their survival")
        @Nullable Recruitment recruitment,
    @Key(value = "Rearing in fresh water", otherwise = "{}") Lake lake,
    @Key(value = "Passage between the lake and the sea", otherwise = "{}") Outlet outlet,
    @Key(
            value = "Freshwater stages with a Beverton-Holt productivity and capacity, by name",
            otherwise = "{}")
        Map<String, FreshwaterStage> stages,
    @Key("Life at sea") Ocean ocean,
    @Key("Releases of hatchery fish whose parents are not simulated")
        @Nullable StockingPlan stocking,
    @Key("Adults taken at the fence for a hatchery") @Nullable Broodstock broodstock,
    @Key("The hatchery that spawns the broodstock and rears their young")
        @Nullable Hatchery hatchery,
    @Key(
            value =
                "Share of its hatchery fish that carry a mark, by year of sea entry; all if left out",
            readIn = YearsRead.ALL_BUT_LAST,
            range = Range.PROPORTION)
        @Nullable Rate markRate,
    @Key(
            value = "Share of the marked adults removed at a weir, after any broodstock are taken",
            range = Range.PROPORTION)
        @Nullable Rate weirRemoval,
    @Key("A predator population that eats the juveniles in the lake") @Nullable Predators predators,
    @Key(value = "Catastrophes, by name", otherwise = "{}") Map<String, Catastrophe> catastrophes,
    @Key("Domestication, and among individuals and agents pedigree genetics")
        @Nullable Genetics genetics,
    @Key(value = "Days, water and bodies, at the agent resolution", otherwise = "{}")
        Mechanisms agents,
    @Key("How its Wild Salmon Policy rapid status is judged each year")
        @Nullable StatusSettings status,
    @Key("How managers count it, for rates that go by their belief; it needs \"status\"")
        @Nullable Monitoring monitoring) {

  private static final int MOST_BEACHES = 100;

  public Stock {
    MechanismRules.check(agents, spawning, beaches, recruitment, ocean, hatchery);
    FreshwaterStage.check(stages, lake, recruitment, agents);
    if (status != null) {
      status.requireFitting(ocean);
    }
    if (monitoring != null) {
      monitoring.requireFitting(status);
    }
    int youngest = ocean.youngestAge();
    if (youngest <= lake.smoltAge()) {
      throw ocean
          .place()
          .error(
              "fish mature at age %s but reach the sea at age %s. Lower lake.smoltAge or mature later."
                  .formatted(youngest, lake.smoltAge()));
    }
    for (Initial fish : initial.values()) {
      for (int age : fish.ages()) {
        if (age > ocean.oldestAge()) {
          throw fish.place()
              .error(
                  "no fish lives to age %s, as all mature by %s."
                      .formatted(age, ocean.oldestAge()));
        }
      }
    }
    if (stocking != null && stocking.fedFry() != null && lake.smoltAge() < 2) {
      throw place.error(
          "stocked fry stay a winter, so lake.smoltAge must be 2 or more. Or stock smolts.");
    }
    boolean lays = spawning.eggsPerFemale() != null && spawning.eggSurvival() != null;
    boolean mentionsEggs = spawning.eggsPerFemale() != null || spawning.eggSurvival() != null;
    if (recruitment == null ? !lays : mentionsEggs) {
      throw place.error(
          "give either spawning.eggsPerFemale with spawning.eggSurvival, or a \"recruitment\" curve.");
    }
    if (beaches.size() > MOST_BEACHES) {
      throw place.inside("beaches").error("give at most " + MOST_BEACHES + " beaches.");
    }
    for (Beach beach : beaches.values()) {
      if (recruitment != null && beach.eggSurvival() != null) {
        throw beach
            .place()
            .error(
                "a stock with a recruitment curve has no egg survival. Give a relative \"quality\".");
      }
    }
    for (Catastrophe catastrophe : catastrophes.values()) {
      Set<Catastrophe.Victims> victims = catastrophe.severity().keySet();
      boolean adultsOnly = recruitment != null && recruitment.gives() == Recruitment.Gives.ADULTS;
      if ((recruitment != null && victims.contains(Catastrophe.Victims.EGGS))
          || (adultsOnly
              && (victims.contains(Catastrophe.Victims.FRY)
                  || victims.contains(Catastrophe.Victims.SMOLTS)))) {
        throw catastrophe
            .place()
            .error("it strikes a stage that the recruitment curve skips. Name a later stage.");
      }
    }
    if (hatchery != null
        && hatchery.crosses() == Hatchery.Crosses.MINIMUM_KINSHIP
        && genetics == null) {
      throw place.error("crosses by minimum kinship need a pedigree. Add \"genetics\": {}.");
    }
    boolean hasReleaseTarget = hatchery != null && hatchery.releaseTarget() != null;
    if (broodstock != null && broodstock.limit() == null && !hasReleaseTarget) {
      throw broodstock
          .place()
          .error("\"limit\" is missing. Give it, or a \"releaseTarget\" in the hatchery.");
    }
    if (hasReleaseTarget && (broodstock == null || spawning.femaleShare() == 0)) {
      throw place.error(
          "the hatchery's \"releaseTarget\" cannot be met with no females. Give \"broodstock\", and a femaleShare above 0.");
    }
    if (hatchery == null && history.hasHatcheryCounts()) {
      throw place
          .inside("history")
          .error("there are counts in a hatchery, but no \"hatchery\". Add one.");
    }
  }

  /** Whether it has marks, targets or removals, and so reports on them. */
  public boolean hasManagedHatchery() {
    return markRate != null
        || weirRemoval != null
        || (hatchery != null && hatchery.releaseTarget() != null)
        || (broodstock != null
            && (broodstock.pnobTarget() != null || broodstock.hatcheryReturn() != null));
  }

  /** The age that no fish outlives, at sea or in captivity. */
  public int oldestAge() {
    Hatchery.Captive captive = hatchery == null ? null : hatchery.captive();
    return Math.max(
        ocean.oldestAge(), captive == null ? 0 : Collections.max(captive.maturity().keySet()));
  }

  /** The youngest age at which a fish can spawn. */
  public int youngestAge() {
    int atSea = ocean.youngestAge();
    Hatchery.Captive captive = hatchery == null ? null : hatchery.captive();
    return captive == null ? atSea : Math.min(atSea, Collections.min(captive.maturity().keySet()));
  }

  /** Whether the outcome depends on which fish is which, so that counts alone cannot give it. */
  public boolean needsIndividuals() {
    return genetics != null
        && (genetics.lethalEquivalents() > 0
            || (hatchery != null && hatchery.crosses() == Hatchery.Crosses.MINIMUM_KINSHIP));
  }

  /** Whether genes change survival or mating, as opposed to being measured only. */
  public boolean genesAct() {
    return needsIndividuals() || domestication() != null;
  }

  /** Whether domestication costs each brood by its mean, which is the same model with no genes. */
  public boolean losesFitnessByBrood() {
    return domestication() != null && domestication().fitnessLoss() != null;
  }

  public Genetics.@Nullable Domestication domestication() {
    return genetics == null ? null : genetics.domestication();
  }

  /** The fish of one stock type at the start. */
  public record Initial(
      Place place,
      @Key(value = "Females at the start, by age", range = Range.COUNT)
          Map<Integer, Double> females,
      @Key(
              value = "Males at the start, by age; as many as females if left out",
              range = Range.COUNT)
          @Nullable Map<Integer, Double> males) {

    public SortedSet<Integer> ages() {
      SortedSet<Integer> ages = new TreeSet<>(females.keySet());
      ages.addAll(malesByAge().keySet());
      return ages;
    }

    public Map<Integer, Double> malesByAge() {
      return males == null ? females : males;
    }
  }

  /** Whether it has any of its own. Others can be brought to it, or stray. */
  public boolean hasHatcheryFish() {
    return hatchery != null || stocking != null || hasCounted(StockType.HATCHERY);
  }

  /** Whether it starts with fish of a type, or has real counts of them. */
  public boolean hasCounted(StockType type) {
    return initial.containsKey(type)
        || history.spawners().containsKey(type)
        || history.smolts().containsKey(type);
  }
}
