package org.redd.scenario.caution;

import static java.util.Objects.requireNonNull;
import static org.redd.table.WrittenDate.inWords;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.agent.DailyValue;
import org.redd.scenario.agent.Heat;
import org.redd.scenario.agent.Length;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.agent.Timing;
import org.redd.scenario.agent.Water;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.Transfer;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.table.DailyColumn;
import org.redd.text.Numbers;

/** Finds what is given to agents and cannot act, and says how their daily tables were read. */
public final class AgentCautions {
  /** A normal draw is this many SDs above its mean about once in a thousand. */
  private static final double RARE = 3;

  private static final double MANY_FISH = 0.05;

  private final Model model;
  private final List<IdleValue> idle = new ArrayList<>();
  private final List<Caution> slips = new ArrayList<>();

  public AgentCautions(Model model) {
    this.model = model;
    model.stocks().values().forEach(this::stock);
    model.transfers().values().forEach(this::transfer);
    model.fisheries().values().forEach(fishery -> fishery(fishery, caught(fishery, null)));
    model
        .groups()
        .forEach((name, group) -> fishery(group.fishery(), caught(group.fishery(), name)));
  }

  public List<IdleValue> idle() {
    return idle;
  }

  public List<Caution> slips() {
    return slips;
  }

  private void stock(Stock stock) {
    Mechanisms agents = stock.agents();
    Water water = agents.water();
    water(water.river(), agents.heat() != null, "heat");
    water(water.lake(), agents.heat() != null, "heat");
    water(water.gravel(), agents.incubation() != null, "incubation");
    water(water.flow(), agents.waiting() != null, "waiting");
    Timing timing = agents.timing();
    if (timing != null && timing.run().sd() == 0) {
      disabled(
          timing.place(),
          "heritability",
          "run.sd",
          "every fish has the same run day. Raise \"run.sd\".");
    }
    Length length = agents.length();
    if (length != null && length.sd() == 0) {
      disabled(
          length.place(),
          "heritability",
          "sd",
          "all fish of an age have the same length. Raise \"sd\".");
    }
    if (timing != null && agents.waiting() != null && water.flow() != null) {
      waiting(agents.place().inside("waiting.flow"), agents.waiting().flow(), water.flow(), timing);
    }
    if (timing != null) {
      season(timing.place().inside("run"), timing.startingRun());
      season(timing.place().inside("spawning"), timing.spawning());
      if (agents.heat() != null) {
        heat(agents.heat(), water, timing, stock.spawning().preSpawnMortality());
      }
    }
  }

  private void season(Place at, Timing.Season days) {
    NormalDistribution spread = new NormalDistribution(null, days.day(), Math.max(days.sd(), 1e-9));
    double outside = 1 - spread.probability(Timing.FIRST_DAY - 0.5, Timing.LAST_DAY + 0.5);
    if (outside > MANY_FISH) {
      slips.add(
          new Caution(
              at.path(),
              ("puts %s%% of the fish before 3 April or after 30 January, where the model has no adults."
                      + " They are moved to those two days, and meet the fishery, the water and each other there.")
                  .formatted(Math.round(100 * outside))));
    }
  }

  /** Heat that is scaled down to a low mortality makes warm water look harmless. */
  private void heat(Heat heat, Water water, Timing timing, Rate mortality) {
    int up = (int) timing.run().day() + timing.daysToMouth();
    double degreeDays = 0;
    for (int day = up; day < timing.spawning().day(); day++) {
      DailyValue in =
          requireNonNull(day < up + timing.daysInRiver() ? water.river() : water.lake());
      degreeDays +=
          Math.max(0, in.referenceOn(model.years().reported().first(), day) - heat.above());
    }
    double usual = RateValues.central(mortality).average().orElse(1);
    if (usual == 0 || heat.risk(degreeDays) > usual) {
      slips.add(
          new Caution(
              heat.place().path(),
              ("is scaled down to kill no more than spawning.preSpawnMortality, %s, in the reference water, where an average fish gathers %s degree-days."
                      + " So warmer water may add few deaths or none. Check that mortality, \"onset\" and \"above\".")
                  .formatted(Numbers.plain(usual, 2), Math.round(degreeDays))));
    }
  }

  /** A fish may wait at the mouth until the run spawns. */
  private void transfer(Transfer transfer) {
    Mechanisms agents = requireNonNull(model.stocks().get(transfer.from())).agents();
    Timing timing = agents.timing();
    if (transfer.fish() == Transfer.Cargo.BROODSTOCK
        && agents.waiting() != null
        && timing != null
        && timing.spawning().day() + timing.daysInRiver() >= Transfer.BROODSTOCK_DAY) {
      slips.add(
          new Caution(
              transfer.place().path(),
              ("moves broodstock on 14 November. Fish of %s that low water holds back until then"
                      + " are not moved, so a dry year may send few or none. To send a share of the whole brood, move eggs.")
                  .formatted(transfer.from())));
    }
  }

  private void water(@Nullable DailyValue value, boolean used, String mechanism) {
    if (value == null) {
      return;
    }
    if (!used) {
      idle.add(
          new IdleValue(
              value.place().path(),
              IdleValue.Kind.DISABLED,
              "it acts on fish only through \"%s\". Add that to \"agents\", or remove this."
                  .formatted(mechanism),
              ""));
    } else if (value.daySd() == 0) {
      disabled(value.place(), "autocorrelation", "daySd", "\"daySd\" is 0. Raise it.");
    }
    value.measured().ifPresent(days -> table(value, days));
  }

  private void table(DailyValue value, DailyColumn days) {
    List<String> notes = new ArrayList<>(days.notes());
    long measured = model.years().simulated().stream().filter(days::covers).count();
    boolean varies = value.yearSd() > 0 || value.daySd() > 0;
    if (measured > 0 && varies) {
      notes.add(
          "\"yearSd\" and \"daySd\" add chance to the measured days too; set them to 0 to keep those as measured.");
    } else if (measured == 0 && days.isDated()) {
      notes.add("It has none of the simulated years, so all of them take the mean season.");
    }
    if (!notes.isEmpty()) {
      slips.add(
          new Caution(
              value.place().path(),
              "is read from %s. %s".formatted(value.table(), String.join(" ", notes))));
    }
  }

  private void waiting(Place at, double needed, DailyValue flow, Timing timing) {
    int first = timing.firstAtMouth();
    int last =
        (int) Math.max(timing.spawning().day(), timing.startingRun().last() + timing.daysToMouth());
    double highest =
        model.years().simulated().stream()
            .mapToDouble(
                year ->
                    IntStream.rangeClosed(first, last)
                        .mapToDouble(day -> flow.on(year, day))
                        .max()
                        .orElse(0))
            .max()
            .orElseThrow();
    double chance = StrictMath.exp(RARE * Math.hypot(flow.yearSd(), flow.daySd()));
    double rare = highest * chance * flow.factor() + Math.max(0, flow.trend());
    if (rare < needed) {
      slips.add(
          new Caution(
              at.path(),
              "is %s m³/s, but from %s to %s the flow hardly ever passes %s, so next to no adults get up the river. Check the units of both."
                  .formatted(
                      Numbers.plain(needed),
                      inWords(first),
                      inWords(last),
                      Numbers.plain(rare, 2))));
    }
  }

  private List<Mechanisms> caught(Fishery fishery, @Nullable String group) {
    return FisheryCautions.caught(model, fishery, group).stream().map(Stock::agents).toList();
  }

  private void fishery(Fishery fishery, List<Mechanisms> stocks) {
    Fishery.Opening open = fishery.open();
    List<Timing.Season> runs =
        stocks.stream()
            .map(Mechanisms::timing)
            .filter(Objects::nonNull)
            .map(Timing::startingRun)
            .toList();
    if (open != null
        && !runs.isEmpty()
        && runs.stream().allMatch(run -> open.to() < run.first() || open.from() > run.last())) {
      slips.add(
          new Caution(
              open.place().path(),
              "is from %s to %s, but 99%% of the run passes from %s to %s, so next to no fish are caught. Check the dates."
                  .formatted(
                      inWords(open.from()),
                      inWords(open.to()),
                      inWords(runs.get(0).first()),
                      inWords(runs.get(0).last()))));
    }
    if (fishery.selectivity() != null
        && stocks.stream()
            .map(Mechanisms::length)
            .allMatch(
                length ->
                    length != null
                        && length.sd() == 0
                        && length.byAge().values().stream().distinct().count() == 1)) {
      disabled(
          fishery.place(),
          "selectivity",
          "",
          "every fish has the same length. Raise \"length.sd\".");
    }
  }

  private void disabled(Place owner, String key, String cause, String why) {
    idle.add(
        new IdleValue(
            owner.inside(key).path(), IdleValue.Kind.DISABLED, why, owner.inside(cause).path()));
  }
}
