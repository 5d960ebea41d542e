package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.log;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.redd.fit.data.Broods;

/**
 * The likelihood of a Ricker or Larkin curve, whose ln(R/S) is linear in this year's and earlier
 * spawners. A point holds ln(R/S) at average spawners, then each beta times the most spawners. So
 * it has no unit, and its first coordinate hardly depends on the rest, as alpha would.
 */
public final class Regression {
  private final FitModel model;
  private final double spawnerUnit;
  private final double errorUnit;
  private final double[] means;

  /** For each brood: 1, then minus the centred spawners of each term. */
  private final double[][] design;

  private final double[] spawners;
  private final double[] recruits;

  /** Sums of products, which give the squared log residuals without a pass over the broods. */
  private final double[][] gram;

  private final double[] moments;
  private final double total;

  public Regression(FitModel model, Broods broods) {
    this.model = model;
    List<Broods.BroodYear> used = broods.used();
    List<Integer> lags = model.curve().lags();
    spawnerUnit = broods.mostSpawnersEver();
    errorUnit = model.errors() == ErrorModel.NORMAL ? broods.typicalRecruits() : 1;
    means = new double[lags.size() + 2];
    design = new double[used.size()][means.length];
    for (int term = 1; term < means.length; term++) {
      int lag = term == 1 ? 0 : lags.get(term - 2);
      double[] column =
          used.stream().mapToDouble(b -> b.spawnersBefore(lag) / spawnerUnit).toArray();
      means[term] = StatUtils.mean(column);
      for (int row = 0; row < column.length; row++) {
        design[row][0] = 1;
        design[row][term] = means[term] - column[row];
      }
    }
    spawners = used.stream().mapToDouble(b -> b.spawners() / errorUnit).toArray();
    recruits = used.stream().mapToDouble(b -> b.recruits() / errorUnit).toArray();
    double[] logRatios =
        used.stream().mapToDouble(Broods.BroodYear::logRecruitsPerSpawner).toArray();
    RealMatrix matrix = MatrixUtils.createRealMatrix(design);
    gram = matrix.transpose().multiply(matrix).getData();
    moments = matrix.preMultiply(logRatios);
    total = StatUtils.sumSq(logRatios);
  }

  int rows() {
    return design.length;
  }

  int size() {
    return means.length;
  }

  double spawnerUnit() {
    return spawnerUnit;
  }

  /** Whether no term is constant or follows from the others, as in an exactly repeating cycle. */
  public boolean separatesTerms() {
    return new SingularValueDecomposition(MatrixUtils.createRealMatrix(design)).getConditionNumber()
        < 1e7;
  }

  /** A first guess: the average ln(R/S), with no density dependence. */
  double[] level() {
    double[] point = new double[size()];
    point[0] = moments[0] / rows();
    return point;
  }

  /** Each coordinate's standard error in a log regression with a sigma of 1, the others fixed. */
  double[] spreads() {
    double[] spreads = new double[size()];
    Arrays.setAll(spreads, i -> 1 / Math.sqrt(gram[i][i]));
    return spreads;
  }

  /** The sum of squared residuals; with normal errors, in units of typical recruits. */
  double squares(double[] point) {
    double squares = 0;
    if (model.errors() == ErrorModel.NORMAL) {
      for (int row = 0; row < design.length; row++) {
        double residual = recruits[row] - spawners[row] * exp(dot(design[row], point));
        squares += residual * residual;
      }
    } else {
      squares = total;
      for (int i = 0; i < point.length; i++) {
        squares += point[i] * (dot(gram[i], point) - 2 * moments[i]);
      }
    }
    return Math.max(squares, rows() * Likelihood.LEAST_SIGMA * Likelihood.LEAST_SIGMA);
  }

  /** The full log-likelihood at the best sigma, less the term for the unit of normal errors. */
  double profile(double[] point) {
    return -rows() / 2.0 * (log(2 * Math.PI * squares(point) / rows()) + 1);
  }

  /** The same in the file's units. */
  double logLikelihood(double[] point) {
    return profile(point) - rows() * log(errorUnit);
  }

  double alpha(double[] point) {
    return point[0] + dot(means, point);
  }

  /** A point with its best sigma. */
  ParameterDraw best(double[] point) {
    return draw(point, Math.sqrt(squares(point) / rows()));
  }

  /** In the file's units. */
  ParameterDraw draw(double[] point, double sigma) {
    double[] byLag = new double[Broods.LONGEST_LAG + 1];
    for (int term = 2; term < point.length; term++) {
      byLag[model.curve().lags().get(term - 2)] = point[term] / spawnerUnit;
    }
    return new ParameterDraw(
        alpha(point), point[1] / spawnerUnit, 0, sigma * errorUnit, byLag[1], byLag[2], byLag[3]);
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
