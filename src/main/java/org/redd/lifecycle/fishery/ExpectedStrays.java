package org.redd.lifecycle.fishery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.FishGroup;
import org.redd.population.Stage;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.StrayRates;

/** Foretells, before the season, how many adults a group of stocks will gain by straying. */
final class ExpectedStrays {
  /**
   * Adults of one origin that will cross the group's bounds.
   *
   * @param sign 1 for those coming in, and -1 for those leaving
   */
  private record Flow(FishedStock source, Ocean.Origin origin, Series share, int sign) {}

  private final List<Flow> flows = new ArrayList<>();
  private final List<Series> fromOutside = new ArrayList<>();

  ExpectedStrays(
      List<FishedStock> group,
      List<FishedStock> all,
      Map<String, StrayRates> straying,
      Environment environment) {
    List<String> members = group.stream().map(stock -> stock.unit().name()).toList();
    for (FishedStock source : all) {
      StrayRates rates = straying.get(source.unit().name());
      if (rates == null) {
        continue;
      }
      boolean inside = members.contains(source.unit().name());
      if (inside && rates.fromOutside() != null) {
        fromOutside.add(environment.series(rates.fromOutside()));
      }
      for (Ocean.Origin origin : Ocean.Origin.values()) {
        rates
            .of(origin)
            .forEach(
                (to, share) -> {
                  if (members.contains(to) != inside) {
                    flows.add(new Flow(source, origin, environment.series(share), inside ? -1 : 1));
                  }
                });
      }
    }
  }

  /** Those that will come less those that will leave, once every fishery has set its rate. */
  double gain(int year) {
    double gain = 0;
    for (Series strays : fromOutside) {
      gain += strays.in(year);
    }
    for (Flow flow : flows) {
      for (FishGroup fish : flow.source().population().in(Stage.RETURNING)) {
        if (Ocean.Origin.of(fish.type()) == flow.origin()) {
          gain += flow.sign() * flow.share().in(year) * flow.source().earlier().passing(fish);
        }
      }
    }
    return gain;
  }
}
