package org.redd.environment;

/** When a series has to be worked out again. Each includes those before it. */
enum Varies {
  NEVER,
  BY_TRIAL,
  /** Each year too, once managers have judged the stock. */
  BY_BELIEF;

  /** Of a series that is worked out from some others. */
  static Varies with(Series... parts) {
    Varies most = NEVER;
    for (Series part : parts) {
      most = part.varies().compareTo(most) > 0 ? part.varies() : most;
    }
    return most;
  }

  /** The same, if it also has draws of its own. */
  static Varies drawnFrom(Series... parts) {
    return with(parts) == BY_BELIEF ? BY_BELIEF : BY_TRIAL;
  }
}
