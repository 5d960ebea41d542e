package org.redd.view.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.redd.Scenarios;
import org.redd.population.Ledger;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Simulation;
import org.redd.view.map.MapReader;

/** Short ways for tests to show a scenario. */
public final class ViewSpecs {
  static final int TRIAL = 3;

  private ViewSpecs() {}

  /** Every simulated year, on the scenario's own map. */
  public static ViewSpec of(String name, String... settings) {
    Scenario scenario = Scenarios.of(name, settings);
    Model model = scenario.model();
    return new ViewSpec(
        scenario,
        new ViewSpec.Choices(
            model.stocks().keySet().iterator().next(),
            1,
            TRIAL,
            null,
            model.years().simulated(),
            MapReader.read(Objects.requireNonNullElse(model.map(), MapReader.GENERIC), Path.of("")),
            false),
        List.of());
  }

  static WatchedTrial watched(ViewSpec showing) {
    WatchedTrial trial = new WatchedTrial(showing);
    trial.advanceTo(showing.lastDay());
    return trial;
  }

  static List<String> words(Recording film, int day) {
    return film.marksOn(day).stream()
        .filter(Mark.Text.class::isInstance)
        .map(mark -> ((Mark.Text) mark).words())
        .toList();
  }

  /** Every cell of the ledger, as it stands. */
  static List<Double> ledger(ViewSpec showing, Simulation simulation) {
    Ledger ledger = showing.population(simulation).ledger();
    List<Double> cells = new ArrayList<>();
    for (Stage stage : Stage.ALL) {
      for (Ledger.Column column : Ledger.Column.values()) {
        for (StockType type : StockType.values()) {
          cells.add(ledger.total(stage, column, type));
        }
        cells.add(stage.isAdult() ? ledger.total(stage, column, Sex.FEMALE) : 0);
      }
    }
    return cells;
  }
}
