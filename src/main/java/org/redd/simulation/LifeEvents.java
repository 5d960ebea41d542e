package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.FishListener;
import org.redd.population.Stage;

/** Turns what happens to individual fish into the events of their life histories. */
public final class LifeEvents implements TrialObserver {
  /**
   * One thing that happens to every fish of a group. The group changes once the call has returned.
   *
   * @param date a decimal year
   */
  public record Event(FishGroup fish, double date, String name, String place) {}

  private final Consumer<Event> listener;

  public LifeEvents(Consumer<Event> listener) {
    this.listener = listener;
  }

  @Override
  public void yearEnded(Simulation simulation, int year) {}

  @Override
  public FishListener watcher(Simulation simulation, String stock) {
    String prefix = simulation.populations().size() > 1 ? stock + " " : "";
    List<String> beaches =
        List.copyOf(
            requireNonNull(simulation.setup().model().stocks().get(stock)).beaches().keySet());
    return new FishListener() {
      @Override
      public void present(FishGroup fish, Stage stage) {
        tell(fish, stage, "present", stage.habitat());
      }

      @Override
      public void arrived(FishGroup fish, Stage stage) {
        tell(fish, stage, stage.arrival(), stage == Stage.FRY ? Stage.Area.BEACH : stage.habitat());
      }

      @Override
      public void ended(FishGroup fish, Stage stage, Fate fate) {
        tell(fish, stage, fate.toString(), stage.habitat());
      }

      private void tell(FishGroup fish, Stage stage, String name, Stage.Area habitat) {
        if (fish.hasIndividuals() && !stage.isEgg()) {
          int beach = stage == Stage.SPAWNER ? fish.beach() : fish.natalBeach();
          String place =
              habitat == Stage.Area.BEACH && beach != FishGroup.NO_BEACH
                  ? beaches.get(beach)
                  : habitat.toString();
          listener.accept(new Event(fish, simulation.date(), name, prefix + place));
        }
      }
    };
  }
}
