package org.redd.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redd.batch.Sweeps.SWEEP;
import static org.redd.batch.Sweeps.assertSameFiles;
import static org.redd.report.output.ResultFolder.CHECKPOINT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.cli.CommandRun;

class MergeCommandTest {
  @TempDir static Path shared;
  private static String study;
  private static Path whole;

  @TempDir Path folder;

  @BeforeAll
  static void runOnce() {
    study = Sweeps.study(shared);
    whole = CommandRun.into(shared.resolve("whole"), SWEEP + " --threads 1", study);
  }

  @Test
  void threadsChangeNoFile() throws IOException {
    assertThat(Sweeps.names(whole)).contains("weighted.csv", "prescriptions.csv", "decisions.csv");
    assertSameFiles(CommandRun.into(folder.resolve("out"), SWEEP + " --threads 5", study), whole);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 14})
  void shardsInAnyOrderMergeToTheSameBytes(int count) throws IOException {
    Object[] shards = IntStream.range(0, count).mapToObj(i -> shard(count - i, count)).toArray();
    assertThat(Sweeps.names((Path) shards[0])).containsExactly(CHECKPOINT);
    assertSameFiles(CommandRun.into(folder.resolve("out"), "merge", shards), whole);
  }

  /** Individual fish, a seed that no double holds, and data tables. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep sakinaw-tiny --trials 5 --vary lethalEquivalents=0,6 --seed -9007199254740993",
        "sweep cultus --resolution expected --trials 3 --vary harvestRate=0,0.2"
      })
  void otherModelsMergeToTheSameBytes(String sweep) throws IOException {
    Path first = CommandRun.into(folder.resolve("1"), sweep + " --shard 1/2");
    Path second = CommandRun.into(folder.resolve("2"), sweep + " --shard 2/2 --threads 1");
    assertSameFiles(
        CommandRun.into(folder.resolve("merged"), "merge", first, second),
        CommandRun.into(folder.resolve("whole"), sweep));
  }

  @Test
  void anUnfinishedShardIsNamedAndResumes() throws IOException {
    Path first = shard(1, 2);
    Path second = shard(2, 2);
    byte[] bytes = Files.readAllBytes(second.resolve(CHECKPOINT));
    Files.write(second.resolve(CHECKPOINT), Arrays.copyOf(bytes, bytes.length - 30));
    merge(first, second).isRefusedWith("Shard 2/2 in " + second + " is unfinished, with 5 of 6");
    CommandRun.into(first, SWEEP + " --shard 1/2 --resume", study);
    CommandRun.into(second, SWEEP + " --shard 2/2 --resume", study);
    assertSameFiles(CommandRun.into(folder.resolve("out"), "merge", first, second), whole);
  }

  @Test
  void missingRepeatedAndMismatchedShardsAreAllNamed() {
    Path odd = CommandRun.into(folder.resolve("odd"), SWEEP + " --shard 3/6 --seed 2", study);
    Path first = shard(1, 6);
    CommandRun refused =
        merge(
            odd, first, shard(2, 6), first, shard(4, 6), shard(1, 2), whole, folder.resolve("no"));
    refused.isRefusedWith("Shards 3,5-6 of 6 are missing");
    assertThat(refused.err())
        .contains(
            "Shard 1/6 is repeated",
            "Shard 3/6 in " + odd + " does not match " + first + ": --seed is 2, not 1",
            "one of 2 shards, not 6",
            whole + " was not made with --shard",
            "no is not a folder");
    merge(folder.resolve("1-of-2")).isRefusedWith("Shard 2/2 is missing");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aShardOfAnotherBuildIsRefused() throws IOException {
    Path odd = shard(1, 3);
    Checkpoint.Header header = Checkpoint.in(odd).orElseThrow().header();
    Files.write(
        odd.resolve(CHECKPOINT),
        new Checkpoint(new Checkpoint.Header(header.plan(), header.shard(), "0badc0de"))
            .headerLine());
    CommandRun refused = merge(odd, shard(2, 3), shard(3, 3));
    refused.isRefusedWith("another build of Redd (0badc0de");
    assertThat(refused.err()).contains("Shard 1/3 in " + odd);
  }

  @Test
  void aLargeSweepSaysThatItIsCheckingItsCells() {
    CommandRun done =
        CommandRun.run(
            "sweep sakinaw --resolution expected --trials 1 --vary capacity=1:1000:1 --shard 1/1000 --out",
            folder);
    assertThat(done.err()).startsWith("Checking 1,000 cells");
  }

  @Test
  void twoShardsCannotShareAFolder() {
    CommandRun.run(SWEEP + " --shard 2/2", study, "--out", shard(1, 2))
        .isRefusedWith("shard 1/2, not shard 2/2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/4", "5/4", "1/0", "3", "1/2/3", "a/b", "1/99999999999"})
  void aBadShardIsRefused(String shard) {
    CommandRun.run(SWEEP + " --shard " + shard, study).isRefusedWith("with I from 1 to N");
  }

  /** A stand-in for sbatch runs each job at once, and one for java runs the test's classes. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theSlurmExampleGivesTheSameBytesAndMergesNothingIfItsShardsRefuse() throws Exception {
    script(
        "sbatch",
        """
        tasks=1
        while [ "$1" != /dev/stdin ]; do
          case $1 in --array=1-*) tasks=${1#*=1-} ;; esac
          shift
        done
        shift
        job=$(cat)
        for task in $(seq "$tasks"); do
          SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=1 sh -c "$job" job "$@" >&2
        done
        echo '7;cluster'
        """);
    script(
        "java",
        """
        while [ "$1" != -jar ]; do shift; done
        shift 2
        exec "$REAL_JAVA" -XX:TieredStopAtLevel=1 org.redd.cli.Main "$@"
        """);
    Path out = folder.resolve("my study");
    ProcessBuilder submit =
        new ProcessBuilder("sh", "docs/examples/slurm-sweep.sh", "2", out.toString(), study)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    submit.command().addAll(Arrays.stream(SWEEP.split(" ", -1)).skip(1).toList());
    submit.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    submit.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    submit.environment().put("REAL_JAVA", Sweeps.JAVA);
    submit.environment().put("REDD_JAR", Files.createFile(folder.resolve("redd.jar")).toString());
    assertThat(submit.start().waitFor()).isZero();
    assertSameFiles(out.resolve("result"), whole);

    Files.move(out.resolve("result"), out.resolve("kept"));
    submit.command().addAll(List.of("--seed", "2"));
    submit.start().waitFor();
    assertThat(folder.resolve("log"))
        .content()
        .contains("--seed is 1, not 2", "did not finish: 1 2.");
    assertThat(out.resolve("result")).doesNotExist();
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Path shard(int number, int count) {
    return CommandRun.into(
        folder.resolve(number + "-of-" + count), SWEEP + " --shard " + number + "/" + count, study);
  }

  private CommandRun merge(Path... shards) {
    return CommandRun.run("merge --out " + folder.resolve("out"), (Object[]) shards);
  }
}
