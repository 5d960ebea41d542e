package org.redd.report.describe;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.redd.report.describe.DescribeJob.Entry;
import org.redd.scenario.Model;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.value.Key;

/** The mechanisms that a scenario has on, in the words of their keys. */
final class MechanismText {
  private MechanismText() {}

  static List<Entry> of(Model model) {
    List<Entry> entries = new ArrayList<>();
    model
        .stocks()
        .forEach(
            (name, stock) ->
                add(
                    entries,
                    "stocks." + name + ".agents.",
                    Mechanisms.class,
                    stock.agents().names()));
    model
        .fisheries()
        .forEach(
            (name, fishery) ->
                add(entries, "fisheries." + name + ".", Fishery.class, keys(fishery)));
    return entries;
  }

  private static List<String> keys(Fishery fishery) {
    List<String> keys = new ArrayList<>();
    if (fishery.open() != null) {
      keys.add("open");
    }
    if (fishery.selectivity() != null) {
      keys.add("selectivity");
    }
    return keys;
  }

  private static void add(
      List<Entry> entries, String path, Class<? extends Record> type, List<String> on) {
    for (RecordComponent key : type.getRecordComponents()) {
      if (on.contains(key.getName())) {
        entries.add(new Entry(path + key.getName(), key.getAnnotation(Key.class).value()));
      }
    }
  }
}
