package org.redd.view.map;

import java.awt.Rectangle;

/** The size of the picture and of its parts, in pixels. */
public final class Picture {
  public static final int WIDTH = 1600;
  public static final int HEIGHT = 900;

  /** The part that holds the map. */
  public static final Rectangle MAP = new Rectangle(0, 84, 1120, 736);

  public static final int FISHERY_RADIUS = 76;

  private Picture() {}
}
