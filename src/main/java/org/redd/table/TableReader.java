package org.redd.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads delimited text: a header row, then data, split by commas, semicolons or tabs. */
public final class TableReader {
  private TableReader() {}

  public static Table read(Path file) {
    return read(file.toString(), TextFiles.bytes(file));
  }

  /** Reads a file's bytes. {@code name} stands for the file in messages. */
  public static Table read(String name, byte[] bytes) {
    List<Table.Row> rows = split(name, TextFiles.decode(bytes));
    if (rows.isEmpty()) {
      throw new BadInputException(name + " is empty. It needs a header row and rows of data.");
    }
    List<String> columns = rows.get(0).cells();
    for (Table.Row row : rows) {
      if (row.cells().size() > columns.size()) {
        throw new BadInputException(
            "%s, row %s: it has %s cells and the header has %s. Look for a stray separator."
                .formatted(name, row.line(), row.cells().size(), columns.size()));
      }
    }
    return new Table(name, columns, List.copyOf(rows.subList(1, rows.size())));
  }

  private static List<Table.Row> split(String name, String text) {
    List<Table.Row> rows = new ArrayList<>();
    int line = 1;
    try (JsonParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator(text)));
      while (parser.nextToken() != null) {
        List<String> cells = new ArrayList<>();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          cells.add(parser.getText().strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Table.Row(line, List.copyOf(cells)));
        }
        line++;
      }
    } catch (IOException e) {
      throw new BadInputException(
          "%s, row %s: a quotation mark is out of place. Save the table again as CSV."
              .formatted(name, line),
          e);
    }
    return rows;
  }

  private static char separator(String text) {
    String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }
}
