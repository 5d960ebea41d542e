package org.redd.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The live runs that finished last, so that going back to one, or comparing, runs no trial. */
final class RecentRuns {
  private static final int KEPT = 12;

  /** The one that was used longest ago comes first. */
  private final Map<String, LiveRun.Finished> byKey = new LinkedHashMap<>(KEPT, 1, true);

  synchronized Optional<LiveRun.Finished> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** Adds a run. Those that are pinned are the last to make room for it. */
  synchronized void add(LiveRun.Finished run, List<String> pinned) {
    pinned.forEach(key -> find(key).ifPresent(kept -> byKey.put(key, kept)));
    byKey.put(run.last().key(), run);
    if (byKey.size() > KEPT) {
      byKey.remove(byKey.keySet().iterator().next());
    }
  }
}
