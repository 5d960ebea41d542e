package org.redd.view;

import java.awt.Rectangle;

/** The size of the picture and of its parts, in pixels. */
final class Picture {
  static final int WIDTH = 1600;
  static final int HEIGHT = 900;

  /** The part that holds the map. */
  static final Rectangle MAP = new Rectangle(0, 84, 1120, 736);

  static final int FISHERY_RADIUS = 76;

  private Picture() {}
}
