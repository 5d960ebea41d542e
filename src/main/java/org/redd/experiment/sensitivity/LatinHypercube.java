package org.redd.experiment.sensitivity;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.redd.random.Streams;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/**
 * Samples of some levers that cover each one's range evenly: the range is cut into as many slices
 * as there are samples, and each slice is used once (McKay et al. 1979).
 */
public final class LatinHypercube {
  /** The axis of the study that holds the samples. */
  static final String AXIS = "sample";

  /** A lever or a dotted path, and the values that it is spread over. */
  public record Span(String lever, double from, double to) {}

  private LatinHypercube() {}

  /** The scenario as a study with one cell for each sample. */
  public static Scenario over(Scenario scenario, List<Span> spans, int samples, long seed) {
    ObjectNode vary = JsonNodeFactory.instance.objectNode();
    ObjectNode levels = vary.putObject(AXIS);
    for (Span span : spans) {
      UniformRandomProvider random =
          Streams.generator(
              Streams.derive(Streams.trialKey(seed, 0), Streams.purpose(span.lever())));
      int[] slices = ArraySampler.shuffle(random, IntStream.range(0, samples).toArray());
      boolean whole = takesWholeNumbersOnly(scenario, span);
      for (int sample = 0; sample < samples; sample++) {
        double along = (slices[sample] + random.nextDouble()) / samples;
        double value =
            whole
                ? span.from() + Math.floor(along * (span.to() - span.from() + 1))
                : span.from() + along * (span.to() - span.from());
        levels
            .withObjectProperty(String.valueOf(sample + 1))
            .put(span.lever(), new BigDecimal(Numbers.plain(value, 8)));
      }
    }
    return scenario.with("study.vary", vary.toString(), "--vary");
  }

  /** Tries both ends, so that a range that the lever does not allow is refused in its own words. */
  private static boolean takesWholeNumbersOnly(Scenario scenario, Span span) {
    String origin =
        "--vary %s=%s:%s"
            .formatted(span.lever(), Numbers.plain(span.from()), Numbers.plain(span.to()));
    scenario.with(span.lever(), Numbers.plain(span.from()), origin).model();
    scenario.with(span.lever(), Numbers.plain(span.to()), origin).model();
    double fraction = span.from() + Math.min(1, span.to() - span.from()) / 2;
    try {
      scenario.with(span.lever(), Numbers.plain(fraction), origin).model();
      return false;
    } catch (BadInputException fractional) {
      return true;
    }
  }
}
