package org.redd.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StrayRates;
import org.redd.scenario.stock.Transfer;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.YearSpan;
import org.redd.text.Spelling;

/** A scenario's body, with its levers put in and every value checked. */
public record Model(
    Place place,
    @Key(value = "A title for reports", otherwise = "\"\"") String title,
    @Key(value = "A paragraph on what the scenario is", otherwise = "\"\"") String description,
    @Key("What it is for, which sets its heading in `redd list`") @Nullable Purpose purpose,
    @Key(value = "What a reader must know before acting on the results", otherwise = "[]")
        List<String> caveats,
    @Key(value = "The works that the sources cite", otherwise = "[]") List<String> references,
    @Key("The map for `view` and `replay`: sakinaw, cultus, generic or a GeoJSON file")
        @Nullable String map,
    @Key("The years to simulate") Years years,
    @Key(value = "Trials, unless --trials says", range = Range.TRIALS, otherwise = "1000")
        int trials,
    @Key(value = "What a fish is, unless --resolution says", otherwise = "individual")
        Resolution resolution,
    @Key("The stocks, by name") Map<String, Stock> stocks,
    @Key(value = "The fisheries by name, in the order the fish meet them", otherwise = "{}")
        Map<String, Fishery> fisheries,
    @Key(value = "Management groups by name; every stock must then be in one", otherwise = "{}")
        Map<String, ManagementGroup> groups,
    @Key("How the groups' run timing limits their fisheries")
        ManagementGroup.@Nullable Overlap overlap,
    @Key(value = "What to measure, by name", otherwise = "{}") Map<String, Metric> metrics,
    @Key("Two results for `redd run` to draw against each other") @Nullable TradeOff tradeOff,
    @Key("What `redd habitat` searches over") @Nullable Habitat habitat,
    @Key(value = "Adults that stray between stocks, by the name of the stock", otherwise = "{}")
        Map<String, StrayRates> straying,
    @Key(value = "Fish moved from a hatchery to another stock, by name, in order", otherwise = "{}")
        Map<String, Transfer> transfers) {

  private static final int MOST_STOCKS = 200;

  /** The simulated years. */
  public record Years(
      Place place,
      @Key(value = "The first year", range = Range.YEAR) int first,
      @Key(value = "The last year", range = Range.YEAR) int last,
      @Key(value = "The first year of results, when earlier ones are a lead-in", range = Range.YEAR)
          @Nullable Integer reportFrom) {

    private static final int MOST_YEARS = 2000;

    public Years {
      if (last < first || last - first >= MOST_YEARS) {
        throw place.error(
            "%s to %s will not do. Put \"last\" at or after \"first\", and within %s years of it."
                .formatted(first, last, MOST_YEARS));
      }
      if (reportFrom != null && (reportFrom < first || reportFrom > last)) {
        throw place.error("\"reportFrom\" must lie from %s to %s.".formatted(first, last));
      }
    }

    public YearSpan simulated() {
      return new YearSpan(first, last);
    }

    public YearSpan reported() {
      return new YearSpan(reportFrom == null ? first : reportFrom, last);
    }
  }

  public Model {
    if (stocks.isEmpty() || stocks.size() > MOST_STOCKS) {
      throw place.inside("stocks").error("give from 1 to " + MOST_STOCKS + " stocks.");
    }
    for (Fishery fishery : fisheries.values()) {
      requireKnown(fishery.stocks(), stocks.keySet(), fishery.place().inside("stocks"));
    }
    for (Stock stock : stocks.values()) {
      if (stock.group() == null && !groups.isEmpty()) {
        throw stock
            .place()
            .error(
                "this stock is in no group. Give it a \"group\": one of "
                    + String.join(", ", groups.keySet())
                    + ".");
      }
      requireKnown(
          Stream.ofNullable(stock.group()).toList(),
          groups.keySet(),
          stock.place().inside("group"));
    }
    if (overlap != null
        && (groups.isEmpty()
            || groups.values().stream().anyMatch(group -> group.timing() == null))) {
      throw place
          .inside("overlap")
          .error("overlap needs \"groups\", each with its \"timing\". Add them.");
    }
    if (overlap != null) {
      groups.values().forEach(ManagementGroup::requireFitForOverlap);
    }
    MovementRules movement = new MovementRules(stocks);
    straying.forEach(movement::checkStraying);
    transfers.values().forEach(movement::checkTransfer);
    for (Metric metric : metrics.values()) {
      requireKnown(
          metric.units(),
          Unit.all(stocks, groups).stream().map(Unit::name).toList(),
          metric.place().inside("units"));
      metric.requireWithin(years);
    }
    metrics = new StatusYears(years, stocks, Unit.all(stocks, groups)).applyTo(metrics);
  }

  /** The age that no fish of any stock outlives. */
  public int oldestAge() {
    return stocks.values().stream().mapToInt(Stock::oldestAge).max().orElseThrow();
  }

  /** A stock and all that it exchanges fish with, either way, directly or through others. */
  public Set<String> linkedTo(String stock) {
    List<List<String>> links = new ArrayList<>();
    transfers.values().forEach(transfer -> links.add(List.of(transfer.from(), transfer.to())));
    straying.forEach(
        (from, row) ->
            Stream.concat(row.to().keySet().stream(), row.hatcheryTo().keySet().stream())
                .forEach(to -> links.add(List.of(from, to))));
    Set<String> linked = new HashSet<>(Set.of(stock));
    for (int before = 0; before < linked.size(); ) {
      before = linked.size();
      for (List<String> link : links) {
        if (link.stream().anyMatch(linked::contains)) {
          linked.addAll(link);
        }
      }
    }
    return linked;
  }

  /** Whether a stock's run can hold hatchery fish. Strays leave only after the fisheries. */
  public boolean hasHatcheryRun(String stock) {
    return requireNonNull(stocks.get(stock)).hasHatcheryFish() || getsYoung(stock);
  }

  /** Whether people bring young fish to a stock from another's hatchery. */
  public boolean getsYoung(String stock) {
    return transfers.values().stream()
        .anyMatch(each -> each.to().equals(stock) && each.fish() != Transfer.Cargo.BROODSTOCK);
  }

  /** Whether people bring adults to a stock's hatchery from another stock. */
  public boolean getsBroodstock(String stock) {
    return transfers.values().stream()
        .anyMatch(each -> each.to().equals(stock) && each.fish() == Transfer.Cargo.BROODSTOCK);
  }

  /** Everything that results are given for. */
  public List<Unit> units() {
    return Unit.all(stocks, groups);
  }

  private static void requireKnown(
      @Nullable List<String> names, Collection<String> known, Place place) {
    for (String name : names == null ? List.<String>of() : names) {
      if (!known.contains(name)) {
        throw place.error("there is no \"%s\". %s".formatted(name, Spelling.hint(name, known)));
      }
    }
  }
}
