package org.redd.app;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.text.BadInputException;

/**
 * Runs jobs in the background, where they outlast the page that asked for them. A part of the page
 * answers its request with {@link #start}, and job.js shows the rest.
 */
final class JobRunner implements Endpoints {
  static final int MOST_AT_ONCE = 2;
  private static final long MILLISECONDS_TO_STOP = 5000;

  record Named(String id) {}

  /** The newest first. */
  record History(List<JobStatus> jobs) {}

  private final ResultFiles results;
  private final Map<String, BackgroundJob> jobs = new LinkedHashMap<>();

  JobRunner(AppFolder folder) {
    results = new ResultFiles(folder);
  }

  @Override
  public void addTo(Routes routes) {
    results.addTo(routes);
    routes.call("jobs/status", Named.class, job -> status(job.id()));
    routes.call("jobs/stop", Named.class, job -> stop(job.id()));
    routes.get("jobs", request -> Routes.reply(request, history()));
  }

  /** Call it on the request's thread, once the job's input has been read and checked. */
  synchronized JobStatus start(Job job) {
    if (underWay().size() >= MOST_AT_ONCE) {
      throw new BadInputException(
          "%s jobs are running, which is the most at once. Wait for one, or stop it on the Analyse page."
              .formatted(MOST_AT_ONCE));
    }
    BackgroundJob started = new BackgroundJob(job, results);
    JobStatus status = started.status();
    jobs.put(status.id(), started);
    started.start();
    return status;
  }

  synchronized JobStatus status(String id) {
    BackgroundJob job = jobs.get(id);
    JobStatus status = job == null ? null : job.status();
    return status == null || status.state() == JobStatus.State.DONE ? results.finished(id) : status;
  }

  synchronized JobStatus stop(String id) {
    BackgroundJob job = jobs.get(id);
    if (job != null) {
      job.stop();
    }
    return status(id);
  }

  History history() {
    List<JobStatus> running = underWay().stream().map(BackgroundJob::status).toList();
    return new History(
        Stream.concat(
                running.stream(),
                results.all().stream()
                    .filter(done -> running.stream().noneMatch(job -> job.id().equals(done.id()))))
            .sorted(Comparator.comparingLong(job -> -job.account().started()))
            .toList());
  }

  @Override
  public void close() {
    List<BackgroundJob> running = underWay();
    running.forEach(BackgroundJob::stop);
    try {
      for (BackgroundJob job : running) {
        job.awaitEnd(MILLISECONDS_TO_STOP);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized List<BackgroundJob> underWay() {
    return jobs.values().stream().filter(BackgroundJob::isUnderWay).toList();
  }
}
