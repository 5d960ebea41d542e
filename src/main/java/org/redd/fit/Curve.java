package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.redd.fit.Parameter.BETA;
import static org.redd.fit.Parameter.BETA1;
import static org.redd.fit.Parameter.BETA2;
import static org.redd.fit.Parameter.BETA3;
import static org.redd.fit.Parameter.DELTA;
import static org.redd.fit.Parameter.DRIFT_SD;
import static org.redd.fit.Parameter.RHO;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.Stream;
import org.redd.fit.data.Broods;
import org.redd.scenario.stock.CurveShape;
import org.redd.scenario.stock.YieldCurve;

/**
 * A curve that can be fitted: an equation, and its shape parameters, all but alpha and sigma.
 * Logarithms come from FastMath throughout the package, which gives the same bits on any machine.
 */
public enum Curve {
  RICKER("ricker", "Ricker", CurveShape.RICKER, BETA),
  DEPENSATORY_RICKER(
      "depensatory-ricker", "depensatory Ricker", CurveShape.DEPENSATORY_RICKER, BETA, DELTA),
  BEVERTON_HOLT("beverton-holt", "Beverton-Holt", CurveShape.BEVERTON_HOLT, BETA),
  LARKIN("larkin", "Larkin", CurveShape.LARKIN, BETA, BETA1, BETA2, BETA3),
  LARKIN_1("larkin-1", "Larkin 1", CurveShape.LARKIN, BETA, BETA1),
  LARKIN_2("larkin-2", "Larkin 2", CurveShape.LARKIN, BETA, BETA2),
  LARKIN_3("larkin-3", "Larkin 3", CurveShape.LARKIN, BETA, BETA3),
  LARKIN_12("larkin-12", "Larkin 1,2", CurveShape.LARKIN, BETA, BETA1, BETA2),
  LARKIN_13("larkin-13", "Larkin 1,3", CurveShape.LARKIN, BETA, BETA1, BETA3),
  LARKIN_23("larkin-23", "Larkin 2,3", CurveShape.LARKIN, BETA, BETA2, BETA3),
  RICKER_AR1("ricker-ar1", "autocorrelated Ricker", CurveShape.RICKER, BETA, RHO),
  RICKER_DRIFT("ricker-drift", "drifting Ricker", CurveShape.RICKER, BETA, DRIFT_SD),
  BEVERTON_HOLT_AR1(
      "beverton-holt-ar1", "autocorrelated Beverton-Holt", CurveShape.BEVERTON_HOLT, BETA, RHO),
  BEVERTON_HOLT_DRIFT(
      "beverton-holt-drift", "drifting Beverton-Holt", CurveShape.BEVERTON_HOLT, BETA, DRIFT_SD),
  /** The last two in equal shares. Each of its draws has a rho or a driftSd, and not both. */
  BEVERTON_HOLT_AVERAGE(
      "beverton-holt-average",
      "averaged Beverton-Holt",
      CurveShape.BEVERTON_HOLT,
      BETA,
      RHO,
      DRIFT_SD);

  /** What forecast best in the backtests that docs/fitting.md gives. */
  public static final Curve RECOMMENDED = BEVERTON_HOLT_AVERAGE;

  /** What --model all stands for. */
  static final List<Curve> USUAL = List.of(RICKER, DEPENSATORY_RICKER, BEVERTON_HOLT, LARKIN);

  private final String word;
  private final String title;
  private final CurveShape equation;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<Parameter> shape;

  @SuppressWarnings("ImmutableEnumChecker") // Nor can toList.
  private final List<Integer> lags;

  Curve(String word, String title, CurveShape equation, Parameter... shape) {
    this.word = word;
    this.title = title;
    this.equation = equation;
    this.shape = List.of(shape);
    lags = Stream.of(shape).map(Parameter::lag).filter(lag -> lag > 0).toList();
  }

  /** The curves that the words of --model name, in this enum's order. */
  public static List<Curve> named(List<String> typed) {
    List<String> words =
        Stream.concat(Stream.of(values()).map(Curve::toString), Stream.of("all", "larkin-all"))
            .toList();
    List<String> asked =
        typed.stream().map(one -> OptionWords.among("--model", one, words)).toList();
    return Stream.of(values())
        .filter(
            c ->
                asked.contains(c.word)
                    || (asked.contains("all") && USUAL.contains(c))
                    || (asked.contains("larkin-all") && c.isLinear() && !c.isSerial()))
        .toList();
  }

  /** As spelt on the command line and in files. */
  @JsonValue
  @Override
  public String toString() {
    return word;
  }

  /** As spelt in a sentence. */
  public String title() {
    return title;
  }

  /** How many years back each of its lag terms looks. */
  public List<Integer> lags() {
    return lags;
  }

  /** Whether ln(R/S) is linear in spawners: the Ricker and the Larkin curves. */
  public boolean isLinear() {
    return this != DEPENSATORY_RICKER && !saturates();
  }

  /** Whether recruits level off and have no peak: the Beverton-Holt curves. */
  public boolean saturates() {
    return equation == CurveShape.BEVERTON_HOLT;
  }

  public boolean isAutocorrelated() {
    return shape.contains(RHO);
  }

  public boolean drifts() {
    return shape.contains(DRIFT_SD);
  }

  public boolean isAverage() {
    return this == BEVERTON_HOLT_AVERAGE;
  }

  /** The curves that are sampled for it: those that it averages, or else itself. */
  public List<Curve> members() {
    return isAverage() ? List.of(BEVERTON_HOLT_AR1, BEVERTON_HOLT_DRIFT) : List.of(this);
  }

  /** Whether productivity carries over from brood to brood. */
  public boolean isSerial() {
    return isAutocorrelated() || drifts();
  }

  public boolean takes(ErrorModel errors) {
    return errors == ErrorModel.LOGNORMAL || (isLinear() && !isSerial());
  }

  public List<Parameter> shape() {
    return shape;
  }

  public List<Parameter> parameters() {
    return Stream.of(List.of(Parameter.ALPHA), shape, List.of(Parameter.SIGMA))
        .flatMap(List::stream)
        .toList();
  }

  /** Recruits before error, after years with the given spawners. There is no bias correction. */
  public double recruits(ParameterDraw draw, double spawners, double earlierSpawners) {
    double crowding =
        draw.beta() * spawners + (draw.beta1() + draw.beta2() + draw.beta3()) * earlierSpawners;
    return spawners == 0
        ? 0
        : spawners
            * exp(equation.logRecruitsPerSpawner(draw.alpha(), crowding, draw.delta(), spawners));
  }

  double recruits(ParameterDraw draw, double spawners) {
    return recruits(draw, spawners, 0);
  }

  double logRecruitsPerSpawner(ParameterDraw draw, Broods.BroodYear brood) {
    double crowding = draw.beta() * brood.spawners();
    for (int i = 0; i < lags.size(); i++) {
      int lag = lags.get(i);
      crowding += Parameter.LAGS.get(lag - 1).of(draw) * brood.spawnersBefore(lag);
    }
    return equation.logRecruitsPerSpawner(draw.alpha(), crowding, draw.delta(), brood.spawners());
  }

  /** After years with no spawners. */
  double logRecruitsPerSpawner(ParameterDraw draw, double spawners) {
    return equation.logRecruitsPerSpawner(
        draw.alpha(), draw.beta() * spawners, draw.delta(), spawners);
  }

  /** After years with no spawners. For the same spawners every year, give a steady draw. */
  YieldCurve yieldCurve(ParameterDraw draw) {
    return new YieldCurve(equation, draw.alpha(), draw.beta(), draw.delta());
  }
}
