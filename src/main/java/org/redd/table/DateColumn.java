package org.redd.table;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.table.WrittenDate.Order;
import org.redd.text.Spelling;

/**
 * The dates of a table's rows. A cell holds a date, or the number of a day, which goes with the
 * columns "month" and "year" where the table has them.
 */
final class DateColumn {
  private static final int NONE = -1;

  private final Table table;
  private final int column;
  private final int monthColumn;
  private final int yearColumn;
  private final Order order;

  DateColumn(Table table, @Nullable String name, @Nullable Order stated) {
    this.table = table;
    column = name != null ? table.column(name) : usualColumn();
    boolean ofMonth = table.columns().get(column).equalsIgnoreCase("day");
    monthColumn = ofMonth ? headed("month") : NONE;
    yearColumn = headed("year");
    order = stated != null ? stated : shownOrder();
  }

  private int usualColumn() {
    return Stream.of("(.*[^a-z])?date.*", "day.*|doy|[jy]day|julian.*", "time.*")
        .map(this::headed)
        .filter(found -> found != NONE)
        .findFirst()
        .orElse(0);
  }

  private int headed(String pattern) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> table.columns().get(i).matches("(?i)" + pattern))
        .findFirst()
        .orElse(NONE);
  }

  /** A day over 12 shows the order, unless the years have two digits and so might be that day. */
  private Order shownOrder() {
    Table.Row doubtful = null;
    for (Table.Row row : table.rows()) {
      String text = row.text(column);
      List<Order> fitting =
          Stream.of(Order.values()).filter(o -> o.read(text).isPresent()).toList();
      if (fitting.size() == 1 && text.matches("\\d+\\D\\d+\\D\\d{4}.*")) {
        return fitting.get(0);
      }
      doubtful = doubtful == null && !fitting.isEmpty() ? row : doubtful;
    }
    if (doubtful != null) {
      throw table.error(
          doubtful,
          column,
          "is the day or the month first in \"%s\"? Add \"dateOrder\": \"dayFirst\" or \"monthFirst\" beside \"column\", or write dates like 2005-07-15."
              .formatted(Spelling.excerpt(doubtful.text(column))));
    }
    return Order.DAY_FIRST;
  }

  WrittenDate of(Table.Row row) {
    String text = row.text(column);
    Optional<WrittenDate> date =
        text.matches("\\d{1,3}")
            ? numbered(row, Integer.parseInt(text))
            : WrittenDate.read(text).or(() -> order.read(text));
    if (text.matches("\\d{5}(\\.\\d+)?")) {
      throw table.error(
          row,
          column,
          text
              + " looks like a spreadsheet's number for a date. Format the column as dates, and save it again.");
    }
    if (date.isEmpty()) {
      throw table.error(
          row,
          column,
          "\"%s\" is not a date. Write every date like 2005-07-15, or as a day of the year from 1 to 366. If the dates are in another column, name it in \"dateColumn\"."
              .formatted(Spelling.excerpt(text)));
    }
    return date.get().year() != null
        ? date.get()
        : new WrittenDate(year(row), date.get().monthDay());
  }

  private Optional<WrittenDate> numbered(Table.Row row, int day) {
    Integer year = year(row);
    if (monthColumn != NONE) {
      return WrittenDate.of(year, (int) table.number(row, monthColumn).orElse(0), day);
    }
    if (day < 1 || day > WrittenDate.DAYS + 1) {
      return Optional.empty();
    }
    Year calendar = Year.of(year == null ? 1 : year);
    LocalDate date = calendar.atDay(Math.min(day, calendar.length()));
    return Optional.of(new WrittenDate(year, MonthDay.from(date)));
  }

  private @Nullable Integer year(Table.Row row) {
    return yearColumn == NONE ? null : table.year(row, yearColumn);
  }

  /** Refuses a row that has a year where the first has none, or the other way about. */
  void requireAlike(Table.Row row, WrittenDate date, WrittenDate first) {
    if ((date.year() == null) != (first.year() == null)) {
      throw table.error(row, column, "some dates have a year and some do not. Write all alike.");
    }
  }
}
