package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.app.Analysis.Kind;
import org.redd.app.JobStatus.State;
import org.redd.cli.CommandRun;
import org.redd.experiment.habitat.HabitatQuestion;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.table.TableReader;
import org.redd.text.BadInputException;

@Timeout(120)
class JobRunnerTest {
  private static final Draft QUICK =
      new Draft("sakinaw", Map.of("exploitation", "0.2"), "20", "7", "cohort");

  @TempDir Path root;
  private AppFolder folder;
  private JobRunner jobs;

  @BeforeEach
  void open() {
    folder = new AppFolder(root);
    jobs = new JobRunner(folder);
  }

  @AfterEach
  void close() {
    jobs.close();
  }

  static Stream<Analysis> analyses() {
    HabitatQuestion question =
        new HabitatQuestion("supplementFry", "10", "0.3", List.of("100"), "2015", "0.6", null);
    return Stream.of(
        new Analysis(Kind.HABITAT, QUICK, List.of(), question),
        new Analysis(
            Kind.SWEEP, QUICK, List.of("exploitation=0:0.2:0.1", "capacity=90, 400"), null),
        new Analysis(Kind.COMPARE, QUICK, List.of(), null));
  }

  @ParameterizedTest
  @MethodSource("analyses")
  @DisabledOnOs(OS.WINDOWS)
  void itsCommandGivesTheSameFiles(Analysis analysis, @TempDir Path again) throws IOException {
    JobStatus done = ended(jobs.start(analysis.job()));
    assertThat(done.failure()).isNull();
    List<String> typed = RepeatCommandTest.argumentsOf(done.account().command());
    CommandRun.into(again, typed.get(0), typed.stream().skip(1).toArray());
    assertThat(done.files().each())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            file ->
                assertThat(root.resolve("results").resolve(done.id()).resolve(file.name()))
                    .hasSameBinaryContentAs(again.resolve(file.name())));
  }

  @Test
  void aResultReplacesNothingAndOutlastsTheWorkbench() throws IOException {
    Path mine = Files.createDirectories(root.resolve("results/sakinaw-sweep"));
    Job sweep = new Analysis(Kind.SWEEP, QUICK, List.of("capacity=90,400"), null).job();
    JobStatus done = ended(jobs.start(sweep));
    assertThat(done.id()).isEqualTo("sakinaw-sweep-2");
    assertThat(mine).isEmptyDirectory();
    assertThat(new JobRunner(folder).history().jobs())
        .map(JobStatus::account)
        .containsExactly(done.account());
  }

  @Test
  void aStoppedSweepLeavesNoFolderAndNoThread() {
    Draft draft = new Draft("sakinaw", Map.of(), "100", null, "cohort");
    JobStatus job =
        jobs.start(new Analysis(Kind.SWEEP, draft, List.of("capacity=1:900:1"), null).job());
    await(() -> jobs.status(job.id()).step().done() > 300);
    jobs.stop(job.id());
    assertThat(ended(job).state()).isEqualTo(State.STOPPED);
    assertThat(root.resolve("results")).isEmptyDirectory();
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("job|trials")));
  }

  @Test
  void anInterruptEndsAFit() {
    StringBuilder broods = new StringBuilder("year,spawners,recruits\n");
    for (int i = 0; i < 40; i++) {
      broods.append("%s,%s,%s\n".formatted(1970 + i, 100 + i * 37 % 400, 300 + i * 91 % 700));
    }
    Fit fit =
        new Fit(TableReader.read("t", broods.toString().getBytes(UTF_8)), FitOptions.DEFAULTS, 1);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> fit.execute(1, done -> {}))
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aThirdJobIsRefusedUntilOneEnds() {
    Job endless =
        job(
            (output, progress) -> {
              while (true) {
                progress.during("Waiting", -1, done -> LockSupport.park());
              }
            });
    JobStatus first = jobs.start(endless);
    jobs.start(endless);
    assertThatThrownBy(() -> jobs.start(endless)).hasMessageContaining("2 jobs are running");
    jobs.stop(first.id());
    ended(first);
    assertThat(jobs.start(endless).state()).isEqualTo(State.RUNNING);
  }

  @Test
  void tooLargeASweepIsRefusedBeforeItStarts() {
    Draft draft = new Draft("sakinaw", Map.of(), "100000", null, null);
    Analysis sweep = new Analysis(Kind.SWEEP, draft, List.of("capacity=1:251:1"), null);
    assertThatThrownBy(() -> sweep.job())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("251 cells of 100,000 trials");
  }

  @Test
  void runningOutOfMemoryIsAMessageAndLeavesNothing() {
    Job greedy =
        job(
            (output, progress) -> {
              try (ResultFolder result = output.open(ResultKind.RUN, "", List.of(), progress)) {
                result.write("summary.csv", "half");
                throw new OutOfMemoryError();
              }
            });
    assertThat(ended(jobs.start(greedy)).failure()).contains("too large for the memory");
    assertThat(root.resolve("results")).isEmptyDirectory();
  }

  @Test
  void onlyAFolderUnderResultsIsAResult() throws IOException {
    Files.writeString(root.resolve("report.html"), "mine");
    assertThatThrownBy(() -> jobs.status("..")).isInstanceOf(BadInputException.class);
  }

  private static Job job(Job.Work work) {
    return new Job("test", "A test", RepeatCommand.of("run", "sakinaw"), work);
  }

  private JobStatus ended(JobStatus job) {
    await(() -> jobs.status(job.id()).step() == null);
    return jobs.status(job.id());
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
      LockSupport.parkNanos(10_000_000);
    }
  }
}
