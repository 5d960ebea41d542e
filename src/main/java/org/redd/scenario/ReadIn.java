package org.redd.scenario;

/** The years for which the life cycle asks a rate for its value. */
enum ReadIn {
  EVERY_YEAR,
  /** All but the first year, which starts in June. */
  SPRINGS,
  /** A rate that acts in the year after the one it is given for. */
  ALL_BUT_LAST,
  /** The years after the lead-in. */
  REPORTED_YEARS,
  /** A rate that goes by a year in the youth of fish that are alive at the start. */
  EARLIER_TOO;

  YearSpan of(Model model) {
    Model.Years years = model.years();
    return switch (this) {
      case EVERY_YEAR -> years.simulated();
      case SPRINGS -> new YearSpan(years.first() + 1, years.last());
      case ALL_BUT_LAST -> new YearSpan(years.first(), years.last() - 1);
      case REPORTED_YEARS -> years.reported();
      case EARLIER_TOO ->
          new YearSpan(
              years.first()
                  - model.stocks().values().stream().mapToInt(Stock::oldestAge).max().orElse(0),
              years.last());
    };
  }
}
