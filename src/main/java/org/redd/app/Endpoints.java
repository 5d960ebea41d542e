package org.redd.app;

/** The requests that one part of the page makes. */
interface Endpoints {
  void addTo(Routes routes);

  /** Stops whatever work it has under way. */
  default void close() {}
}
