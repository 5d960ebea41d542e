package org.redd.report.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Fish;
import org.redd.population.FishGroup;
import org.redd.population.Stage;
import org.redd.simulation.Simulation;
import org.redd.table.CsvWriter;

/** Writes adults.csv: a row for each agent that matured, in some trials. Blank is "never". */
final class AdultsCsv {
  private static final String HEADER =
      "trial,unit,fish,mother,father,sex,stock_type,brood_year,year,length_mm,run_day,lake_day,"
          + "beach_day,spawning_day,end_day,degree_days,beach,mate,eggs,fate";

  private static final List<Milestone> DAYS =
      List.of(Milestone.FISHERY, Milestone.LAKE, Milestone.BEACH, Milestone.SPAWNED, Milestone.END);

  private static final int DIGITS = 6;

  private AdultsCsv() {}

  static void write(Path file, Simulation simulation, List<Integer> trials, LongConsumer progress) {
    try (CsvWriter csv = new CsvWriter(file, List.of(HEADER.split(",", -1)))) {
      for (int trial : trials) {
        simulation.run(trial, (state, year) -> writeYear(csv, state, trial, year));
        progress.accept(1);
      }
    }
  }

  private static void writeYear(CsvWriter csv, Simulation state, int trial, int year) {
    state
        .setup()
        .model()
        .stocks()
        .forEach(
            (name, stock) -> {
              if (state.adultProcesses(name).isPresent()) {
                List<String> beaches = List.copyOf(stock.beaches().keySet());
                requireNonNull(state.populations().get(name)).adults().all().stream()
                    .sorted(Comparator.comparingLong(adult -> adult.fish().id()))
                    .forEach(adult -> writeRow(csv.whole(trial).text(name), adult, year, beaches));
              }
            });
  }

  private static void writeRow(CsvWriter csv, Body adult, int year, List<String> beaches) {
    Fish fish = adult.fish();
    FishCsv.writeIdentity(csv, fish);
    csv.whole(fish.broodYear()).whole(year).number(adult.traits().length(), DIGITS);
    DAYS.forEach(
        milestone -> csv.number(adult.reached(milestone) ? adult.day(milestone) : Double.NaN));
    Body mate = adult.mate();
    csv.number(adult.degreeDays(), DIGITS).text(beach(adult, beaches));
    csv.text(mate == null ? "" : Long.toString(mate.fish().id())).number(adult.eggs());
    csv.text(requireNonNull(adult.end()).fate().toString()).endRow();
  }

  /** A stock's one unnamed beach is called as in fish.csv. */
  private static String beach(Body adult, List<String> beaches) {
    if (!adult.reached(Milestone.BEACH)) {
      return "";
    }
    return adult.beach() == FishGroup.NO_BEACH
        ? Stage.Area.BEACH.toString()
        : beaches.get(adult.beach());
  }
}
