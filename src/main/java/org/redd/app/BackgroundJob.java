package org.redd.app;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.app.JobStatus.State;
import org.redd.app.JobStatus.Step;
import org.redd.report.output.Destination.Overwrite;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;

/** A job on a thread of its own. Unless it finishes, its folder is removed. */
final class BackgroundJob implements Progress {
  private final Job job;
  private final ResultFiles results;
  private final String id;
  private final Thread thread = new Thread(this::run, "job");
  private final long started = System.currentTimeMillis();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private State state = State.RUNNING;
  private Step step = new Step("Preparing", 0, -1);
  private @Nullable String failure;

  /** Make it on a request's thread, from which its own inherits the confinement to the folder. */
  BackgroundJob(Job job, ResultFiles results) {
    this.job = job;
    this.results = results;
    id = results.claim(job.name());
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /** The interrupt reaches its pools' threads, and any report of progress now throws. */
  synchronized void stop() {
    if (state == State.RUNNING) {
      state = State.STOPPING;
      thread.interrupt();
    }
  }

  void awaitEnd(long milliseconds) throws InterruptedException {
    thread.join(milliseconds);
  }

  synchronized boolean isUnderWay() {
    return state == State.RUNNING || state == State.STOPPING;
  }

  synchronized JobStatus status() {
    return new JobStatus(id, state, account(List.of()), isUnderWay() ? step : null, failure, null);
  }

  @Override
  public void note(String text) {
    if (!Thread.currentThread().isInterrupted()) {
      notes.add(text);
    }
  }

  @Override
  public <T> T of(String name, long total, Function<LongConsumer, T> work) {
    show(new Step(name, 0, total));
    T result = work.apply(this::advance);
    show(new Step("Writing", 0, -1));
    return result;
  }

  private synchronized void advance(long amount) {
    show(new Step(step.name(), step.done() + amount, step.total()));
  }

  private synchronized void show(Step now) {
    if (state != State.RUNNING) {
      throw new CancellationException();
    }
    step = now;
  }

  private void run() {
    try {
      Path folder = results.folder(id);
      finish(job.work().run(new OutputRequest(folder, Overwrite.NONE, List.of()), this));
    } catch (RuntimeException | Error e) {
      abandon(e);
    }
  }

  /** A result that was whole before it could be stopped is kept. */
  private synchronized void finish(JobOutcome outcome) {
    notes.addAll(outcome.caveats());
    results.keep(id, account(outcome.answer()));
    state = State.DONE;
  }

  private synchronized void abandon(Throwable cause) {
    failure = state == State.STOPPING ? null : Failure.of(cause).advice().message();
    state = failure == null ? State.STOPPED : State.FAILED;
    notes.clear();
    results.discard(id);
  }

  private JobStatus.Account account(List<String> answer) {
    RepeatCommand command = job.command();
    return new JobStatus.Account(
        command.arguments().get(0),
        job.title(),
        command.text(),
        started,
        answer,
        notes.stream().map(FormAdvice::inWords).toList());
  }
}
