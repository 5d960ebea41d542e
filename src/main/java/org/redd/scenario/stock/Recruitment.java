package org.redd.scenario.stock;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.TableColumns;
import org.redd.scenario.value.YearSpan;
import org.redd.scenario.value.YearsRead;
import org.redd.table.Table;

/** A stock-recruit curve with its error. Every rate here goes by brood year. */
public record Recruitment(
    Place place,
    @Key("The shape of the curve") CurveShape curve,
    @Key("What the curve counts as recruits") Gives gives,
    @Key("Draws from `redd fit`: each trial takes one row for the parameters not given here")
        @Nullable PosteriorTable posterior,
    @Key(value = "The log of recruits per spawner when spawners are few", scale = Scale.LOG)
        @Nullable Rate alpha,
    @Key(value = "Density dependence, per spawner", range = Range.NOT_NEGATIVE) @Nullable Rate beta,
    @Key(value = "Larkin: density dependence on last year's spawners", range = Range.NOT_NEGATIVE)
        @Nullable Rate beta1,
    @Key(value = "Larkin: the same for two years before", range = Range.NOT_NEGATIVE)
        @Nullable Rate beta2,
    @Key(value = "Larkin: the same for three years before", range = Range.NOT_NEGATIVE)
        @Nullable Rate beta3,
    @Key(value = "The spawners at which depensation halves recruitment", range = Range.NOT_NEGATIVE)
        @Nullable Rate delta,
    @Key(
            value = "Whether the error multiplies the recruits or is added to them",
            otherwise = "lognormal")
        ErrorForm error,
    @Key(value = "The SD of the error: of its log, or in fish", range = Range.NOT_NEGATIVE)
        @Nullable Rate sigma,
    @Key(
            value = "The yearly deviate that sigma multiplies",
            scale = Scale.DEVIATE,
            otherwise = "{\"distribution\": \"normal\", \"mean\": 0, \"sd\": 1}")
        Rate deviate,
    @Key(
            value = "A factor on recruits, for broods from the first reported year on",
            scale = Scale.FACTOR,
            readIn = YearsRead.REPORTED_YEARS,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate productivity,
    @Key(
            value = "A factor on delta, as from better habitat",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate depensationFactor,
    @Key(
            value = "The share of spawners that the curve counts, such as effective females",
            range = Range.PROPORTION,
            otherwise = "1")
        Rate effectiveShare,
    @Key(
            value = "Fewer spawners than this give fewer recruits",
            readIn = YearsRead.REPORTED_YEARS,
            range = Range.COUNT,
            otherwise = "0")
        Rate lowAbundance,
    @Key(
            value = "The factor on their recruits",
            readIn = YearsRead.REPORTED_YEARS,
            range = Range.PROPORTION,
            otherwise = "1")
        Rate lowAbundanceFactor,
    @Key(
            value =
                "The share of a brood's error that carries into the next brood's, before sigma adds to it",
            range = Range.CORRELATION)
        @Nullable Rate rho,
    @Key(
            value = "The SD of alpha's step, as it walks at random from lastBrood",
            scale = Scale.LOG_SD,
            range = Range.NOT_NEGATIVE)
        @Nullable Rate driftSd,
    @Key(
            value = "The error of lastBrood, where it is known: in logs, or in fish",
            range = Range.ANY)
        @Nullable Rate lastResidual,
    @Key(
            value =
                "The brood year that alpha and lastResidual describe, if not the one before the first reported",
            range = Range.YEAR)
        @Nullable Integer lastBrood,
    @Key(
            value = "The years in one step of rho and driftSd; the posterior's, or 1, if left out",
            range = Range.AGE)
        @Nullable Integer stepYears) {

  /** The forms of error. */
  public enum ErrorForm {
    LOGNORMAL,
    NORMAL
  }

  /** The stage at which recruits are counted. */
  public enum Gives {
    FRY,
    SMOLTS,
    /** Adults of all ages, before the fisheries. */
    ADULTS
  }

  /** A table of parameter draws. */
  public record PosteriorTable(
      @Key("The table, such as a fit's posterior.csv") Table table,
      @Key(
              value = "Keeps the rows with this text in these columns",
              takesLevers = true,
              otherwise = "{}")
          Map<String, String> where,
      @Key(
              value = "The fish in one unit of the fitted data",
              range = Range.POSITIVE,
              otherwise = "1")
          double fishPerUnit) {}

  public Recruitment {
    if (curve != CurveShape.LARKIN && (beta1 != null || beta2 != null || beta3 != null)) {
      throw place.error(
          "the lagged betas belong to the larkin curve. Remove them, or change the curve.");
    }
    if (delta != null && curve != CurveShape.DEPENSATORY_RICKER) {
      throw place.error(
          "\"delta\" belongs to the depensatoryRicker curve. Remove it, or change the curve.");
    }
  }

  public Rate alphaRate() {
    return parameter(alpha, "alpha", Range.ANY, 0);
  }

  /** Beta by lag, from this year's spawners back. */
  public List<Rate> betaRates() {
    boolean numbered = posterior != null && posterior.table().columns().contains("beta0");
    Rate now = parameter(beta, numbered ? "beta0" : "beta", Range.NOT_NEGATIVE, -1);
    return curve != CurveShape.LARKIN
        ? List.of(now)
        : List.of(
            now,
            parameter(beta1, "beta1", Range.NOT_NEGATIVE, -1),
            parameter(beta2, "beta2", Range.NOT_NEGATIVE, -1),
            parameter(beta3, "beta3", Range.NOT_NEGATIVE, -1));
  }

  public Rate deltaRate() {
    return curve == CurveShape.DEPENSATORY_RICKER
        ? parameter(delta, "delta", Range.NOT_NEGATIVE, 1)
        : new Rate.Constant(place, 0);
  }

  public Rate sigmaRate() {
    return parameter(sigma, "sigma", Range.NOT_NEGATIVE, errorPowerOfFish());
  }

  public Rate rhoRate() {
    return carried(rho, "rho", Range.CORRELATION, 0, 0);
  }

  public Rate driftSdRate() {
    return carried(driftSd, "driftSd", Range.NOT_NEGATIVE, 0, 0);
  }

  /** NaN where it is not known. */
  public Rate lastResidualRate() {
    return carried(lastResidual, "lastResidual", Range.ANY, errorPowerOfFish(), Double.NaN);
  }

  public Rate lastBroodRate(YearSpan reported) {
    Rate given = lastBrood == null ? null : new Rate.Constant(place, lastBrood);
    return carried(given, "lastBrood", Range.YEAR, 0, reported.first() - 1);
  }

  /** It is 2 for a fit to one line of pink salmon. */
  public int yearsInStep() {
    if (stepYears != null) {
      return stepYears;
    }
    return carried(null, "stepYears", Range.AGE, 0, 1) instanceof Rate.Column column
        ? (int) Arrays.stream(TableColumns.all(column)).filter(Double::isFinite).max().orElse(1)
        : 1;
  }

  private int errorPowerOfFish() {
    return error == ErrorForm.NORMAL ? 1 : 0;
  }

  /**
   * A parameter that only some draws have. A table from elsewhere may mean something else by "rho",
   * so these columns are read only beside "lastBrood".
   */
  private Rate carried(
      @Nullable Rate given, String name, Range range, int powerOfFish, double ifAbsent) {
    if (given != null) {
      return given;
    }
    Rate absent = new Rate.Constant(place.inside(name), ifAbsent);
    return posterior != null && posterior.table().columns().containsAll(List.of(name, "lastBrood"))
        ? column(posterior, name, range, powerOfFish, absent)
        : absent;
  }

  /** A parameter as given, or else from the posterior, where its unit is fish to some power. */
  private Rate parameter(@Nullable Rate given, String name, Range range, int powerOfFish) {
    if (given != null) {
      return given;
    }
    if (posterior == null) {
      throw place.error(
          "\"%s\" is missing. Give it, or a \"posterior\" to draw it from.".formatted(name));
    }
    return column(posterior, name, range, powerOfFish, null);
  }

  private Rate column(
      PosteriorTable posterior, String name, Range range, int powerOfFish, @Nullable Rate blank) {
    double times = Math.pow(posterior.fishPerUnit(), powerOfFish);
    return new Rate.Column(
        place.inside(name),
        range,
        posterior.table(),
        name,
        rows(posterior),
        Rate.Period.TRIAL,
        true,
        1,
        "",
        times,
        blank);
  }

  /** A fit's file can hold several models and stocks, and mixing their rows would be nonsense. */
  private Map<String, String> rows(PosteriorTable posterior) {
    Table table = posterior.table();
    Map<String, String> where = new LinkedHashMap<>(posterior.where());
    if (table.columns().contains("model")) {
      String fitted = curve.modelName();
      String model =
          where.computeIfAbsent(
              "model", none -> fitted + (error == ErrorForm.NORMAL ? "-normal" : ""));
      if (!model.startsWith(fitted) || model.endsWith("-normal") != (error == ErrorForm.NORMAL)) {
        throw place.error(
            "draws of the model "
                + model
                + " do not suit this \"curve\" and \"error\". Make them agree.");
      }
    }
    if (table.columns().contains("stock") && !where.containsKey("stock")) {
      int stock = table.column("stock");
      if (table.rows().stream().map(row -> row.text(stock)).distinct().count() > 1) {
        throw place
            .inside("posterior")
            .error(table.name() + " holds several stocks. Add \"where\": {\"stock\": \"NAME\"}.");
      }
    }
    return where;
  }
}
