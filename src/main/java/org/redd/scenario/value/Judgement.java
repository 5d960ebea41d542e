package org.redd.scenario.value;

/** What managers can believe of a stock: its status, or its side of a trigger. */
public enum Judgement {
  RED,
  AMBER,
  GREEN,
  /** The generation mean is under the trigger. */
  BELOW,
  /** It is at the trigger or over it. */
  ABOVE,
  /** There are too few counts to say. */
  UNKNOWN
}
