package org.redd.scenario;

/** How a fishery sets the share of the run that it takes. */
@Tagged("rule")
public sealed interface HarvestRule {
  /** The same share whatever the size of the run. */
  record FixedRate(@Key(value = "Share of the run caught", range = Range.PROPORTION) Rate rate)
      implements HarvestRule {}
}
