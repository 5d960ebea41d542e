package org.redd.app;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What job.js shows of a job or of an earlier result.
 *
 * @param id the name of its folder under results/
 * @param step null unless it is running
 * @param failure why it failed
 * @param files null unless it is done
 */
record JobStatus(
    String id,
    State state,
    Account account,
    @Nullable Step step,
    @Nullable String failure,
    ResultFiles.@Nullable Listing files) {

  enum State {
    RUNNING,
    STOPPING,
    STOPPED,
    FAILED,
    DONE
  }

  /**
   * What was asked and answered. It is kept beside the result.
   *
   * @param kind the command's name
   * @param started in milliseconds since 1970
   */
  record Account(
      String kind,
      String title,
      String command,
      long started,
      List<String> answer,
      List<String> notes) {}

  /**
   * A part of the work.
   *
   * @param total negative if it is not known
   */
  record Step(String name, long done, long total) {}
}
