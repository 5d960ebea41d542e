package org.redd.genetics;

import java.util.List;
import org.redd.population.Heredity;

/** Fish for crosses made by hand. */
final class Young implements Heredity.Origin {
  private final Heredity.Families spawning;
  private final int[] families;

  /** One fish from each of some families of a spawning, or founders if that is null. */
  Young(Heredity.Families spawning, int... families) {
    this.spawning = spawning;
    this.families = families;
  }

  static List<Heredity.Origin> of(Heredity.Families spawning, int... families) {
    return List.of(new Young(spawning, families));
  }

  static List<Heredity.Origin> founders(int count) {
    return of(null, new int[count]);
  }

  @Override
  public int count() {
    return families.length;
  }

  @Override
  public Heredity.Families spawning() {
    return spawning;
  }

  @Override
  public int family(int fish) {
    return families[fish];
  }
}
