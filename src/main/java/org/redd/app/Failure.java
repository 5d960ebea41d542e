package org.redd.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import org.redd.text.BadInputException;

/**
 * Why a request or a job failed, in a sentence for the page.
 *
 * @param ofInput whether the user can mend it by asking for something else
 */
record Failure(FormAdvice advice, boolean ofInput) {
  private Failure(String message, boolean ofInput) {
    this(FormAdvice.of(message), ofInput);
  }

  static Failure of(Throwable fault) {
    if (fault instanceof CompletionException && fault.getCause() != null) {
      return of(fault.getCause());
    }
    if (fault instanceof BadInputException) {
      return new Failure(String.valueOf(fault.getMessage()), true);
    }
    if (fault instanceof OutOfMemoryError) {
      return new Failure(
          "This is too large for the memory that Redd has. Choose the cohort resolution, or ask for fewer trials, fish or years.",
          true);
    }
    if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      return new Failure(
          "A file could not be read or written (%s). Check the disk's free space."
              .formatted(fault.getMessage()),
          false);
    }
    return new Failure(
        "This is a fault in Redd, not in your input (%s). Please report it, with what you were doing."
            .formatted(fault),
        false);
  }
}
