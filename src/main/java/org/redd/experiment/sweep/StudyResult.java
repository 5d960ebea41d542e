package org.redd.experiment.sweep;

import java.util.List;
import org.redd.scenario.study.Study;
import org.redd.scenario.study.StudyReading;

/**
 * A sweep as its study asks that it be read.
 *
 * @param raw every cell that was run
 * @param weighted the cells averaged over the states of nature; the raw ones if there are none
 * @param leftOut the results that are not means, and so are only in the raw cells
 */
public record StudyResult(
    Study study, SweepResult raw, SweepResult weighted, List<String> leftOut) {

  /** A sweep with nothing to weight or choose. */
  public static StudyResult plain(SweepResult result) {
    return new StudyResult(new Study(List.of(), StudyReading.PLAIN), result, result, List.of());
  }

  public boolean isWeighted() {
    return !study.reading().beliefs().isEmpty();
  }

  /** Where the strategies stand among the weighted axes; -1 when there is no choice to make. */
  public int strategyAxis() {
    return weighted.axes().stream()
        .map(SweepResult.Axis::lever)
        .toList()
        .indexOf(study.reading().strategies());
  }
}
