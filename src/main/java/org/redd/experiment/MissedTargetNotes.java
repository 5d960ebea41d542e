package org.redd.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.text.Numbers;

/** Says how often targets were missed: one note for each, from the setting where it was worst. */
public final class MissedTargetNotes {
  private record Miss(String setting, MissedTarget missed) {}

  private final Map<String, List<Miss>> byTarget = new LinkedHashMap<>();
  private int settings;

  /**
   * Adds one setting of the levers.
   *
   * @param setting such as {@code releases 5000}; empty for the scenario as it is
   */
  public MissedTargetNotes add(String setting, List<MissedTarget> missed) {
    settings++;
    for (MissedTarget each : missed) {
      byTarget.computeIfAbsent(each.key(), key -> new ArrayList<>()).add(new Miss(setting, each));
    }
    return this;
  }

  public List<String> notes() {
    return byTarget.values().stream().map(this::note).toList();
  }

  private String note(List<Miss> misses) {
    Miss worst =
        Collections.max(misses, Comparator.comparingDouble(miss -> miss.missed().shareOfYears()));
    String sentence =
        switch (worst.missed().target()) {
          case RELEASE_TARGET_MISSED ->
              "The hatchery of %s had too few fry for its release target in %s.";
          case PNOB_TARGET_MISSED ->
              "The hatchery of %s could not take enough unmarked adults for its pNOB target in %s.";
          default ->
              "A selective fishery on %s could not reach its rate in %s. Too few fish were marked or vulnerable, or it came to its maxEffort, so it kept what it could.";
        };
    String when = Numbers.percent(worst.missed().shareOfYears()) + " of years";
    if (!worst.setting().isEmpty()) {
      when += " at " + worst.setting();
    }
    if (settings > 1) {
      when +=
          misses.size() == 1
              ? ", and at no other setting"
              : ", the worst of the %s settings in %s that fell short"
                  .formatted(Numbers.readable(misses.size()), Numbers.readable(settings));
    }
    return sentence.formatted(worst.missed().stock(), when);
  }
}
