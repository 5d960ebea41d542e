package org.redd.experiment.reproduce;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.Estimate;

/** What {@code redd reproduce} found for one paper. */
public record ReproducedPaper(PublishedPaper paper, List<Agreement> comparisons) {

  /** Whose figure Redd's is compared with. */
  public enum Basis {
    PAPER,
    /** This project's own second calculation, on the same reading of the paper. */
    CHECK
  }

  /**
   * One claim beside Redd's value.
   *
   * @param options how the case was run; null for a fit, whose interval is the posterior's
   */
  public record Agreement(
      String label,
      @Nullable RunOptions options,
      PublishedCase.Figure figure,
      Basis source,
      PublishedClaim claim,
      Estimate ours) {

    /** By the estimate alone. Were the interval to count, fewer trials would agree with more. */
    public boolean agrees() {
      return claim.admits(ours.value());
    }

    /** Whether Monte Carlo error could turn the verdict. */
    public boolean isCloseCall() {
      return options != null && claim.isCloseCall(ours);
    }

    /** The title of the note that explains a difference, if there is one to explain. */
    public @Nullable String note() {
      boolean explained = source == Basis.PAPER || figure.paper() == null;
      return explained && !agrees() ? figure.note() : null;
    }
  }

  public List<Agreement> from(Basis source) {
    return comparisons.stream().filter(one -> one.source() == source).toList();
  }
}
