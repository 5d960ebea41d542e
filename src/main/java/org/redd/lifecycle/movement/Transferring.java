package org.redd.lifecycle.movement;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.Transfer;
import org.redd.scenario.value.YearSpan;

/** People take a share of one hatchery's fish, up to a limit, to another stock. */
final class Transferring implements LifeProcess {
  /** When fish are moved, the stage that they leave, and the other stock's stage that they join. */
  record Way(Phase phase, Stage from, Stage to) {
    static Way of(Transfer transfer, Stock source) {
      boolean reared = transfer.toHatchery();
      return switch (transfer.fish()) {
        case BROODSTOCK -> new Way(Phase.BROOD_TRANSFER, Stage.BROODSTOCK, Stage.BROODSTOCK);
        // In February, when the last are laid and none has hatched.
        case EGGS ->
            new Way(
                Phase.OCEAN_SURVIVAL, Stage.HATCHERY_EGG, reared ? Stage.HATCHERY_EGG : Stage.EGG);
        case UNFED_FRY ->
            reared
                ? new Way(Phase.EMERGENCE, Stage.HATCHERY_FRY, Stage.HATCHERY_FRY)
                : new Way(Phase.UNFED_RELEASE, Stage.UNFED_FRY, Stage.STOCKED_FRY);
        case FED_FRY ->
            new Way(
                source.lake().smoltAge() == 1 ? Phase.UNFED_RELEASE : Phase.STOCKING,
                Stage.FED_FRY,
                Stage.STOCKED_FRY);
        case SMOLTS -> new Way(Phase.SMOLT_RELEASE, Stage.RELEASED_SMOLT, Stage.SMOLT);
      };
    }
  }

  private final String source;
  private final Population population;
  private final Way way;
  private final Arrivals arrivals;
  private final Series share;
  private final @Nullable Series limit;
  private final Series survival;

  Transferring(
      Transfer transfer,
      Population population,
      Way way,
      Arrivals arrivals,
      Environment environment) {
    source = transfer.from();
    this.population = population;
    this.way = way;
    this.arrivals = arrivals;
    YearSpan years =
        way.phase().compareTo(Phase.START) < 0 ? environment.springs() : environment.years();
    share = environment.series(transfer.share(), years);
    limit = transfer.limit() == null ? null : environment.series(transfer.limit(), years);
    survival = environment.series(transfer.survival(), years);
  }

  @Override
  public Phase phase() {
    return way.phase();
  }

  @Override
  public Turn turn() {
    return Turn.LEAVING;
  }

  @Override
  public void step(int year) {
    // Fry of earlier years are in the lake, and out of the hatchery's hands.
    Predicate<FishGroup> inHand =
        Stage.REARING.contains(way.from()) ? fry -> fry.ageIn(year) == 1 : Population.ALL;
    double fish = share.in(year) * population.count(way.from(), inHand);
    population
        .pick(
            way.from(),
            inHand,
            limit == null ? fish : Math.min(fish, population.atMost(limit.in(year))))
        .ship(survival.in(year), group -> arrivals.add(source, group));
  }
}
