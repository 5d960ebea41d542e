package org.redd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.redd.table.Table;
import org.redd.table.TableFormat;
import org.redd.table.TableReader;
import picocli.CommandLine.Option;

/** What settles a table's file when it can be read in two ways. */
final class TableOptions {
  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "The table's sheet in a workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma: the table's decimal mark, where the file does not show it.")
  private TableFormat.@Nullable Decimal decimal;

  boolean given() {
    return sheet != null || decimal != null;
  }

  Table read(Path file) {
    return TableReader.read(file, new TableFormat(sheet, decimal, false));
  }
}
