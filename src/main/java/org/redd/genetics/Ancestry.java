package org.redd.genetics;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/**
 * What the gene pools of stocks that exchange fish have in common: one table of kinships, and one
 * numbering of alleles. A fish is thus kin to its relatives wherever they spawn, and two stocks
 * share an allele only by descent. A stock that exchanges no fish has an ancestry of its own.
 */
public final class Ancestry {
  final YearSpan years;

  // A fish that is moved young matures on its new stock's schedule.
  private final int youngestAge;
  private final int oldestAge;

  private Kinships kinships = new Kinships();
  private int lethals;
  private int markers;

  public Ancestry(Collection<Stock> stocks, YearSpan years) {
    this.years = years;
    youngestAge = stocks.stream().mapToInt(Stock::youngestAge).min().orElseThrow();
    oldestAge = stocks.stream().mapToInt(Stock::oldestAge).max().orElseThrow();
  }

  /** Forgets the last trial. */
  void begin() {
    kinships = new Kinships();
    lethals = 0;
    markers = 0;
  }

  /** The number of a lethal allele that no fish has had before. */
  int newLethal() {
    return lethals++;
  }

  /** The same for a neutral allele. */
  int newMarker() {
    return markers++;
  }

  /** Keeps the kinships of a spawning's breeders, unless the trial ends before their young mate. */
  void enter(Crosses spawning, int[] breeders, @Nullable Family[] bornTo, int exactUpTo) {
    if (spawning.year + youngestAge <= years.last()) {
      kinships.enter(spawning, breeders, bornTo, exactUpTo);
    }
  }

  /** Forgets the parents whose young must all be dead, in every stock. */
  void closeYear(int year) {
    kinships.forget(year - oldestAge);
  }
}
