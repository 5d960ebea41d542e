package org.redd.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redd.report.output.ResultFolder.CHECKPOINT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.batch.Sweeps;
import org.redd.cli.CommandRun;

/** A result replaces only what Redd wrote, and nothing that the command reads. */
@Timeout(180)
class UsersFilesTest {
  private static final String SMALL = " sakinaw --resolution cohort --trials 3";
  private static final String RUN = "run" + SMALL;
  private static final String SWEEP = "sweep" + SMALL + " --vary capacity=100:200:100";
  private static final String COUNTS = "year,spawners\n2005,10\n2006,20\n";
  private static final String MANIFEST = ".redd-manifest";

  @TempDir Path folder;
  @TempDir Path elsewhere;

  @Test
  void filesOfTheUsersUnderReddsNamesAreKept() throws IOException {
    CommandRun.into(folder, RUN + " --ledger");
    Files.writeString(folder.resolve("ledger.csv"), "my note\n", StandardOpenOption.APPEND);
    Files.writeString(folder.resolve("observed.csv"), COUNTS);
    CommandRun.into(folder, SWEEP + " --overwrite");
    assertThat(Sweeps.names(folder))
        .containsExactly(
            MANIFEST, "ledger.csv", "observed.csv", "report.html", "run.json", "sweep.csv");
  }

  @ParameterizedTest
  @CsvSource({
    RUN + ", summary.csv",
    RUN + ", run.json",
    RUN + " --ledger, ledger.csv",
    SWEEP + " --choose capacity, decisions.csv",
    SWEEP + " --shard 1/2, checkpoint.redd",
    "habitat sakinaw-beaches, losses.csv",
    "compare sakinaw-tiny, risk.csv",
    "reproduce, validation.md",
    "replay sakinaw --gif, replay.gif"
  })
  void aResultThatWouldLandOnOneIsRefusedBeforeTheWork(String command, String name)
      throws IOException {
    Path mine = Files.writeString(folder.resolve(name), "mine");
    CommandRun refused = CommandRun.run(command + " --overwrite --out", folder);
    refused.isRefusedWith("not written by Redd");
    assertThat(refused.err()).contains(mine.toString()).doesNotContain("%");
    assertThat(Sweeps.names(folder)).containsExactly(name);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aFileThatAppearsDuringTheWorkIsKeptAndSoIsTheWork() throws IOException {
    Destination destination =
        new Destination(
            folder, ResultKind.RUN, List.of(), Set.of(), Destination.Overwrite.ANY_KIND);
    try (ResultFolder result = new ResultFolder(destination, published -> {})) {
      result.write("summary.csv", "new");
      Files.writeString(folder.resolve("summary.csv"), "mine");
      assertThatThrownBy(result::publish).hasMessageContaining("new-result");
    }
    assertThat(folder.resolve("summary.csv")).hasContent("mine");
    assertThat(folder.resolve("new-result/summary.csv")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsNeverReplacedEvenThroughALink() throws IOException {
    Path counts = Files.writeString(folder.resolve("observed.csv"), COUNTS);
    Path link = Files.createSymbolicLink(elsewhere.resolve("link.csv"), counts);
    for (Path named : List.of(counts, link)) {
      CommandRun.run(RUN + " --overwrite --observed", named, "--out", folder)
          .isRefusedWith(counts + " is read by this command");
    }
    assertThat(counts).hasContent(COUNTS);
  }

  @Test
  void thePosteriorThatAScenarioNamesOutlastsItsFit() throws IOException {
    CommandRun.into(folder, "fit", broods());
    byte[] posterior = Files.readAllBytes(folder.resolve("posterior.csv"));
    String scenario =
        Scenarios.write(
            folder,
            "s.json",
            "{'formatVersion':1,'extend':'sakinaw','data':{'p':{'file':'posterior.csv'}}}");
    for (int again = 0; again < 2; again++) {
      CommandRun.into(folder, "run --resolution cohort --trials 3 --overwrite", scenario);
    }
    assertThat(folder.resolve("posterior.csv")).hasBinaryContent(posterior);
  }

  @Test
  void aRunIsRepeatedInPlaceButNotReplacedByAScenarioThatExtendsIt() {
    List<String> years = CommandRun.lines(CommandRun.into(folder, RUN), "years.csv");
    CommandRun.into(folder, "run --overwrite", folder.resolve("run.json"));
    CommandRun.into(folder, "run --overwrite", folder);
    assertThat(CommandRun.lines(folder, "years.csv")).isEqualTo(years);
    String child = Scenarios.write(folder, "s.json", "{'formatVersion':1,'extend':'run.json'}");
    CommandRun.run("run --trials 1 --overwrite", child, "--out", folder)
        .isRefusedWith("run.json is read by this command");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReplayAShardAMergeAndAFitLeaveARunAlone(boolean listed) throws IOException {
    CommandRun.into(folder, RUN);
    if (!listed) {
      Files.delete(folder.resolve(MANIFEST));
    }
    Path shard = CommandRun.into(elsewhere.resolve("shard"), SWEEP + " --shard 1/1");
    for (String command : List.of(SWEEP + " --shard 1/2", "merge " + shard, "fit " + broods())) {
      CommandRun.run(command + " --overwrite --out", folder).isRefusedWith("result of `redd run`");
    }
    CommandRun.into(folder, "replay --years 2005 --overwrite", folder.resolve("run.json"));
    assertThat(Sweeps.names(folder)).contains("replay.html", "run.json", "years.csv").hasSize(7);
    CommandRun.into(folder, RUN + " --seed 2 --overwrite");
  }

  @Test
  void withNoManifestOnlyFilesThatBearReddsMarksAreReplaced() throws IOException {
    CommandRun.into(folder, RUN + " --ledger");
    Files.delete(folder.resolve(MANIFEST));
    // The release that wrote no manifest had one column fewer.
    Path ledger = folder.resolve("ledger.csv");
    Files.writeString(ledger, Files.readString(ledger).replaceFirst(",died_after_release", ""));
    Files.writeString(folder.resolve("summary.csv"), "unit,metric,estimate,lower,upper,note\n");
    Files.writeString(folder.resolve("pedigree.csv"), "id,dam,sire\n");
    Files.setLastModifiedTime(
        folder.resolve("trials.csv"), FileTime.from(Instant.now().plus(Duration.ofDays(1))));
    CommandRun.into(folder, SWEEP + " --overwrite");
    assertThat(Sweeps.names(folder))
        .contains("summary.csv", "pedigree.csv", "trials.csv")
        .doesNotContain("years.csv", "ledger.csv");
  }

  @Test
  void anOverwrittenShardLosesItsCheckpointUnlessItIsBeingMerged() {
    CommandRun.into(folder, SWEEP + " --shard 1/1");
    CommandRun.into(folder, "merge --overwrite", folder);
    assertThat(folder.resolve(CHECKPOINT)).exists();
    CommandRun.into(folder, RUN + " --overwrite");
    assertThat(folder.resolve(CHECKPOINT)).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runsStartedTogetherGetAFolderEachAndOnlyAKilledOneIsClearedAway() throws Exception {
    String endless = "run sakinaw --threads 1 --trials 100000";
    List<Process> runs = List.of(start(endless), start(endless));
    try {
      while (staged().size() < 2 && runs.stream().allMatch(Process::isAlive)) {
        Thread.sleep(50);
      }
      assertThat(start(RUN).waitFor()).isZero();
      assertThat(staged()).containsExactly("sakinaw", "sakinaw-2");
    } finally {
      for (Process run : runs) {
        run.destroyForcibly().waitFor();
      }
    }
    assertThat(start(RUN).waitFor()).isZero();
    assertThat(staged()).isEmpty();
    assertThat(Sweeps.names(folder.resolve("results"))).containsExactly("sakinaw", "sakinaw-3");
  }

  /** The folders under results/ in which a run has taken its lock. */
  private List<String> staged() throws IOException {
    Path results = Files.createDirectories(folder.resolve("results"));
    List<String> found = new ArrayList<>();
    for (String name : Sweeps.names(results)) {
      for (String entry : Sweeps.names(results.resolve(name))) {
        if (results.resolve(name).resolve(entry).resolve("lock").toFile().length() > 0) {
          found.add(name);
        }
      }
    }
    return found;
  }

  private Process start(String line) throws IOException {
    return new ProcessBuilder(Sweeps.process("-XX:TieredStopAtLevel=1", line))
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private Path broods() throws IOException {
    return Files.writeString(
        elsewhere.resolve("broods.csv"),
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> (1990 + i) + "," + (1000 + 7 * i * i) + "," + (2500 + 733 * i % 1900))
            .collect(Collectors.joining("\n", "year,spawners,recruits\n", "\n")));
  }
}
