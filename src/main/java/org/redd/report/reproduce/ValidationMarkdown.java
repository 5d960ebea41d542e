package org.redd.report.reproduce;

import org.redd.text.Resources;

/** Writes validation.md. Nothing is escaped, as all of its text comes with Redd. */
final class ValidationMarkdown {
  private static final String TEMPLATE = "/visualization/report/reproduce-markdown.mustache";

  private ValidationMarkdown() {}

  static String of(ValidationReport.View view) {
    return Resources.fillUnescaped(TEMPLATE, view);
  }
}
