package org.redd.app;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A message of {@code redd fit} or {@code redd new}, worded for the Stock page's form.
 *
 * @param fields the flags that it named, without their dashes: the form's fields have these names
 */
record FormAdvice(String text, List<String> fields) {
  private record Rewording(Pattern flags, String words) {
    Rewording(String flags, String words) {
      this(Pattern.compile(flags), words);
    }
  }

  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--([a-z][a-z-]*)");

  /** The particular before the general. */
  private static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording("Choose one: add --sheet .*", "Choose the sheet."),
          new Rewording("For the first, add --decimal .*", "Choose the decimal mark."),
          new Rewording("([Aa])dd --encoding NAME(, where .*)?\\.", "$1nswer under Encoding."),
          new Rewording(
              "add --missing (\"[^\"]*\"|\\S+)\\.", "enter it as the code for a missing value."),
          new Rewording("If there were none, add --blank-ages .*", "Say what a blank age means."),
          new Rewording("Name it with --(\\w+) COL\\.", "Mark the column that holds the $1."),
          new Rewording("Name their column with --\\w+ COL", "Mark their column"),
          new Rewording(
              "Name one with --recruits COL, or sum them with .*",
              "Mark one as Recruits, or all of them to sum them."),
          new Rewording(
              "Name those to sum, as in --recruits", "Mark as Recruits those to sum, such as"),
          new Rewording(
              "Choose with --recruits (\".*\") or --recruits", "Mark as Recruits either $1 or"),
          new Rewording("add --recruits (\".*?\")\\.", "mark $1 as Recruits."),
          new Rewording("add --year (\".*?\")\\.", "mark $1 as Brood year."),
          new Rewording("add --by-return-year", "mark the years as Year of return"),
          new Rewording(
              "Drop --by-return-year, or .*",
              "Mark it as Brood year, or another as Year of return."),
          new Rewording("--by-return-year needs", "a table by year of return needs"),
          new Rewording("name them with --recruits", "mark them as Recruits"),
          new Rewording(
              "Give --year, --spawners and --recruits", "Give the year, spawners and recruits"),
          new Rewording("other columns in --recruits", "other columns marked as Recruits"),
          new Rewording("add --stock COL or --where", "mark a column as Stock or Filter"),
          new Rewording("add --stock COL", "mark their column as Stock"),
          new Rewording("add --where (.*)=VALUE, with", "mark \"$1\" as Filter, and choose"),
          new Rewording(
              "with --where (.*?)=(.*?)\\. ", "by marking \"$1\" as Filter and keeping $2. "),
          new Rewording(
              "name the count at each age with --recruits COL",
              "mark the count at each age as Recruits"),
          new Rewording(
              "Fit again with --recruits COL", "Mark another column as Recruits, and fit again"),
          new Rewording("and --where\\.", "and filters."),
          new Rewording("(?m)^--where ", "Keeping "),
          new Rewording("Add --fish-per-unit .*", "Say what the counts are in."),
          new Rewording(
              "Add (their survival to adults|the share of spawners that it counts), as in --[a-z-]+",
              "Give $1, such as"),
          new Rewording("^--ages .*: the shares must .*", "The shares by age must add up to 1."),
          new Rewording("^--(ages .*?|marine-survival|spawner-share): g", "G"),
          new Rewording("^--(ages .*?|marine-survival|spawner-share): ", ""),
          new Rewording(
              " (For another share|If it counts females), use --spawner-share( 0\\.5)?\\.", ""),
          new Rewording(
              "Change \"maturity\", or use --ages", "Change the maturity on the Edit page"),
          new Rewording("Try --model", "Try the model"),
          new Rewording("`redd new --from-fit`", "the scenario"),
          new Rewording("`redd backtest`", "a backtest"),
          new Rewording(
              "(Raise|Give|Check any) (--(iterations|prior-|lag-limit))",
              "With the fit command (below): $1 $2"));

  static FormAdvice of(String message) {
    String text = message;
    for (Rewording rewording : REWORDINGS) {
      text = rewording.flags().matcher(text).replaceAll(rewording.words());
    }
    return new FormAdvice(
        text, FLAG.matcher(message).results().map(flag -> flag.group(1)).distinct().toList());
  }
}
