package org.redd.view.recording;

import java.util.List;

/** The colours of the picture, apart from the fish's, which are in {@link Glyph}. */
public final class Palette {
  public static final String INK = "#1c2630";
  public static final String MUTED = "#4b5762";
  static final String RULE = "#d5dbe0";
  public static final String PAPER = "#ffffff";
  public static final String LAND = "#e4e8d3";

  /** Pale, so that both blues of the fish stand out on it. */
  static final String LAKE = "#eaf6fb";

  public static final String SEA = "#d6eaf4";
  static final String SHORE = "#7fa6b8";
  static final String ROAD = "#b9b49c";
  static final String SAND = "#f3dfa2";
  static final String GOOD = "#00694d";
  public static final String BAD = "#a83c00";
  public static final String ROE = "#d55e00";

  /** The ring around a clicked fish, which must not look like a redd's. */
  public static final String CHOSEN = "#b0179b";

  static final String CARD = "#f7f8f0";
  static final String WATER_NAME = "#2c5a70";

  /** All but the paper, the land and the sea, which they are drawn on. */
  public static final List<String> INKS =
      List.of(INK, MUTED, RULE, LAKE, SHORE, ROAD, SAND, GOOD, BAD, ROE, CARD, WATER_NAME);

  private Palette() {}
}
