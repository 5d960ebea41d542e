package org.redd.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.text.BadInputException;

/** Splits text into cells at its commas, semicolons, tabs or bars. */
record DelimitedText(CellGrid grid, char separator) {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t]*+\\R");

  /** Three numbers side by side, on a line within a cell. */
  private static final Pattern SWALLOWED_ROW =
      Pattern.compile("[\r\n][^\r\n]*\\d([,;\t])[\\d.]++\\1\\d");

  /** The characters past which rows are counted first, so that a small heap can refuse them. */
  private static final int LARGE = 4 << 20;

  private static final int SAMPLED_CHARACTERS = 1 << 16;
  private static final int SAMPLED_LINES = 200;

  /** The commonest count of a mark in a line, and the number of lines that have that count. */
  private record Regularity(int marks, int lines) {}

  static DelimitedText split(String name, String text) {
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + " is not text. Save the table as CSV or as .xlsx.");
    }
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
    CsvFactory factory =
        CsvFactory.builder()
            .configure(CsvParser.Feature.TRIM_SPACES, separator > ' ')
            .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 20).build())
            .build();
    CellGrid grid = new CellGrid(name);
    if (text.length() > LARGE) {
      grid.expectRows(
          text.lines().filter(row -> row.chars().anyMatch(Character::isLetterOrDigit)).count());
    }
    int line = 1;
    // A spreadsheet does not show the sep= line, so it is not counted.
    try (JsonParser parser =
        factory.createParser(isDeclared ? text.substring(declared.end()) : text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      for (; parser.nextToken() != null; line++) {
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          String cell = parser.getText();
          grid.addText(line, cell);
          if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
              && SWALLOWED_ROW.matcher(cell).find()) {
            throw new BadInputException(
                "%s, row %s: a quotation mark opens here and takes in the rows below. Remove it."
                    .formatted(name, line));
          }
        }
        grid.endRow(line);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "%s, row %s: a quotation mark is out of place, or a cell never ends. Save the table again as CSV."
              .formatted(name, line),
          e);
    }
    return new DelimitedText(grid, separator);
  }

  /** Commas also occur in numbers and titles, so another mark wins if it is nearly as regular. */
  private static char separator(String text) {
    List<String> lines =
        text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS))
            .replaceAll("\"[^\"]*+\"", "\"")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLED_LINES)
            .toList();
    char best = ',';
    Regularity most = regularity(lines, best);
    for (char mark : new char[] {'|', ';', '\t'}) {
      Regularity other = regularity(lines, mark);
      if (other.lines > most.lines
          || (2 * other.lines > most.lines && other.marks >= most.marks)
          || (other.lines > 0 && other.lines == most.lines && best == ',')) {
        best = mark;
        most = other;
      }
    }
    // R's write.table puts spaces between quoted headings.
    boolean spaced = !lines.isEmpty() && lines.get(0).matches("\" \"[\" ]*");
    return spaced ? ' ' : best;
  }

  private static Regularity regularity(List<String> lines, char mark) {
    Map<Integer, Integer> linesByCount = new TreeMap<>();
    for (String line : lines) {
      linesByCount.merge((int) line.chars().filter(c -> c == mark).count(), 1, Integer::sum);
    }
    return linesByCount.entrySet().stream()
        .filter(count -> count.getKey() > 0)
        .map(count -> new Regularity(count.getKey(), count.getValue()))
        .max(Comparator.comparingInt(Regularity::lines).thenComparingInt(Regularity::marks))
        .orElse(new Regularity(0, 0));
  }
}
