package org.redd.report.output;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Where a job says how far it has got: a terminal, or a page. */
public interface Progress {
  /** A remark or a warning on the way, which is no part of the result. */
  void note(String text);

  /**
   * Does one step of a job. The work reports each amount that it finishes, from any thread.
   *
   * @param total the sum of those amounts; negative if it is not known
   */
  <T> T of(String step, long total, Function<LongConsumer, T> work);

  /** As {@link #of}, for a step that gives nothing back. */
  default void during(String step, long total, Consumer<LongConsumer> work) {
    of(
        step,
        total,
        done -> {
          work.accept(done);
          return step;
        });
  }
}
