package org.redd.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redd.experiment.CellSummary;
import org.redd.experiment.Shard;
import org.redd.experiment.Version;
import org.redd.report.ResultFolder;
import org.redd.table.BadInputException;

/** Every shard of one sweep, finished and given once. Anything less is refused, fault by fault. */
final class ShardSet {
  private static final int MOST_LISTED = 20;

  private record Member(Path folder, Shard shard, Checkpoint checkpoint) {
    SweepPlan plan() {
      return checkpoint.header().plan();
    }

    Split split() {
      return new Split(plan().runJson(), shard.count());
    }
  }

  /** What shards that belong together share. */
  private record Split(String runJson, int count) {}

  private final List<Member> members = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  ShardSet(List<Path> folders) {
    folders.forEach(this::read);
    if (!members.isEmpty()) {
      check();
    }
    if (!problems.isEmpty()) {
      List<String> lines = new ArrayList<>(problems.stream().limit(MOST_LISTED).toList());
      if (problems.size() > MOST_LISTED) {
        lines.add("There are " + (problems.size() - MOST_LISTED) + " more.");
      }
      throw new BadInputException("the shards cannot be merged.\n  " + String.join("\n  ", lines));
    }
  }

  /** Shard 1's, so that the order of the folders cannot matter. */
  SweepPlan plan() {
    return members.stream()
        .min(Comparator.comparingInt(member -> member.shard().number()))
        .orElseThrow()
        .plan();
  }

  List<CellSummary> cells() {
    return members.stream().flatMap(member -> member.checkpoint().finished().stream()).toList();
  }

  private void read(Path folder) {
    Optional<Checkpoint> checkpoint = Checkpoint.in(folder);
    Optional<Shard> shard = checkpoint.map(found -> found.header().shard());
    if (shard.isPresent()) {
      members.add(new Member(folder, shard.get(), checkpoint.orElseThrow()));
    } else if (!Files.isDirectory(folder)) {
      problems.add(folder + " is not a folder. Check the path.");
    } else if (checkpoint.isPresent() || Files.exists(folder.resolve(ResultFolder.RUN_JSON))) {
      problems.add(folder + " was not made with --shard. Leave it out.");
    } else {
      problems.add(folder + " holds no shard. Leave it out, or run its shard with --resume.");
    }
  }

  private void check() {
    // The odd one out is to blame, even if it was named first.
    Map<Split, Long> votes = members.stream().collect(groupingBy(Member::split, counting()));
    Member usual =
        members.stream()
            .max(Comparator.comparingLong(member -> votes.getOrDefault(member.split(), 0L)))
            .orElseThrow();
    Map<Integer, Path> seen = new HashMap<>();
    BitSet missing = new BitSet();
    missing.set(1, usual.shard().count() + 1);
    for (Member member : members) {
      if (!member.split().equals(usual.split())) {
        problems.add(mismatch(member, usual));
        continue;
      }
      missing.clear(member.shard().number());
      Path twin = seen.putIfAbsent(member.shard().number(), member.folder());
      if (twin != null) {
        problems.add(
            "Shard %s is repeated, in %s and %s. Leave one out."
                .formatted(member.shard(), twin, member.folder()));
      } else if (!member.checkpoint().remaining().isEmpty()) {
        problems.add(
            "Shard %s in %s is unfinished, with %s. Wait for it, or run it again with --resume."
                .formatted(member.shard(), member.folder(), member.checkpoint().progress()));
      }
    }
    if (!missing.isEmpty()) {
      problems.add(0, missing(missing, usual.shard().count()));
    }
    String version = usual.plan().summary().version();
    if (!version.equals(Version.NUMBER)) {
      problems.add(
          "%s was made by Redd %s, and this is %s. Merge with that version."
              .formatted(usual.folder(), version, Version.NUMBER));
    }
  }

  private static String mismatch(Member odd, Member usual) {
    return "Shard %s in %s does not match %s: %s. Leave it out, or run it again with --overwrite."
        .formatted(
            odd.shard(),
            odd.folder(),
            usual.folder(),
            odd.plan().runJson().equals(usual.plan().runJson())
                ? "it is one of " + odd.shard().count() + " shards, not " + usual.shard().count()
                : RunDifferences.between(odd.plan().runJson(), usual.plan().runJson()));
  }

  private static String missing(BitSet numbers, int count) {
    if (numbers.cardinality() == 1) {
      return "Shard %s/%s is missing. Run it, and add its folder."
          .formatted(numbers.nextSetBit(0), count);
    }
    // Written as sbatch --array takes them.
    List<String> ranges = new ArrayList<>();
    for (int from = numbers.nextSetBit(0); from >= 0; ) {
      int to = numbers.nextClearBit(from) - 1;
      ranges.add(from == to ? String.valueOf(from) : from + "-" + to);
      from = numbers.nextSetBit(to + 1);
    }
    return "Shards %s of %s are missing. Run them, and add their folders."
        .formatted(String.join(",", ranges), count);
  }
}
