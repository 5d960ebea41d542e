package org.redd.report.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.redd.population.Fate;
import org.redd.population.Fish;
import org.redd.population.FishGroup;
import org.redd.population.FishListener;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;
import org.redd.table.CsvWriter;

/**
 * Writes pedigree.csv: every fish of one trial that reaches a beach, the broodstock or captive
 * maturity. R's pedigree packages want each parent in a row of its own, above its offspring, and
 * some want its sex and year of birth, which is its brood year.
 */
final class PedigreeCsv implements TrialObserver, FishListener {
  private static final String UNKNOWN = "NA";

  private final CsvWriter csv;
  private final Set<Long> listed = new HashSet<>();

  private PedigreeCsv(CsvWriter csv) {
    this.csv = csv;
  }

  static void write(Path file, Simulation simulation, int trial) {
    try (CsvWriter csv = new CsvWriter(file, List.of("id", "dam", "sire", "sex", "year"))) {
      simulation.run(trial, new PedigreeCsv(csv));
    }
  }

  @Override
  public FishListener watcher(Simulation simulation, String stock) {
    return this;
  }

  @Override
  public void present(FishGroup fish, Stage stage) {
    arrived(fish, stage);
  }

  @Override
  public void arrived(FishGroup fish, Stage stage) {
    if (stage.isLast() && fish.hasIndividuals()) {
      for (long i = 0; i < fish.count(); i++) {
        list(fish.fish(i));
      }
    }
  }

  @Override
  public void ended(FishGroup fish, Stage stage, Fate fate) {}

  @Override
  public void yearEnded(Simulation simulation, int year) {}

  private void list(Fish fish) {
    if (!listed.add(fish.id())) {
      return;
    }
    Fish.Parents parents = fish.parents();
    if (parents == null) {
      csv.whole(fish.id()).text(UNKNOWN).text(UNKNOWN);
    } else {
      listUnseen(parents.mother(), Sex.FEMALE);
      listUnseen(parents.father(), Sex.MALE);
      csv.whole(fish.id()).whole(parents.mother()).whole(parents.father());
    }
    csv.text(fish.sex().toString()).whole(fish.broodYear()).endRow();
  }

  /** A parent that is known only through its young. */
  private void listUnseen(long id, Sex sex) {
    if (listed.add(id)) {
      csv.whole(id).text(UNKNOWN).text(UNKNOWN).text(sex.toString()).text(UNKNOWN).endRow();
    }
  }
}
