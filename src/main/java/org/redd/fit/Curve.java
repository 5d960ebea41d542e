package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.redd.fit.Parameter.BETA;
import static org.redd.fit.Parameter.BETA1;
import static org.redd.fit.Parameter.BETA2;
import static org.redd.fit.Parameter.BETA3;
import static org.redd.fit.Parameter.DELTA;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.redd.fit.data.Broods;
import org.redd.scenario.stock.CurveShape;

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
  LARKIN_23("larkin-23", "Larkin 2,3", CurveShape.LARKIN, BETA, BETA2, BETA3);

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
                    || (asked.contains("larkin-all") && c.isLinear()))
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
    return this != DEPENSATORY_RICKER && this != BEVERTON_HOLT;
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

  /** ln(R/S) at the spawners where it is greatest. Below 0, the stock never replaces itself. */
  double bestLogRecruitsPerSpawner(ParameterDraw draw) {
    return draw.beta() == 0 ? draw.alpha() : logRecruitsPerSpawner(draw, mostProductive(draw));
  }

  /** The spawners that give the most recruits. Beverton-Holt has no such peak. */
  double smax(ParameterDraw draw) {
    if (this == BEVERTON_HOLT || draw.beta() == 0) {
      return Double.NaN;
    }
    // The positive root of 1 + delta / (S + delta) = beta S.
    double product = draw.beta() * draw.delta();
    return (1 - product + Math.sqrt((1 - product) * (1 - product) + 8 * product))
        / (2 * draw.beta());
  }

  /** The spawners that give the greatest R - S; 0 when no number of them gives a surplus. */
  double smsy(ParameterDraw draw) {
    if (bestLogRecruitsPerSpawner(draw) <= 0) {
      return 0;
    }
    if (draw.beta() == 0) {
      return Double.NaN;
    }
    if (this == BEVERTON_HOLT) {
      return (exp(draw.alpha() / 2) - 1) / draw.beta();
    }
    // dR/dS = 1, solved for beta S so that the tolerance has no unit.
    UnivariateFunction excessSlope =
        scaled -> {
          double spawners = scaled / draw.beta();
          double depensation = draw.delta() == 0 ? 0 : draw.delta() / (spawners + draw.delta());
          return 1 + depensation - scaled - exp(-logRecruitsPerSpawner(draw, spawners));
        };
    return new BrentSolver(1e-12).solve(1000, excessSlope, draw.beta() * mostProductive(draw), 2)
        / draw.beta();
  }

  /** The harvest rate that holds the stock at Smsy. */
  double umsy(ParameterDraw draw) {
    double smsy = smsy(draw);
    return smsy == 0 ? 0 : 1 - smsy / recruits(draw, smsy);
  }

  /** Where R/S peaks: the root of delta / (S (S + delta)) = beta. */
  private static double mostProductive(ParameterDraw draw) {
    double delta = draw.delta();
    return (Math.sqrt(delta * delta + 4 * delta / draw.beta()) - delta) / 2;
  }
}
