package org.redd.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Curve;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.fit.data.BroodColumns;
import org.redd.report.fit.FitRecord;
import org.redd.table.TableFormat;

/**
 * What the user has said about a brood table, in the terms of {@code redd fit}. What is null or
 * empty is left to Redd, so that it asks here whatever the command would ask.
 *
 * @param where the rows to keep
 */
record TableChoices(
    String file,
    @Nullable String sheet,
    TableFormat.@Nullable Decimal decimal,
    @Nullable String encoding,
    List<String> missing,
    BroodColumns columns,
    List<Condition> where,
    Curve model) {

  record Condition(String column, String value) {
    @Override
    public String toString() {
      return column + "=" + value;
    }
  }

  /** The table, with the default seed and options. */
  FitRecord open() {
    return FitRecord.open(Path.of(file), new TableFormat(sheet, decimal, encoding, missing, false));
  }

  List<String> conditions() {
    return where.stream().map(Condition::toString).toList();
  }

  Fit fit(FitRecord opened) {
    FitOptions usual = opened.options();
    return new Fit(
        opened.data(),
        new FitOptions(
            List.of(model),
            usual.errors(),
            columns,
            conditions(),
            usual.priors(),
            usual.chains(),
            usual.iterations(),
            usual.draws(),
            usual.msy()),
        opened.seed());
  }

  RepeatCommand command() {
    RepeatCommand command =
        RepeatCommand.of("fit", file)
            .with("--sheet", sheet)
            .with("--decimal", decimal == null ? null : word(decimal))
            .with("--encoding", encoding)
            .with("--year", columns.year())
            .with("--spawners", columns.spawners())
            .with(
                "--recruits",
                columns.recruits().isEmpty() ? null : String.join(",", columns.recruits()))
            .with("--stock", columns.stock())
            .withEach("--missing", missing);
    if (columns.blankAges() != BroodColumns.BlankAges.UNSTATED) {
      command = command.with("--blank-ages", word(columns.blankAges()));
    }
    if (columns.byReturnYear()) {
      command = command.with("--by-return-year");
    }
    return command.withEach("--where", conditions()).with("--model", model);
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
