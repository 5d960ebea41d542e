package org.redd.scenario.caution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.stock.Stock;

/** Finds selective fisheries that look for fish that their stocks do not have. */
public final class FisheryCautions {
  private FisheryCautions() {}

  public static List<Caution> of(Model model) {
    List<Caution> found = new ArrayList<>();
    model.fisheries().values().forEach(fishery -> check(fishery, model, null, found));
    model.groups().forEach((name, group) -> check(group.fishery(), model, name, found));
    return found;
  }

  /** The stocks that a fishery meets, which are its group's if it has one. */
  static List<Stock> caught(Model model, Fishery fishery, @Nullable String group) {
    return namesCaught(model, fishery, group).map(model.stocks()::get).toList();
  }

  private static Stream<String> namesCaught(Model model, Fishery fishery, @Nullable String group) {
    return model.stocks().entrySet().stream()
        .filter(stock -> group == null || group.equals(stock.getValue().group()))
        .map(Map.Entry::getKey)
        .filter(name -> fishery.stocks() == null || fishery.stocks().contains(name));
  }

  private static void check(
      Fishery fishery, Model model, @Nullable String group, List<Caution> found) {
    if (fishery.markSelective()
        && namesCaught(model, fishery, group).noneMatch(model::hasHatcheryRun)) {
      found.add(
          new Caution(
              fishery.place().path(),
              "is mark-selective, but its stocks have no hatchery fish, so it keeps none and only kills fish that it releases. If that is not meant, set \"markSelective\" to false."));
    }
    Map<Integer, Double> byAge = fishery.vulnerability();
    if (byAge == null) {
      return;
    }
    String path = fishery.place().inside("vulnerability").path();
    Set<Integer> met = new TreeSet<>();
    Set<Integer> maturing = new TreeSet<>();
    for (Stock stock : caught(model, fishery, group)) {
      maturing.addAll(stock.ocean().maturity().keySet());
      if (fishery.immature()) {
        IntStream.rangeClosed(stock.lake().smoltAge() + 1, stock.ocean().oldestAge())
            .forEach(met::add);
      }
    }
    met.addAll(maturing);
    String never = agesOutside(byAge.keySet(), met);
    if (!never.isEmpty()) {
      found.add(
          new Caution(
              path,
              "lists age %s, but the fish that it meets are aged %s. Ages count from the brood year."
                  .formatted(never, agesOutside(met, Set.of()))));
    }
    String spared = agesOutside(maturing, byAge.keySet());
    if (!spared.isEmpty()) {
      found.add(
          new Caution(
              path,
              "leaves out age %s, so those fish are never caught. List every age that matures, with 0 if that is meant."
                  .formatted(spared)));
    }
  }

  private static String agesOutside(Set<Integer> ages, Set<Integer> others) {
    return ages.stream()
        .filter(age -> !others.contains(age))
        .sorted()
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }
}
