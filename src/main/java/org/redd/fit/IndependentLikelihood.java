package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.redd.fit.data.Broods;
import org.redd.fit.data.Broods.BroodYear;

/**
 * The likelihood of a model whose residuals are independent.
 *
 * <p>A point holds the curve's parameters without units: delta over the most spawners, each beta
 * times them, and last the mean of fitted less observed ln(R/S). That stands in for alpha, and
 * hardly depends on the rest, as alpha would. ln(R/S) is linear in all of them but the first of a
 * curved model: delta, or Beverton-Holt's beta.
 */
final class IndependentLikelihood implements Likelihood {
  private final FitModel model;
  private final List<Parameter> terms;
  private final BroodYear[] broods;
  private final double mostSpawners;
  private final double errorUnit;

  /** For each brood, what each linear term is multiplied by, less its mean over the broods. */
  private final double[][] design;

  private final double[] means;

  /** Sums of products, which give the squared log residuals without a pass over the broods. */
  private final double[][] gram;

  // The response is the observed ln(R/S) less the curved term. Its logarithms are most of the work,
  // so its mean, and its sums of squares and products about that, are kept until that term changes.
  private double curved;
  private double responseMean;
  private double responseSquares;
  private final double[] responseProducts;

  IndependentLikelihood(FitModel model, Broods stock) {
    this.model = model;
    // Delta comes first because the sampler changes the first coordinate least often.
    terms =
        Stream.of(
                List.of(Parameter.DELTA, Parameter.BETA), Parameter.LAGS, List.of(Parameter.ALPHA))
            .flatMap(List::stream)
            .filter(model.curve().parameters()::contains)
            .toList();
    broods = stock.used().toArray(BroodYear[]::new);
    mostSpawners = stock.mostSpawners();
    errorUnit = model.errorUnit(stock);
    means = new double[terms.size()];
    design = new double[broods.length][terms.size()];
    for (int term = model.curve().isLinear() ? 0 : 1; term < terms.size(); term++) {
      int lag = terms.get(term).lag();
      double[] column =
          Stream.of(broods).mapToDouble(b -> b.spawnersBefore(lag) / mostSpawners).toArray();
      boolean alpha = terms.get(term) == Parameter.ALPHA;
      means[term] = alpha ? 0 : StatUtils.mean(column);
      for (int row = 0; row < broods.length; row++) {
        design[row][term] = alpha ? 1 : means[term] - column[row];
      }
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(design);
    gram = matrix.transpose().multiply(matrix).getData();
    responseProducts = new double[terms.size()];
    sumResponse();
  }

  @Override
  public int rows() {
    return broods.length;
  }

  @Override
  public List<Parameter> terms() {
    return terms;
  }

  @Override
  public double unit(Parameter shape) {
    return shape == Parameter.DELTA ? mostSpawners : 1 / mostSpawners;
  }

  /** Whether no term is constant or follows from the others, as in an exactly repeating cycle. */
  boolean separatesTerms() {
    return new SingularValueDecomposition(MatrixUtils.createRealMatrix(design)).getConditionNumber()
        < 1e7;
  }

  /** A linear term's standard error in a log regression with a sigma of 1, the others fixed. */
  @Override
  public double standardError(int term) {
    return 1 / Math.sqrt(gram[term][term]);
  }

  /** The sum of squared residuals; with normal errors, in units of typical recruits. */
  @Override
  public double squares(double[] point) {
    moveTo(point);
    double squares = 0;
    if (model.errors() == ErrorModel.NORMAL) {
      for (int row = 0; row < broods.length; row++) {
        double fitted = broods[row].spawners() * exp(responseMean + dot(design[row], point));
        squares += (broods[row].recruits() - fitted) * (broods[row].recruits() - fitted);
      }
      squares /= errorUnit * errorUnit;
    } else {
      squares = responseSquares;
      for (int i = 0; i < point.length; i++) {
        squares += point[i] * (dot(gram[i], point) - 2 * responseProducts[i]);
      }
    }
    return Math.max(squares, rows() * LEAST_SIGMA * LEAST_SIGMA);
  }

  @Override
  public double profile(double[] point) {
    return -rows() / 2.0 * (log(2 * Math.PI * squares(point) / rows()) + 1);
  }

  @Override
  public double logLikelihood(double[] point) {
    return profile(point) - rows() * log(errorUnit);
  }

  @Override
  public double alpha(double[] point) {
    moveTo(point);
    return responseMean + point[point.length - 1] + dot(means, point);
  }

  @Override
  public ParameterDraw best(double[] point) {
    return draw(point, Math.sqrt(squares(point) / rows()));
  }

  @Override
  public ParameterDraw draw(double[] point, double sigma) {
    return new ParameterDraw(
        alpha(point),
        value(Parameter.BETA, point),
        value(Parameter.DELTA, point),
        sigma * errorUnit,
        value(Parameter.BETA1, point),
        value(Parameter.BETA2, point),
        value(Parameter.BETA3, point),
        0,
        0);
  }

  private double value(Parameter shape, double[] point) {
    int term = terms.indexOf(shape);
    return term < 0 ? 0 : point[term] * unit(shape);
  }

  private void moveTo(double[] point) {
    if (!model.curve().isLinear() && point[0] != curved) {
      curved = point[0];
      sumResponse();
    }
  }

  private void sumResponse() {
    double[] alone = Arrays.copyOf(new double[] {curved}, terms.size());
    ParameterDraw bend =
        new ParameterDraw(0, value(Parameter.BETA, alone), value(Parameter.DELTA, alone), 0);
    double[] response = new double[rows()];
    double sum = 0;
    for (int row = 0; row < response.length; row++) {
      response[row] =
          broods[row].logRecruitsPerSpawner()
              - model.curve().logRecruitsPerSpawner(bend, broods[row].spawners());
      sum += response[row];
    }
    responseMean = sum / response.length;
    Arrays.fill(responseProducts, 0);
    for (int row = 0; row < response.length; row++) {
      response[row] -= responseMean;
      for (int term = 0; term < responseProducts.length - 1; term++) {
        responseProducts[term] += design[row][term] * response[row];
      }
    }
    responseSquares = dot(response, response);
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
