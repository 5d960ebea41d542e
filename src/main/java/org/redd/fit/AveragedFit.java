package org.redd.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An average of models, fitted to one stock: its posterior pools their draws in equal shares. */
public record AveragedFit(Curve curve, List<CurveFit> members) {
  /** One row of the pooled posterior, and the fit that it came from. */
  public record Draw(CurveFit from, ParameterDraw values) {}

  /** Empty unless an average was asked for, and the stock's rows support all its members. */
  public static Optional<AveragedFit> of(FitOptions options, StockFit stock) {
    return options.models().stream()
        .filter(Curve::isAverage)
        .map(
            average ->
                new AveragedFit(
                    average,
                    stock.fits().stream()
                        .filter(fit -> average.members().contains(fit.curve()))
                        .toList()))
        .filter(fit -> fit.members.size() == fit.curve.members().size())
        .findFirst();
  }

  /** As many draws as one member has, from each in turn. */
  public List<Draw> posterior() {
    return IntStream.range(0, members.get(0).posterior().size())
        .mapToObj(
            row -> {
              CurveFit from = members.get(row % members.size());
              return new Draw(from, from.posterior().get(row));
            })
        .toList();
  }
}
