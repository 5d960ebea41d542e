package org.redd.report.output;

import java.util.List;

/**
 * What a finished job has to tell the user.
 *
 * @param answer its findings, a paragraph each
 * @param closing lines that say where its files are
 */
public record JobOutcome(List<String> answer, List<String> caveats, List<String> closing) {
  /** Completes a result with its run.json and its page, and publishes it. */
  public static JobOutcome publish(
      ResultFolder folder, String runJson, String page, List<String> answer, List<String> caveats) {
    folder.write(ResultFolder.RUN_JSON, runJson);
    return publish(folder, page, answer, caveats);
  }

  /** For a result whose run.json has been written with its tables. */
  public static JobOutcome publish(
      ResultFolder folder, String page, List<String> answer, List<String> caveats) {
    folder.write(ResultFolder.REPORT, page);
    folder.publish();
    return new JobOutcome(
        answer,
        caveats,
        List.of("Tables and report: " + folder.path().resolve(ResultFolder.REPORT)));
  }

  /** For a job that has no new result. */
  public static JobOutcome saying(String... lines) {
    return new JobOutcome(List.of(), List.of(), List.of(lines));
  }
}
