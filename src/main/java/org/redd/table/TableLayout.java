package org.redd.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.table.CellGrid.Line;
import org.redd.text.BadInputException;

/** Tells a file's header and data from its titles, units, comments, totals and footnotes. */
record TableLayout(Line header, List<Line> data) {
  private static final int DEEPEST_HEADER = 100;

  /** Starts the warning that a title, a row of units or a footnote may change what is counted. */
  static final String LOST_WORD = "Warning: the word \"";

  private static final Pattern SEX_OR_UNIT =
      Pattern.compile(
          "female|\\befs\\b|thousand|million|000'?s\\b|(?<=['(])000|(?<=[x×(] ?)1,?000\\b");

  private static final Pattern REMARK =
      Pattern.compile(
          "(?is)(#(?!n/?[av]$)[#\\s\\p{L}]|[*†‡¹²³]+\\s*\\p{L}|(data )?(notes?|sources?)\\s*:).*");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|avg|median|min|max|sd):?");

  static TableLayout of(String name, List<Line> lines, List<String> notes) {
    if (lines.isEmpty()) {
      throw new BadInputException(name + " is empty. It needs a header row and rows of data.");
    }
    int top = headerIndex(lines);
    Line header = lines.get(top);
    if (header.numbers() == header.filled()) {
      throw new BadInputException(
          "%s, row %s: these are numbers, where headings belong. Add a row above that names the columns."
              .formatted(name, header.number));
    }
    List<Line> below = lines.subList(top + 1, lines.size());
    int end = endOfData(header, below);
    List<Line> data = new ArrayList<>();
    List<Line> within = new ArrayList<>();
    for (Line line : below.subList(0, end)) {
      boolean aside =
          Arrays.equals(line.cells, header.cells)
              || (line.text(0).startsWith("#") && isRemark(line))
              || (data.isEmpty() && isUnits(line));
      (aside ? within : data).add(line);
    }
    note(notes, lines.subList(0, top), "above the headings");
    note(notes, within, "as units, comments or headings given again");
    note(notes, below.subList(end, below.size()), "below the data");
    Stream.of(lines.subList(0, top), within, below.subList(end, below.size()))
        .flatMap(List::stream)
        .forEach(line -> warnOfLostMeaning(line, header, notes));
    return new TableLayout(header, data);
  }

  /** The fullest row of words that comes before the data. */
  private static int headerIndex(List<Line> lines) {
    List<Line> top = lines.subList(0, Math.min(lines.size(), DEEPEST_HEADER));
    long[] sizes =
        top.stream().filter(line -> line.numbers() > 0).mapToLong(Line::filled).sorted().toArray();
    long usual = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    int best = 0;
    for (int i = 1; i < top.size(); i++) {
      Line header = top.get(best);
      Line line = top.get(i);
      boolean fuller = line.filled() > header.filled();
      boolean afterGap = line.number > top.get(i - 1).number + 1;
      if (isRemark(line)) {
        continue;
      }
      // A lone heading at the right end stands beside R's row names; any other is a title.
      boolean title = header.filled() == 1 && header.cells.length != line.cells.length;
      if (isRemark(header) || (title && fuller)) {
        best = i;
      } else if (line.numbers() == 0) {
        boolean words =
            Arrays.stream(line.cells).noneMatch(c -> !c.isEmpty() && CellText.isMissing(c));
        boolean asFull = usual > 0 && line.filled() == header.filled() && !isUnits(line);
        if (words && (fuller || (asFull && (afterGap || header.numbers() > 0)))) {
          best = i;
        }
      } else if (line.filled() >= usual) {
        break;
      }
    }
    return best;
  }

  /** A row is a footnote only if it could not be data: a stray row is better refused than lost. */
  private static int endOfData(Line header, List<Line> lines) {
    int lastNumbers = lines.size() - 1;
    while (lastNumbers >= 0
        && (lines.get(lastNumbers).numbers() == 0 || isRemark(lines.get(lastNumbers)))) {
      lastNumbers--;
    }
    int end = lines.size();
    for (; end > 1; end--) {
      Line line = lines.get(end - 1);
      int column = line.firstFilled();
      String first = line.cells[column];
      boolean amongNumbers =
          CellText.looksNumeric(lines.get(0).text(column)) && !CellText.looksNumeric(first);
      boolean setApart =
          lastNumbers >= 0
              && line.number - lines.get(lastNumbers).number > end - 1 - lastNumbers
              && first.contains(" ");
      boolean prose = header.filled() > 1 && line.filled() == 1 && first.split(" ").length > 4;
      boolean footnote =
          isRemark(line)
              || (SUMMARY.matcher(first).matches() && lacksFirstNumber(line, lines.get(0)))
              || (line.numbers() == 0
                  && !line.hasFailedCell()
                  && !CellText.isMissing(first)
                  && (setApart || prose || (amongNumbers && header.filled() > 1)));
      if (!footnote) {
        break;
      }
    }
    return end;
  }

  /** A total has no year, which is usually a row's first number. */
  private static boolean lacksFirstNumber(Line line, Line model) {
    for (int column = 0; column < model.cells.length; column++) {
      if (CellText.looksNumeric(model.cells[column])) {
        return !CellText.looksNumeric(line.text(column));
      }
    }
    return false;
  }

  private static boolean isRemark(Line line) {
    String first = line.cells[line.firstFilled()];
    return line.numbers() < 2
        && REMARK.matcher(first).matches()
        && !(CellText.hasFailed(first) && line.filled() > 1);
  }

  private static boolean isUnits(Line line) {
    return Arrays.stream(line.cells).allMatch(cell -> cell.matches("|-|[(\\[]\\D.*[)\\]]"));
  }

  private static void warnOfLostMeaning(Line line, Line header, List<String> notes) {
    String headings = String.join(" ", header.cells).toLowerCase(Locale.ROOT);
    SEX_OR_UNIT
        .matcher(String.join(" ", line.cells).toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .filter(word -> !headings.contains(word))
        .map(
            word ->
                LOST_WORD
                    + word
                    + "\" is in a row that was passed over. If it is true of a column, put it in the heading.")
        .filter(warning -> !notes.contains(warning))
        .forEach(notes::add);
  }

  private static void note(List<String> notes, List<Line> lines, String why) {
    if (!lines.isEmpty()) {
      notes.add(
          "Passed over row%s %s%s, %s."
              .formatted(
                  lines.size() > 1 ? "s" : "",
                  lines.stream()
                      .limit(8)
                      .map(line -> String.valueOf(line.number))
                      .collect(Collectors.joining(", ")),
                  lines.size() > 8 ? " and " + (lines.size() - 8) + " more" : "",
                  why));
    }
  }
}
