package org.redd.scenario;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.table.Table;

/** A stock-recruit curve with its error. Every rate here goes by brood year. */
public record Recruitment(
    Place place,
    @Key("The shape of the curve") Curve curve,
    @Key("What the curve counts as recruits") Gives gives,
    @Key("Draws from `redd fit`: each trial takes one row for the parameters not given here")
        @Nullable Posterior posterior,
    @Key("The log of recruits per spawner when spawners are few") @Nullable Rate alpha,
    @Key(value = "Density dependence, per spawner", range = Range.NOT_NEGATIVE) @Nullable Rate beta,
    @Key(value = "The spawners at which depensation halves recruitment", range = Range.NOT_NEGATIVE)
        @Nullable Rate delta,
    @Key(value = "The SD of the log error", range = Range.NOT_NEGATIVE) @Nullable Rate sigma,
    @Key(
            value = "The yearly deviate that sigma multiplies",
            otherwise = "{\"distribution\": \"normal\", \"mean\": 0, \"sd\": 1}")
        Rate deviate,
    @Key(
            value = "A factor on recruits, as from better habitat",
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate productivity,
    @Key(
            value = "A factor on delta, as from better habitat",
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate depensationFactor) {

  /** The shapes of curve, for S spawners. */
  public enum Curve {
    /** S exp(alpha - beta S). */
    RICKER,
    /** S S/(S + delta) exp(alpha - beta S). */
    DEPENSATORY_RICKER,
    /** S exp(alpha)/(1 + beta S). */
    BEVERTON_HOLT;

    /** Its name in {@code redd fit}. */
    String model() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The stage at which recruits are counted. */
  public enum Gives {
    FRY,
    SMOLTS,
    /** Adults of all ages, before the fisheries. */
    ADULTS
  }

  /** A table of parameter draws. */
  public record Posterior(
      @Key("The table, such as a fit's posterior.csv") Table table,
      @Key(value = "Keeps the rows with this text in these columns", otherwise = "{}")
          Map<String, String> where,
      @Key(
              value = "The fish in one unit of the fitted data",
              range = Range.POSITIVE,
              otherwise = "1")
          double fishPerUnit) {}

  public Recruitment {
    if (delta != null && curve != Curve.DEPENSATORY_RICKER) {
      throw place.error(
          "\"delta\" belongs to the depensatoryRicker curve. Remove it, or change the curve.");
    }
  }

  public Rate alphaRate() {
    return parameter(alpha, "alpha", Range.ANY, 0);
  }

  public Rate betaRate() {
    return parameter(beta, "beta", Range.NOT_NEGATIVE, -1);
  }

  public Rate deltaRate() {
    return curve == Curve.DEPENSATORY_RICKER
        ? parameter(delta, "delta", Range.NOT_NEGATIVE, 1)
        : new Rate.Constant(place, 0);
  }

  public Rate sigmaRate() {
    return parameter(sigma, "sigma", Range.NOT_NEGATIVE, 0);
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
    double times = Math.pow(posterior.fishPerUnit(), powerOfFish);
    return new Rate.Column(
        place.inside(name),
        range,
        posterior.table(),
        name,
        rows(posterior),
        Rate.Period.TRIAL,
        "",
        times,
        null);
  }

  /** A fit's file can hold several models and stocks, and mixing their rows would be nonsense. */
  private Map<String, String> rows(Posterior posterior) {
    Table table = posterior.table();
    Map<String, String> where = new LinkedHashMap<>(posterior.where());
    if (table.columns().contains("model")) {
      where.putIfAbsent("model", curve.model());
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
