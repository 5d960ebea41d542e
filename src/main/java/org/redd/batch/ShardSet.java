package org.redd.batch;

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
import java.util.stream.Stream;
import org.redd.experiment.sweep.CellSummary;
import org.redd.experiment.sweep.Shard;
import org.redd.report.output.ResultFolder;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;

/** Every shard of one sweep, finished and given once. Anything less is refused, fault by fault. */
final class ShardSet {
  private static final int MOST_LISTED = 20;

  private record Member(Path folder, Shard shard, Checkpoint checkpoint) {
    Checkpoint.Header header() {
      return checkpoint.header();
    }

    SweepPlan plan() {
      return header().plan();
    }

    Split split() {
      return new Split(plan().identity(), shard.count());
    }
  }

  /** What shards that belong together share. */
  private record Split(String sweep, int count) {}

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

  /** Said if the shards cannot be shown to come from one build. Known differences are refused. */
  Optional<String> caution() {
    return members.stream().map(member -> member.header().build()).distinct().count() > 1
        ? Optional.of(
            "some shards do not say which build of Redd ran them, and builds may differ in their numbers.")
        : Optional.empty();
  }

  private void read(Path folder) {
    Optional<Checkpoint> checkpoint = Checkpoint.in(folder);
    Optional<Shard> shard = checkpoint.map(found -> found.header().shard());
    if (shard.isPresent()) {
      FilesRead.add(folder.resolve(ResultFolder.CHECKPOINT));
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
    Map<String, Long> builds =
        members.stream()
            .flatMap(member -> Stream.ofNullable(member.header().build()))
            .collect(groupingBy(build -> build, HashMap::new, counting()));
    Member usual =
        members.stream()
            .max(
                Comparator.<Member>comparingLong(member -> votes.getOrDefault(member.split(), 0L))
                    .thenComparingLong(member -> builds.getOrDefault(member.header().build(), 0L)))
            .orElseThrow();
    Map<Integer, Path> seen = new HashMap<>();
    BitSet missing = new BitSet();
    missing.set(1, usual.shard().count() + 1);
    for (Member member : members) {
      if (!member.split().equals(usual.split())
          || member.header().otherBuild(usual.header()).isPresent()) {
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
  }

  private static String mismatch(Member odd, Member usual) {
    return "Shard %s in %s does not match %s: %s. Leave it out, or run it again with --overwrite."
        .formatted(odd.shard(), odd.folder(), usual.folder(), difference(odd, usual));
  }

  private static String difference(Member odd, Member usual) {
    if (!odd.plan().matches(usual.plan().runJson())) {
      return RunDifferences.between(odd.plan().runJson(), usual.plan().runJson());
    }
    return odd.header()
        .otherBuild(usual.header())
        .orElse("it is one of " + odd.shard().count() + " shards, not " + usual.shard().count());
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
