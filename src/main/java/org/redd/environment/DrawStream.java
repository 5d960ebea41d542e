package org.redd.environment;

import org.redd.scenario.value.Place;

/**
 * Names the random numbers behind a rate.
 *
 * @param site for one site's version of the rate, the name of that site's own numbers
 * @param siteCorrelation the correlation between sites; 1 when there is no site
 */
record DrawStream(String name, String site, double siteCorrelation) {
  static DrawStream of(Place rate) {
    return new DrawStream(rate.path(), "", 1);
  }

  /** The numbers behind one of the rate's own parameters, which all sites share. */
  DrawStream of(String parameter) {
    return new DrawStream(name + "." + parameter, "", 1);
  }
}
