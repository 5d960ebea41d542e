package org.redd.scaffold;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.redd.fit.data.Heading;
import org.redd.fit.data.StockRecord;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.value.Keys;
import org.redd.text.Numbers;
import org.redd.text.Resources;

/** Writes a commented scenario for a fitted stock. */
final class FittedScenario {
  private static final int HORIZON = 40;
  private static final int LARKIN_LAGS = 3;
  private static final int USUAL_AGE = 4;

  /** Above this many spawners, following each one costs time and changes nothing. */
  private static final double MANY_SPAWNERS = 100_000;

  /** What {@code from-fit.mustache} reads. Its strings are already JSON. */
  record View(
      int formatVersion,
      String title,
      String description,
      List<String> caveats,
      int firstYear,
      int lastObserved,
      int reportFrom,
      int lastYear,
      String resolution,
      String marineSurvival,
      long goal,
      String stock,
      String dataSource,
      List<String> leadIn,
      String fitSource,
      String curve,
      String error,
      String gives,
      String posterior,
      String posteriorStock,
      String model,
      long fishPerUnit,
      String effectiveShare,
      String runShares,
      String maturity,
      String ageSource,
      int generation,
      String goalYears,
      String carried) {}

  private final SavedFit fit;
  private final StockRecord record;
  private final long fishPerUnit;
  private final double marineSurvival;
  private final double spawnerShare;
  private final int recruitsPerCounted;
  private final NavigableMap<Integer, Double> ages = new TreeMap<>();
  private final String ageSource;
  private final CarriedState carried;
  private final List<String> caveats = new ArrayList<>();

  FittedScenario(SavedFit fit, StockFacts facts) {
    this.fit = fit;
    record = fit.record();
    fishPerUnit = facts.fishPerUnit(record);
    marineSurvival = facts.marineSurvival(record);
    spawnerShare = facts.spawnerShare(record);
    recruitsPerCounted = facts.recruitsPerCounted(record);
    carried =
        new CarriedState(
            fit.draws(),
            fit.curve(),
            record.broods().step(),
            record.spawners().lastKey() + HORIZON);
    caveats.addAll(carried.caveats());
    caveats.add(
        (carried.caveats().isEmpty()
                ? "The future is taken to be like the fitted years, with"
                : "There is")
            + " no fishing unless harvestRate is set. The limits for viability are assumed.");
    caveats.add(BacktestCaveat.of(fit, record.broods().stock()));
    noteSpawners(record.spawnersHeading(), facts.spawnerShare() != null);
    ageSource = chooseAges(facts.ageShares());
    if (!fit.says("converged")) {
      caveats.add(
          "The fit did not converge, so its draws may not be the posterior. See its report.");
    }
    if (!fit.says("capacityKnown")) {
      caveats.add(
          "The data show no clear density dependence, so how large the stock can grow is poorly known.");
    }
  }

  /** What the user should know about it, once its text has been made. */
  List<String> caveats() {
    return caveats;
  }

  String text(Path file, String name) {
    int last = record.spawners().lastKey();
    int first = last + 1 - ages.lastKey() - (fit.model().startsWith("larkin") ? LARKIN_LAGS : 0);
    List<String> leadIn = IntStream.rangeClosed(first, last).mapToObj(this::leadInYear).toList();
    int generation = Collections.max(ages.entrySet(), Map.Entry.comparingByValue()).getKey();
    String source = Path.of(fit.fit().data().name().replace('\\', '/')).getFileName().toString();
    Path posterior =
        requireNonNull(file.toAbsolutePath().normalize().getParent())
            .relativize(fit.posterior().toAbsolutePath().normalize());
    return Resources.fillUnescaped(
        "/org/redd/scaffold/from-fit.mustache",
        new View(
            ScenarioReader.FORMAT_VERSION,
            Templates.quoted(name),
            Templates.quoted(
                "%s, projected for %s years with the %s curve fitted to %s."
                    .formatted(fit.stock(), HORIZON, fit.model(), source)),
            caveats.stream().map(Templates::quoted).toList(),
            first,
            last,
            last + 1,
            last + HORIZON,
            // With drift, or a rho near 1, some trials grow too large to follow fish by fish.
            !carried.keys().isEmpty()
                    || fish(Collections.max(record.spawners().values())) > MANY_SPAWNERS
                ? "cohort"
                : "individual",
            marineSurvival < 1 ? Numbers.plain(marineSurvival) : "",
            fish(median(record.spawners().values())),
            Templates.quoted(
                Set.of("source", "assumed", "value", "each").contains(fit.stock())
                    ? fit.stock() + " stock"
                    : fit.stock()),
            Templates.quoted(source),
            leadIn,
            Templates.quoted("redd fit on " + source),
            Keys.word(fit.curve()),
            fit.model().endsWith("-normal") ? "normal" : "lognormal",
            marineSurvival < 1 ? "smolts" : "adults",
            Templates.quoted(posterior.toString().replace('\\', '/')),
            Templates.quoted(fit.stock()),
            fit.model(),
            fishPerUnit * recruitsPerCounted,
            spawnerShare * recruitsPerCounted < 1
                ? Numbers.plain(spawnerShare * recruitsPerCounted)
                : "",
            byAge(age -> "%s%% at %s".formatted(Numbers.plain(100 * share(age, ages), 3), age)),
            byAge(
                age ->
                    "\"%s\": %s".formatted(age, Numbers.plain(share(age, ages.tailMap(age)), 4))),
            ageSource,
            generation,
            record.isBiennial() ? "\"ofLast\": 2, \"inAtLeast\": 1" : "\"meanOf\": " + generation,
            carried.keys()));
  }

  private void noteSpawners(Heading spawners, boolean shareGiven) {
    if (spawnerShare < 1) {
      caveats.add(
          "\"%s\" is taken to count %s%s%% of the spawners. The scenario's spawners are of both sexes.%s"
              .formatted(
                  spawners.text(),
                  shareGiven ? "" : "females, assumed to be ",
                  Numbers.plain(100 * spawnerShare, 3),
                  shareGiven ? "" : " For another share, use --spawner-share."));
    } else if (!shareGiven
        && (!spawners.is(Heading.Subject.SPAWNERS) || !spawners.otherWords().isEmpty())) {
      caveats.add(
          "\"%s\" is assumed to count both sexes. If it counts females, use --spawner-share 0.5."
              .formatted(spawners.text()));
    }
    if (spawners.effective() && !shareGiven) {
      caveats.add(
          "The fit counts only fish that lived to spawn, and the scenario has no deaths before spawning, so it is hopeful by that loss.");
    }
  }

  private String chooseAges(NavigableMap<Integer, Double> typed) {
    ages.putAll(typed.isEmpty() ? record.recruitsByAge().tailMap(2) : typed);
    if (!ages.isEmpty()) {
      return typed.isEmpty()
          ? "\"source\": \"the table's recruits by age\""
          : "\"assumed\": \"given with --ages\"";
    }
    ages.put(record.isBiennial() ? 2 : USUAL_AGE, 1.0);
    caveats.add(
        "The table gives no ages, so every fish is assumed to return at age %s. Change \"maturity\", or use --ages."
            .formatted(ages.firstKey()));
    return "\"assumed\": \"the table gives no ages\"";
  }

  /** A gap left empty would be a lost cycle line, so it gets a typical recent count. */
  private String leadInYear(int year) {
    Double count = record.spawners().get(year);
    if (count != null
        || (record.isBiennial()
            && record.spawners().getOrDefault(year - 1, 0.0)
                    + record.spawners().getOrDefault(year + 1, 0.0)
                > 0)) {
      return "\"%s\": %s".formatted(year, count == null ? 0 : fish(count));
    }
    long typical =
        fish(median(record.spawners().descendingMap().values().stream().limit(10).toList()));
    caveats.add(
        "There is no count of spawners for %s, so the median of the last ten, %s, is assumed."
            .formatted(year, typical));
    return "\"%s\": { \"value\": %s, \"assumed\": \"the median of the last ten counts\" }"
        .formatted(year, typical);
  }

  private long fish(double inFileUnits) {
    return Math.round(inFileUnits * fishPerUnit / spawnerShare);
  }

  private String byAge(IntFunction<String> text) {
    return ages.keySet().stream().map(text::apply).collect(Collectors.joining(", "));
  }

  private static double share(int age, Map<Integer, Double> among) {
    return among.getOrDefault(age, 0.0) / among.values().stream().mapToDouble(fish -> fish).sum();
  }

  private static double median(Collection<Double> counts) {
    double[] present =
        counts.stream().mapToDouble(count -> count).filter(count -> count > 0).toArray();
    return present.length == 0 ? 0 : new Median().evaluate(present);
  }
}
