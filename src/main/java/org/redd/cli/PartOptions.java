package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.experiment.sweep.Shard;
import org.redd.text.BadInputException;
import picocli.CommandLine.Option;

/** Which of a sweep's cells to run. */
final class PartOptions {
  @Option(
      names = "--resume",
      description = "Keeps the cells that the same command finished before it was stopped.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Runs share I of N of the cells, with I from 1, for `redd merge` to join.")
  private @Nullable String shard;

  boolean resume() {
    return resume;
  }

  @Nullable Shard shard() {
    if (shard == null) {
      return null;
    }
    if (shard.matches("\\d{1,6}/\\d{1,6}")) {
      int slash = shard.indexOf('/');
      int number = Integer.parseInt(shard.substring(0, slash));
      int count = Integer.parseInt(shard.substring(slash + 1));
      if (number >= 1 && number <= count) {
        return new Shard(number, count);
      }
    }
    throw new BadInputException(
        "--shard %s: write I/N, with I from 1 to N and N under a million, as in 3/8."
            .formatted(shard));
  }
}
