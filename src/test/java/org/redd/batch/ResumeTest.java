package org.redd.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.redd.batch.Sweeps.SWEEP;
import static org.redd.batch.Sweeps.assertSameFiles;
import static org.redd.report.output.ResultFolder.CHECKPOINT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.cli.CommandRun;
import org.redd.experiment.Version;
import org.redd.experiment.sweep.CellSummary;
import org.redd.report.output.CheckpointFile;
import org.redd.report.output.Destination;
import org.redd.report.output.Destination.Overwrite;
import org.redd.report.output.ResultKind;

@Timeout(180)
class ResumeTest {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  @TempDir static Path shared;
  private static String study;
  private static Path whole;
  private static Checkpoint full;

  /** The checkpoint as it stands after the last cell, a character to a byte. */
  private static String saved;

  @TempDir Path folder;

  @BeforeAll
  static void runOnce() {
    study = Sweeps.study(shared);
    whole = CommandRun.into(shared.resolve("whole"), SWEEP + " --threads 1", study);
    Checkpoint shard =
        Checkpoint.in(CommandRun.into(shared.resolve("shard"), SWEEP + " --shard 1/1", study))
            .orElseThrow();
    full = new Checkpoint(new Checkpoint.Header(shard.header().plan(), null, Build.ID));
    shard.finished().forEach(full::add);
    StringBuilder text = new StringBuilder(new String(full.headerLine(), ISO_8859_1));
    full.finished().forEach(cell -> text.append(new String(full.line(cell), ISO_8859_1)));
    saved = text.toString();
  }

  @Test
  void aCutAtAnyByteOfACellKeepsExactlyTheCellsBeforeIt() throws IOException {
    byte[] bytes = saved.getBytes(ISO_8859_1);
    for (int cut = end(1); cut <= end(2); cut++) {
      List<CellSummary> kept =
          Checkpoint.read(new ByteArrayInputStream(bytes, 0, cut), folder).orElseThrow().finished();
      assertThat(kept).isEqualTo(full.finished().subList(0, cut < end(2) - 1 ? 1 : 2));
    }
  }

  @Test
  void aSweepCutAtEachKindOfPlaceResumesToTheSameBytes() throws IOException {
    int insideACharacter = saved.indexOf(0xC3, end(5)) + 1;
    int[] cuts = {
      0,
      4,
      9,
      end(0) / 2,
      end(0) - 1,
      end(0),
      end(3) + 4,
      end(3) + 8,
      end(3) + 9,
      insideACharacter,
      end(7) - 2,
      end(7) - 1,
      end(7),
      end(12) - 1,
      end(12)
    };
    for (int cut : cuts) {
      Path out = stopped("cut-" + cut, saved.substring(0, cut));
      assertSameFiles(CommandRun.into(out, SWEEP + " --resume --threads 3", study), whole);
    }
  }

  @Test
  void damagedCellsAreRunAgainAndTheRestAreKept() throws IOException {
    char[] text = saved.toCharArray();
    int digit = saved.indexOf("\"value\":", end(2)) + 8;
    text[digit] = (char) (text[digit] ^ 1);
    Arrays.fill(text, end(6) + 20, end(6) + 200, '\0');
    CommandRun resumed = sweep("--resume", stopped("out", new String(text)));
    assertThat(resumed.err()).contains("10 of 12 cells");
    assertSameFiles(folder.resolve("out"), whole);
  }

  @Test
  void savedCellsAreUsedAndNotRunAgain() throws IOException {
    CellSummary swapped = new CellSummary(0, full.finished().get(11).metrics(), List.of());
    Path out =
        stopped("out", saved.substring(0, end(0)) + new String(full.line(swapped), ISO_8859_1));
    List<String> rows =
        CommandRun.lines(CommandRun.into(out, SWEEP + " --resume", study), "sweep.csv");
    assertThat(rows.get(1)).isNotEqualTo(CommandRun.lines(whole, "sweep.csv").get(1));
  }

  @Test
  void aSweepKilledWhileWritingItsResultFinishesAndTidiesUp() throws IOException {
    Path out = stopped("out", saved);
    Files.copy(whole.resolve("weighted.csv"), out.resolve("weighted.csv"));
    Files.writeString(
        Files.createDirectory(out.resolve(".redd-partial-sweep")).resolve("sweep.csv"), "capa");
    assertSameFiles(CommandRun.into(out, SWEEP + " --resume", study), whole);
  }

  @Test
  void aMissingFolderStartsAfreshAndAFinishedOneIsLeftAlone() throws IOException {
    Path out = CommandRun.into(folder.resolve("new/out"), SWEEP + " --resume", study);
    FileTime mark = FileTime.fromMillis(0);
    Files.setLastModifiedTime(out.resolve("sweep.csv"), mark);
    CommandRun again = sweep("--resume", out);
    assertThat(again.status()).isZero();
    assertThat(again.out()).contains("already finished");
    assertThat(Files.getLastModifiedTime(out.resolve("sweep.csv"))).isEqualTo(mark);
    assertSameFiles(out, whole);
  }

  @Test
  void unfinishedWorkIsReplacedOnlyWhenAsked() throws IOException {
    String part = saved.substring(0, end(4));
    Path out = stopped("out", part);
    sweep("--threads 1", out).isRefusedWith("4 of 12 cells");
    CommandRun.run("run sakinaw --trials 1 --out", out).isRefusedWith("unfinished sweep");
    assertThat(Files.readString(out.resolve(CHECKPOINT), ISO_8859_1)).isEqualTo(part);
    assertThat(sweep("--resume --overwrite --seed 2", out).status()).isZero();
    assertSameFiles(CommandRun.into(out, SWEEP + " --overwrite", study), whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --trials 30 --set outletSurvival=0.9 --seed 2              | --seed is 1, not 2
          --trials 31 --set outletSurvival=0.9                       | --trials is 30, not 31
          --trials 30 --set outletSurvival=0.9 --resolution expected | --resolution is left out, not expected
          --trials 30 --set outletSurvival=0.8                       | outletSurvival is 0.9, not 0.8
          --trials 30 --set outletSurvival=0.9 --vary capacity=1,2   | --vary capacity is 100,500,2000, not 1,2
          """)
  void anotherSweepIsRefusedWithWhatDiffers(String options, String difference) throws IOException {
    for (Path out : List.of(stopped("out", saved.substring(0, end(4))), whole)) {
      List<String> before = Sweeps.names(out);
      CommandRun.run("sweep --resume " + options, study, "--out", out).isRefusedWith(difference);
      assertThat(Sweeps.names(out)).isEqualTo(before);
    }
  }

  @Test
  void anotherVersionScenarioShardOrOrderOfAxesIsRefused() throws IOException {
    SweepPlan plan = full.header().plan();
    String older = plan.runJson().replace('"' + Version.NUMBER + '"', "\"0.0.1\"");
    byte[] header =
        new Checkpoint(
                new Checkpoint.Header(new SweepPlan(older, plan.summary(), 12), null, Build.ID))
            .headerLine();
    sweep("--resume", stopped("older", new String(header, ISO_8859_1)))
        .isRefusedWith("the version of Redd is 0.0.1, not " + Version.NUMBER);
    Path out = stopped("out", saved);
    CommandRun.run("sweep cultus-figure-15 --resume --out", out)
        .isRefusedWith("the scenario is study");
    sweep("--resume --shard 1/2", out).isRefusedWith("a whole sweep, not shard 1/2");
    String tiny = "sweep sakinaw --resolution cohort --trials 2 --resume --vary ";
    Path axes =
        CommandRun.into(folder.resolve("axes"), tiny + "capacity=9,10 --vary exploitation=0,1");
    CommandRun.run(tiny + "exploitation=0,1 --vary capacity=9,10 --out", axes)
        .isRefusedWith("--vary is in another order");
  }

  @Test
  void anotherBuildIsRefusedAndAnUnknownOneIsNoted() throws IOException {
    sweep("--resume", stopped("other", builtBy("0badc0de"))).isRefusedWith("another build of Redd");
    CommandRun resumed = sweep("--resume", stopped("unknown", builtBy(null)));
    assertThat(resumed.err()).contains("may be from another build");
    assertSameFiles(folder.resolve("unknown"), whole);
  }

  @Test
  void aBuildIsKnownByItsClasses() throws IOException {
    Path code = Files.createDirectories(folder.resolve("org/redd")).resolve("A.class");
    Files.writeString(code, "one");
    String before = Build.checksum(folder);
    Files.writeString(code, "two");
    assertThat(Build.checksum(folder)).isNotEqualTo(before);
  }

  @Test
  void differencesAreToldInWords() {
    assertThat(
            RunDifferences.between(
                "{'scenario':{'study':{'vary':{'plan':{'a':{'x':1}}}},'data':{'b.csv':{'rows':[[1]]}}}}"
                    .replace('\'', '"'),
                "{'scenario':{'study':{'vary':{}},'data':{'b.csv':{'rows':[[2],[3]]}}}}"
                    .replace('\'', '"')))
        .isEqualTo("--vary plan is given, not left out; the table b.csv differs");
  }

  private static String builtBy(String build) {
    Checkpoint other = new Checkpoint(new Checkpoint.Header(full.header().plan(), null, build));
    return new String(other.headerLine(), ISO_8859_1)
        + new String(other.line(full.finished().get(0)), ISO_8859_1);
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    Path out = stopped("out", saved.substring(0, end(4)));
    try (CheckpointFile held = CheckpointFile.lock(out, note -> {})) {
      sweep("--resume", out).isRefusedWith("in use");
      assertThat(Checkpoint.read(held.contents(), out).orElseThrow().finished()).hasSize(4);
    }
  }

  /** With no --out and no --resume at first. The interpreter is slow enough to be caught. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @DisabledOnOs(OS.WINDOWS)
  void aProcessThatIsKilledKeepsOthersOutUntilThenAndResumes(boolean forcibly) throws Exception {
    Path out = folder.resolve("results/study-sweep");
    Process child = start(Sweeps.process("-Xint", SWEEP + " --threads 1", study));
    try {
      while (child.isAlive() && Checkpoint.in(out).map(c -> c.finished().isEmpty()).orElse(true)) {
        Thread.sleep(10);
      }
      Checkpoint.Header header = full.header();
      assertThat(
              catchThrowable(
                  () ->
                      new SweepFolder(
                          new Destination(
                              out, ResultKind.SWEEP, List.of(), Set.of(), Overwrite.ANY_KIND),
                          false,
                          header,
                          true,
                          note -> {})))
          .hasMessageContaining("in use");
      CommandRun.run("run sakinaw --trials 1 --overwrite --out", out).isRefusedWith("in use");
    } finally {
      if (forcibly) {
        child.destroyForcibly();
      } else {
        child.destroy();
      }
    }
    assertThat(child.waitFor()).isEqualTo(forcibly ? 137 : 143);
    assertThat(Sweeps.names(out)).containsExactly(CHECKPOINT);
    if (forcibly) {
      assertThat(start(Sweeps.process(QUICK_START, SWEEP + " --resume", study)).waitFor()).isZero();
      assertThat(log()).contains("Resuming");
    } else {
      assertThat(log()).contains("cells saved in", "--resume");
      CommandRun.into(out, SWEEP + " --resume", study);
    }
    assertSameFiles(out, whole);
  }

  /** A limit on file size fails a write part-way, as a full disk does. */
  @ParameterizedTest
  @ValueSource(ints = {5, 12})
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskStopsItDuringTheCellsOrTheReportAndItResumes(int cells) throws Exception {
    Path out = folder.resolve("out");
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f $0; exec \"$@\""));
    command.add(String.valueOf(end(cells) / 512 + 1));
    command.addAll(Sweeps.process(QUICK_START, SWEEP, study, "--out", out));
    assertThat(start(command).waitFor()).isEqualTo(1);
    assertThat(log()).contains(cells + " of 12 cells saved", "--resume", "free space");
    assertThat(Sweeps.names(out)).containsExactly(CHECKPOINT);
    assertSameFiles(CommandRun.into(out, SWEEP + " --resume", study), whole);
  }

  private Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"), ISO_8859_1);
  }

  private static CommandRun sweep(String options, Path out) {
    return CommandRun.run(SWEEP + " " + options, study, "--out", out);
  }

  private Path stopped(String name, String checkpoint) throws IOException {
    Path out = Files.createDirectory(folder.resolve(name));
    Files.writeString(out.resolve(CHECKPOINT), checkpoint, ISO_8859_1);
    return out;
  }

  /** The length of the checkpoint when it has this many cells. */
  private static int end(int cells) {
    return saved.indexOf('\n', cells == 0 ? 0 : end(cells - 1)) + 1;
  }
}
