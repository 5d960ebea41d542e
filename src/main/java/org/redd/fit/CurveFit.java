package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;

/**
 * One curve fitted to one stock.
 *
 * @param mostLikely the maximum likelihood estimates; null when the likelihood rises without end
 * @param logLikelihood at the mode
 * @param quantities the parameters in order, then what derives from them, from every draw
 * @param mixing for each parameter, in order
 * @param converged whether the chains agree, on a posterior that the data and priors hold in place
 * @param capacityKnown whether the data or a prior put an upper limit on capacity
 * @param draws thinned evenly from all the chains
 */
public record CurveFit(
    Curve curve,
    int rows,
    Draw mode,
    @Nullable Draw mostLikely,
    double logLikelihood,
    double maxLogLikelihood,
    List<Quantity> quantities,
    List<Mixing> mixing,
    boolean converged,
    boolean capacityKnown,
    List<String> warnings,
    List<Draw> draws) {

  static CurveFit of(Curve curve, Broods broods, FitOptions options, long key) {
    Posterior posterior = new Posterior(curve, broods, options.priors());
    Likelihood likelihood = posterior.likelihood();
    Posterior flat = new Posterior(curve, broods, Priors.NONE);
    double[] summit = flat.mostLikely();
    double[] modeShape = posterior.mode();
    Draw mode = likelihood.best(modeShape);
    List<Draw> all = new ArrayList<>();
    for (int chain = 0; chain < options.chains(); chain++) {
      all.addAll(new Chain(posterior, Streams.derive(key, chain)).run(options.iterations()));
    }
    List<Mixing> mixing =
        curve.parameters().stream()
            .map(p -> Mixing.of(all.stream().mapToDouble(p::of).toArray(), options.chains()))
            .toList();
    Doubts doubts = new Doubts(curve, broods, options.priors(), likelihood);
    List<String> unsettled = doubts.aboutConvergence(mixing, all, summit);
    int rows = FitOptions.POSTERIOR_ROWS;
    return new CurveFit(
        curve,
        likelihood.rows(),
        mode,
        Posterior.runsAway(summit) ? null : likelihood.best(flat.shape(summit)),
        likelihood.profile(modeShape),
        likelihood.profile(flat.shape(summit)),
        quantities(curve, mode, all, options.msy()),
        mixing,
        unsettled.isEmpty(),
        doubts.limitsCapacity(flat.shape(summit)),
        Stream.concat(unsettled.stream(), doubts.aboutData(flat.shape(summit), modeShape).stream())
            .toList(),
        IntStream.range(0, rows)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / rows)))
            .toList());
  }

  /** Korman and Grout's equation 22, with the usual n - K - 1 that their Table 7 uses. */
  public double aicc() {
    int count = curve.parameters().size();
    return -2 * maxLogLikelihood + 2.0 * count * rows / (rows - count - 1);
  }

  public Quantity quantity(String name) {
    return quantities.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  private static List<Quantity> quantities(Curve curve, Draw mode, List<Draw> draws, boolean msy) {
    List<Quantity> quantities = new ArrayList<>();
    curve.parameters().forEach(p -> quantities.add(Quantity.of(p.toString(), mode, draws, p::of)));
    quantities.add(
        Quantity.of("productivity", mode, draws, d -> exp(curve.bestLogRecruitsPerSpawner(d))));
    if (curve != Curve.BEVERTON_HOLT) {
      quantities.add(Quantity.of("Smax", mode, draws, curve::smax));
    }
    if (msy) {
      quantities.add(Quantity.of("Smsy", mode, draws, curve::smsy));
      quantities.add(Quantity.of("Umsy", mode, draws, curve::umsy));
    }
    return List.copyOf(quantities);
  }
}
