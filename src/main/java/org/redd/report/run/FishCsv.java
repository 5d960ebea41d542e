package org.redd.report.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.redd.population.Fish;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;
import org.redd.table.CsvWriter;

/** Writes fish.csv: every event in the life of every fish, from hatching on, in some trials. */
final class FishCsv {
  private static final List<String> HEADER =
      List.of("trial", "fish", "mother", "father", "sex", "stock_type", "time", "event", "place");

  /** A row's length, near enough to judge whether the file will fit. */
  static final int BYTES_A_ROW = 60;

  private FishCsv() {}

  /** How many rows the trials will give. Counting takes no longer than running them untraced. */
  static long rows(Simulation simulation, List<Integer> trials) {
    long[] rows = {0};
    trials.forEach(
        trial ->
            simulation.run(trial, new LifeEvents(event -> rows[0] += (long) event.fish().count())));
    return rows[0];
  }

  static void write(Path file, Simulation simulation, List<Integer> trials, LongConsumer progress) {
    try (CsvWriter csv = new CsvWriter(file, HEADER)) {
      for (int trial : trials) {
        simulation.run(
            trial,
            new LifeEvents(
                event -> {
                  write(csv, trial, event);
                  progress.accept((long) event.fish().count());
                }));
      }
    }
  }

  private static void write(CsvWriter csv, int trial, LifeEvents.Event event) {
    String time = String.format(Locale.ROOT, "%.3f", event.date());
    for (long i = 0; i < event.fish().count(); i++) {
      writeIdentity(csv.whole(trial), event.fish().fish(i));
      csv.text(time).text(event.name()).text(event.place()).endRow();
    }
  }

  /** The columns {@code fish,mother,father,sex,stock_type}. */
  static void writeIdentity(CsvWriter csv, Fish fish) {
    Fish.Parents parents = fish.parents();
    csv.whole(fish.id());
    if (parents == null) {
      csv.text("").text("");
    } else {
      csv.whole(parents.mother()).whole(parents.father());
    }
    csv.text(fish.sex().toString()).text(fish.type().toString());
  }
}
