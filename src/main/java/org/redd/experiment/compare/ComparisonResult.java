package org.redd.experiment.compare;

import java.util.List;
import java.util.Locale;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.study.Study;

/**
 * What {@code redd compare} found.
 *
 * @param cells one for each combination of the study's axes; the last axis changes fastest
 */
public record ComparisonResult(RunSummary run, Study study, List<Cell> cells) {
  /** The outcome that every scenario has: ln(1 + the spawners of the last generation). */
  public static final String LOG_SPAWNERS = "log(1 + spawners)";

  /**
   * Three resolutions without genes or mechanisms, individuals with genes, and agents with both.
   */
  public enum Level {
    EXPECTED,
    COHORT,
    INDIVIDUAL,
    GENETICS,
    AGENT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The sources of chance, in the order in which they are switched on. */
  public enum RiskSource {
    /** Median parameters in median years, with fractional fish. */
    BASELINE,
    PARAMETERS,
    ENVIRONMENT,
    DEMOGRAPHIC,
    GENETICS,
    /** Every mechanism of the agent resolution, less the rates and limits that they replace. */
    TIMING_AND_ENCOUNTERS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One combination of the varied levers. */
  public record Cell(
      List<String> values,
      List<AtLevel> levels,
      List<Difference> differences,
      List<Risk> risks,
      List<Variance> variances,
      List<AdultSummary> adults) {}

  /** The results at one level. */
  public record AtLevel(Level level, List<MetricResult> metrics, List<Extinction> extinctions) {}

  /**
   * How a stock or a group dies out.
   *
   * @param generation in years, and so the number of cycle lines
   */
  public record Extinction(String unit, int generation, List<Year> years) {}

  /**
   * One year's chances.
   *
   * @param line the cycle line, named by its first reported year
   * @param extinct under one fish of any age, in this year or an earlier one
   * @param lineEmpty under one female spawner this year
   */
  public record Year(int year, int line, Estimate extinct, Estimate lineEmpty) {}

  /** A metric at {@code level} less the same at {@code minus}, paired trial by trial. */
  public record Difference(Level level, Level minus, MetricResult change) {}

  /** A chance as the sources are switched on in turn. The steps add up to the whole. */
  public record Risk(MetricResult whole, List<Step> steps) {}

  /** The chance with a source and all before it, and how much of it that source adds. */
  public record Step(RiskSource source, Estimate cumulative, Estimate added) {}

  /** An outcome's variance between trials, by source. */
  public record Variance(String unit, String metric, String description, List<Part> parts) {}

  /** One source's variance, and its share of the total. */
  public record Part(RiskSource source, Estimate variance, Estimate share) {}
}
