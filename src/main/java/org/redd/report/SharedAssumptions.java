package org.redd.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.report.Background.Row;
import org.redd.scenario.json.Assumption;

/** Folds what several stocks or groups assume alike into one row, and puts those rows first. */
final class SharedAssumptions {
  private static final Pattern OWNED = Pattern.compile("(stocks|groups)\\.([^.]+)\\.(.+)");

  private SharedAssumptions() {}

  private record Owned(String kind, String owner, Row row) {}

  static List<Row> rows(List<Assumption> assumptions) {
    Map<Row, List<Owned>> alike = new LinkedHashMap<>();
    Map<String, Set<String>> owners = new LinkedHashMap<>();
    for (Assumption each : assumptions) {
      Row row = new Row(each.path(), each.meaning(), each.value(), "", each.source());
      Matcher path = OWNED.matcher(each.path());
      if (path.matches()) {
        Owned owned = new Owned(path.group(1), path.group(2), row);
        owners.computeIfAbsent(owned.kind(), kind -> new LinkedHashSet<>()).add(owned.owner());
        alike.computeIfAbsent(general(owned, path.group(3)), key -> new ArrayList<>()).add(owned);
      } else if (!each.path().startsWith("tradeOff.")) {
        alike.put(row, List.of(new Owned("", "", row)));
      }
    }
    return alike.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getValue().size() == 1))
        .map(entry -> fold(entry.getKey(), entry.getValue(), owners))
        .toList();
  }

  /** Stocks that each read their own rows of one table assume the same thing. */
  private static Row general(Owned owned, String key) {
    Row row = owned.row();
    String value =
        row.value().contains(".csv") || key.endsWith(".where")
            ? row.value()
                .replaceAll("(?<=[ =\"])" + Pattern.quote(owned.owner()) + "(?![\\w.])", "*")
            : row.value();
    return new Row(owned.kind() + ".*." + key, row.meaning(), value, "", row.source());
  }

  private static Row fold(Row general, List<Owned> members, Map<String, Set<String>> owners) {
    if (members.size() == 1) {
      return members.get(0).row();
    }
    String kind = members.get(0).kind();
    List<String> names = members.stream().map(Owned::owner).toList();
    List<String> others =
        owners.getOrDefault(kind, Set.of()).stream().filter(name -> !names.contains(name)).toList();
    String who;
    if (others.isEmpty()) {
      who = "all " + names.size() + " " + kind;
    } else if (others.size() < names.size()) {
      who = "all " + kind + " but " + String.join(", ", others);
    } else {
      who = String.join(", ", names);
    }
    return new Row(general.name(), general.meaning(), general.value(), who, general.source());
  }
}
