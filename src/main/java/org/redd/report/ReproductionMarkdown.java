package org.redd.report;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes validation.md. Nothing is escaped, as all of its text comes with Redd. */
final class ReproductionMarkdown {
  private static final String TEMPLATE = "/visualization/report/reproduce-markdown.mustache";

  private ReproductionMarkdown() {}

  static String of(ReproductionReport.View view) {
    try (Reader template =
        new InputStreamReader(
            requireNonNull(ReproductionMarkdown.class.getResourceAsStream(TEMPLATE)),
            StandardCharsets.UTF_8)) {
      return Mustache.compiler()
          .escapeHTML(false)
          .emptyStringIsFalse(true)
          .compile(template)
          .execute(view);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
