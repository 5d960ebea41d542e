package org.redd.view;

import org.redd.table.Resources;

/** The files under visualization/, as packed in the jar. */
final class Assets {
  private Assets() {}

  static String text(String name) {
    return Resources.text("/visualization/" + name);
  }
}
