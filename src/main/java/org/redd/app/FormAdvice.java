package org.redd.app;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One of Redd's messages as a sentence for the page, which has fields where a command has flags.
 *
 * @param fields the flags that it named, without their dashes, and the target of a {@code --set}:
 *     the forms' fields have these names
 */
record FormAdvice(String message, List<String> fields) {
  private record Rewording(Pattern flags, String words) {
    Rewording(String flags, String words) {
      this(Pattern.compile(flags), words);
    }
  }

  private static final Pattern FLAG =
      Pattern.compile("(?:^--set |(?<![\\w-])--)((?<=set )[^=]+|[a-z][a-z-]*)");
  private static final Pattern FIRST_WORD = Pattern.compile("^[a-z](?=[a-z]*(,? |$))");

  /** The particular before the general. */
  private static final List<Rewording> REWORDINGS =
      List.of(
          // Tables and fits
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
          new Rewording("add --recruits (\"[^\"]*,.*?\")\\.", "mark each of $1 as Recruits."),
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
              "With the fit command (below): $1 $2"),
          // Analyses and replays
          new Rewording("(?s)Add --risk 0\\.1 .*", "Give a threshold or a goal."),
          new Rewording("(?s)Name one with --lever\\..*", "Choose a lever."),
          new Rewording("(?s)Add --threshold N, .*", "Give a threshold too."),
          new Rewording("Add --goal N\\.", "Give a goal too."),
          new Rewording("(?s)Add --no-sets.*", "Switch habitat.sets off on the Edit page."),
          new Rewording("(?s)To hold it at one value, .*", "Undo your change to it first."),
          new Rewording("--vary ([^=\\s]+)=.*?: ", "The values of $1: "),
          new Rewording("--vary (\\S+) is given twice", "$1 is chosen twice"),
          new Rewording("^--goal-year", "Goal year"),
          new Rewording("^--probability", "Chance of goal"),
          new Rewording("^--(?=threshold|risk|goal|lever|trial |years)", ""),
          new Rewording("`redd run`", "a full run"),
          // Any run
          new Rewording("(?s)^--set ([^=]*)=.*?: ", "The change to $1: "),
          new Rewording("(?:Add|Use) --resolution (\\w+( or \\w+)?)", "Choose the $1 resolution"),
          new Rewording("(?:give )?--resolution (\\w+)", "choose the $1 resolution"),
          new Rewording(", unless --\\w+ says|--set |(?<![\\w-])--(?=trials|seed|resolution)", ""));

  private static final List<Rewording> WITHOUT_JSON =
      List.of(
          new Rewording("(\"\\w+\"): \\{}", "the section $1"),
          new Rewording("\": \\{\"", " › "),
          new Rewording("\": ", "\" = "),
          new Rewording("`redd |[`{}]", ""));

  static FormAdvice of(String message) {
    // The page lists the changes itself.
    String own = message.replaceFirst("(?s) \\(This is with --set .*\\)$", "");
    return new FormAdvice(
        FIRST_WORD
            .matcher(reworded(own, REWORDINGS))
            .replaceFirst(letter -> letter.group().toUpperCase(Locale.ROOT)),
        FLAG.matcher(own).results().map(flag -> flag.group(1)).distinct().toList());
  }

  static String inWords(String message) {
    return of(message).message();
  }

  /** For the Edit page, which has forms where a scenario has JSON. */
  static String withoutJson(String message) {
    return inWords(reworded(message, WITHOUT_JSON));
  }

  private static String reworded(String message, List<Rewording> rewordings) {
    String text = message;
    for (Rewording rewording : rewordings) {
      text = rewording.flags().matcher(text).replaceAll(rewording.words());
    }
    return text;
  }
}
