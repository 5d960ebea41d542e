package org.redd.population;

import java.util.ArrayList;
import java.util.List;
import sim.field.grid.SparseGrid2D;
import sim.util.Bag;

/**
 * One season's redds on a beach, in a MASON field. The sites lie in a row, best first. The field is
 * sparse, so a site costs nothing until a female digs there.
 */
public final class BeachField {
  private final SparseGrid2D redds;

  public BeachField(int sites) {
    redds = new SparseGrid2D(sites, 1);
  }

  public int sites() {
    return redds.getWidth();
  }

  /** The redds dug at a site, earliest first. */
  public List<Nest> at(int site) {
    Bag here = redds.getObjectsAtLocation(site, 0);
    if (here == null) {
      return List.of();
    }
    List<Nest> list = new ArrayList<>(here.size());
    for (int i = 0; i < here.size(); i++) {
      list.add((Nest) here.get(i));
    }
    return list;
  }

  public void add(Nest redd) {
    redds.setObjectLocation(redd, redd.site(), 0);
  }
}
