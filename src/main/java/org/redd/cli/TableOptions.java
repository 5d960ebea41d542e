package org.redd.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.table.TableFormat;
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

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The table's encoding, if it is not Unicode: windows-1250, Shift_JIS and so on.")
  private @Nullable String encoding;

  // A comma before a digit may be a decimal mark, as in -99,9.
  @Option(
      names = "--missing",
      paramLabel = "CODE",
      split = ",(?!\\d)",
      splitSynopsisLabel = ",",
      description = "What the table writes for a missing value, such as -99. May be repeated.")
  private List<String> missing = new ArrayList<>();

  boolean given() {
    return !format().equals(TableFormat.UNSTATED);
  }

  TableFormat format() {
    return new TableFormat(sheet, decimal, encoding, missing, false);
  }
}
