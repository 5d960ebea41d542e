package org.redd.report.habitat;

import static org.redd.report.ResultTables.DIGITS;

import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.experiment.habitat.StageResult;
import org.redd.lifecycle.BevertonHolt;
import org.redd.report.ResultTables;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Keys;
import org.redd.table.CsvWriter;
import org.redd.text.Numbers;

/** Writes stages.csv, with what relieving each stage buys, and chain.csv, with the stages. */
final class StageTables {
  static final List<String> FILES = List.of("stages.csv", "chain.csv");

  private StageTables() {}

  static void write(ResultFolder folder, Study study, List<StageResult> results) {
    List<String> levers = study.axes().stream().map(Study.Axis::name).toList();
    String reliefs = "stock,stage,raised,relief," + ResultTables.METRIC + HabitatTables.CHANGE;
    try (CsvWriter csv = ResultTables.open(folder.file("stages.csv"), levers, reliefs)) {
      results.forEach(result -> reliefs(csv, result));
    }
    String links =
        "stock,stage,of,productivity,capacity,share,chain_productivity,chain_capacity,limits";
    try (CsvWriter csv = ResultTables.open(folder.file("chain.csv"), levers, links)) {
      results.forEach(result -> links(csv, result));
    }
  }

  private static void reliefs(CsvWriter csv, StageResult result) {
    for (StageResult.Relief relief : result.reliefs()) {
      HabitatTables.changes(
          relief.changes(),
          () ->
              ResultTables.row(csv, result.values())
                  .text(result.stock())
                  .text(relief.stage())
                  .text(Keys.word(relief.raised()))
                  .number(result.relief()));
    }
  }

  /** No limit is a blank. */
  private static void links(CsvWriter csv, StageResult result) {
    BevertonHolt whole = result.chain().curve();
    for (StageResult.Link link : result.chain().links()) {
      ResultTables.row(csv, result.values()).text(result.stock()).text(link.stage());
      csv.text(Keys.word(link.of()));
      BevertonHolt own = link.curve();
      DoubleStream.of(
              own.productivity(),
              own.capacity(),
              link.share(),
              whole.productivity(),
              whole.capacity())
          .forEach(value -> csv.number(Numbers.finiteOrNaN(value), DIGITS));
      boolean limits = result.limiting().contains(link.stage());
      csv.text(!limits ? "no" : result.limit() == null ? "jointly" : "yes").endRow();
    }
  }
}
