package org.redd.report.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The sorts of result, and the files that each always has. */
public enum ResultKind {
  RUN("summary.csv", "years.csv", "trials.csv"),
  SENSITIVITY("sensitivity.csv", "sweep.csv"),
  SWEEP("sweep.csv"),
  HABITAT("critical.csv", "capacities.csv"),
  COMPARE("compare.csv", "differences.csv", "risk.csv", "variance.csv", "extinction.csv"),
  FIT("fit.csv", "posterior.csv"),
  BACKTEST("backtest.csv", "scores.csv"),
  STATUS("status.csv"),
  REPRODUCE("reproduce.csv", "validation.md"),
  REPLAY;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> tables;

  ResultKind(String... tables) {
    this.tables = List.of(tables);
  }

  /** The kind that a command of this name writes. */
  public static Optional<ResultKind> of(String command) {
    return Stream.of(values()).filter(kind -> kind.toString().equals(command)).findFirst();
  }

  List<String> tables() {
    return tables;
  }

  List<String> files() {
    return this == REPLAY
        ? List.of("replay.html")
        : Stream.concat(Stream.of(ResultFolder.RUN_JSON, ResultFolder.REPORT), tables.stream())
            .toList();
  }

  /** A folder has room for one replay and one other result, and neither replaces the other. */
  boolean replaces(String file) {
    return (this == REPLAY) == file.startsWith("replay.");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
