package org.redd.scenario.value;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.table.Table;

/**
 * A number that may differ between years and trials. Counts and limits are written this way too.
 */
public sealed interface Rate {
  Place place();

  /** The rate in words. */
  default String text() {
    return RateText.of(this);
  }

  /** The same in every year and trial. */
  record Constant(Place place, double value) implements Rate {}

  /** Drawn anew each year or each trial, and cut to the range of its key. */
  record Distribution(
      Place place,
      Range range,
      @Key("The shape of the distribution") Shape distribution,
      @Key("The arithmetic mean") @Nullable Rate mean,
      @Key("The median, in place of the mean (lognormal and logitNormal)") @Nullable Rate median,
      @Key(value = "The standard deviation", range = Range.NOT_NEGATIVE) @Nullable Rate sd,
      @Key(
              value = "The SD over the mean, in place of sd",
              scale = Scale.CV,
              range = Range.NOT_NEGATIVE)
          @Nullable Rate cv,
      @Key(
              value = "The SD on the log or logit scale, in place of sd",
              scale = Scale.LOG_SD,
              range = Range.NOT_NEGATIVE)
          @Nullable Rate sigma,
      @Key(value = "How often it is drawn", otherwise = "year") Period per,
      @Key(
              value = "Lag-1 autocorrelation between years",
              range = Range.CORRELATION,
              otherwise = "0")
          double autocorrelation,
      @Key(
              value = "Known deviates by year, in SDs",
              scale = Scale.DEVIATE,
              range = Range.ANY,
              otherwise = "{}")
          Map<YearSpan, Double> knownDeviates,
      @Key("A name: rates with the same name have their good and bad years together")
          @Nullable String sharedDeviate,
      @Key(
              value = "The correlation between rates that share a deviate",
              range = Range.PROPORTION,
              otherwise = "1")
          double correlation)
      implements Rate {

    public Distribution {
      boolean logScale = distribution == Shape.LOGNORMAL || distribution == Shape.LOGIT_NORMAL;
      if ((mean == null) == (median == null)
          || Stream.of(sd, cv, sigma).filter(Objects::nonNull).count() != 1) {
        throw place.error(
            "give one of \"mean\" and \"median\", and one of \"sd\", \"cv\" and \"sigma\".");
      }
      if (!logScale && (median != null || sigma != null)) {
        throw place.error("this distribution takes \"mean\" with \"sd\" or \"cv\".");
      }
      if ((median != null && sigma == null)
          || (distribution == Shape.LOGIT_NORMAL && median == null)) {
        throw place.error("write this distribution with \"median\" and \"sigma\".");
      }
      if (sharedDeviate == null && correlation != 1) {
        throw place.error(
            "\"correlation\" needs \"sharedDeviate\", to say what it is correlated with.");
      }
      if (per == Period.TRIAL && (autocorrelation != 0 || !knownDeviates.isEmpty())) {
        throw place.error("a value drawn once a trial has no yearly deviates. Remove \"per\".");
      }
      if (range == Range.PROPORTION && sd instanceof Constant fixed && fixed.value() > 1) {
        throw fixed.place().error(Range.outside(fixed.value(), "at most 1 for a proportion", 1));
      }
    }

    /** A normal about 0, drawn anew each year. */
    public static Distribution normal(Place place, double sd) {
      return new Distribution(
          place,
          Range.ANY,
          Shape.NORMAL,
          new Constant(place, 0),
          null,
          new Constant(place, sd),
          null,
          null,
          Period.YEAR,
          0,
          Map.of(),
          null,
          1);
    }

    /** The mean, or the median where that is given. */
    public Rate centre() {
      return mean != null ? mean : requireNonNull(median);
    }

    /** The same spread around another mean or median. */
    public Distribution centredOn(Rate centre) {
      return new Distribution(
          place,
          range,
          distribution,
          mean == null ? null : centre,
          median == null ? null : centre,
          sd,
          cv,
          sigma,
          per,
          autocorrelation,
          knownDeviates,
          sharedDeviate,
          correlation);
    }

    /** Whichever of sd, cv and sigma is given. */
    public Rate spread() {
      return sd != null ? sd : cv != null ? cv : requireNonNull(sigma);
    }
  }

  /** A schedule. */
  record ByYear(
      Place place,
      @Key("Values by year, such as \"2005\", or by span, such as \"2005-2010\"")
          Map<YearSpan, Rate> byYear,
      @Key("The value in all other years") @Nullable Rate otherwise)
      implements Rate {

    public ByYear {
      YearSpan.requireDisjoint(byYear.keySet(), place);
    }
  }

  /** One value over a span of years whose ends can be levers, and another outside it. */
  record During(
      Place place,
      @Key("The value during the span") Rate during,
      @Key(value = "The first year of the span", range = Range.YEAR, otherwise = "0") int from,
      @Key(value = "The last year of the span", range = Range.YEAR, otherwise = "9999") int to,
      @Key("The value in all other years") Rate otherwise)
      implements Rate {}

  /** A column of a table. */
  record Column(
      Place place,
      Range range,
      @Key("The table's file, relative to the scenario's") Table table,
      @Key(value = "The column that holds the values", takesLevers = true) String column,
      @Key(
              value = "Keeps the rows with this text in these columns",
              takesLevers = true,
              otherwise = "{}")
          Map<String, String> where,
      @Key("Take a random row each year or each trial, in place of the year's own row")
          @Nullable Period drawPer,
      @Key(
              value = "Whether it takes the same random row as other columns of the table",
              otherwise = "true")
          boolean sharesRow,
      @Key(
              value = "Draw only from this share of the rows, those with the highest values",
              range = Range.PROPORTION,
              otherwise = "1")
          double topShare,
      @Key(value = "The column that holds the year", otherwise = "year") String yearColumn,
      @Key(value = "A factor on every value, to change units", range = Range.ANY, otherwise = "1")
          double times,
      @Key("The value for a blank cell or a year with no row") @Nullable Rate otherwise)
      implements Rate {}

  /** Follows a covariate through a stressor-response table; see {@link ResponseCurve}. */
  record Response(
      Place place,
      Range range,
      @Key(
              value = "What the rate responds to; a lever named here has the same draws everywhere",
              range = Range.COVARIATE)
          Rate covariate,
      @Key(value = "The table, as [[covariate, response], ...]", range = Range.ANY)
          @Nullable List<List<Double>> points,
      @Key("The table's file, in place of points") @Nullable Table table,
      @Key(value = "The column of the covariate, if not the first", takesLevers = true)
          @Nullable String x,
      @Key(value = "The column of the response, if not the second", takesLevers = true)
          @Nullable String y,
      @Key(
              value = "Keeps the rows with this text in these columns",
              takesLevers = true,
              otherwise = "{}")
          Map<String, String> where,
      @Key("Whether the responses are percentages; if left out, their heading says")
          @Nullable Boolean percent)
      implements Rate {

    public Response {
      if (points == null
          ? table == null
          : table != null || x != null || y != null || !where.isEmpty()) {
        throw place.error("give \"points\", or a \"table\" with its \"x\", \"y\" and \"where\".");
      }
    }
  }

  /** A rate times the factors of its stressors, cut to the range of its key. */
  record Stressed(
      Place place,
      Range range,
      @Key(
              value = "Factors on the base by name, each a rate",
              scale = Scale.FACTOR,
              range = Range.FACTOR)
          Map<String, Rate> stressors,
      @Key("The rate with no stressor; left out, the rate that this one replaces") Rate base)
      implements Rate {

    /** The same stressors on another rate. */
    public Stressed on(Rate other) {
      return new Stressed(place, range, stressors, other);
    }
  }

  /** Takes its value by what managers believe of a stock, from its counts up to the year before. */
  record ByBelief(
      Place place,
      @Key("Values for red, amber and green, or for below and above a trigger, and for unknown")
          Map<Judgement, Rate> byBelief,
      @Key(
              value = "The counted generation mean of spawners that parts below from above",
              range = Range.COUNT)
          @Nullable Double trigger,
      @Key(
              value = "The stock whose counts decide; if left out, its own or the only one counted",
              takesLevers = true)
          @Nullable String stock,
      @Key("The value for every belief that is not listed") @Nullable Rate otherwise)
      implements Rate {

    public ByBelief {
      List<Judgement> possible = judgements(trigger);
      if (byBelief.isEmpty()) {
        throw place.error("\"byBelief\" is empty. Give values, as in {\"red\": 0}.");
      }
      for (Judgement given : byBelief.keySet()) {
        if (!possible.contains(given)) {
          String mend =
              trigger == null
                  ? "\"%s\" needs a \"trigger\". Give it, in spawners."
                  : "\"%s\" is a status, but a \"trigger\" has only below and above. Remove one of the two.";
          throw place.error(mend.formatted(Keys.word(given)));
        }
      }
      for (Judgement needed : possible) {
        if (otherwise == null && !byBelief.containsKey(needed)) {
          throw place.error(
              "there is no value for \"%s\"%s. Add it to \"byBelief\", or give an \"otherwise\"."
                  .formatted(
                      Keys.word(needed),
                      needed == Judgement.UNKNOWN ? ", when there are too few counts" : ""));
        }
      }
    }

    /** All that managers can believe, for this rate. */
    public List<Judgement> judgements() {
      return judgements(trigger);
    }

    private static List<Judgement> judgements(@Nullable Double trigger) {
      return trigger == null
          ? List.of(Judgement.RED, Judgement.AMBER, Judgement.GREEN, Judgement.UNKNOWN)
          : List.of(Judgement.BELOW, Judgement.ABOVE, Judgement.UNKNOWN);
    }

    /** The rate under one of them. */
    public Rate when(Judgement believed) {
      return requireNonNull(byBelief.getOrDefault(believed, otherwise));
    }
  }

  /** The shapes of distribution. */
  enum Shape {
    LOGNORMAL,
    NORMAL,
    BETA,
    LOGIT_NORMAL
  }

  /** A yearly draw is environment; a draw for the whole trial is uncertainty in a parameter. */
  enum Period {
    YEAR,
    TRIAL
  }
}
