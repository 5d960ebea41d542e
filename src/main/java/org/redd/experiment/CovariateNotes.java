package org.redd.experiment;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.redd.environment.ResponseUse;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.ResponseCurve;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** Says how often chance took a covariate beyond its stressor-response table. */
public final class CovariateNotes {
  private record Note(double shareOfYears, String text) {}

  private CovariateNotes() {}

  /** One note for each covariate and table. In a study, it is of the cell that is worst. */
  public static List<String> of(Scenario scenario, RunOptions options) {
    if (!scenario.hasKey("covariate")) {
      return List.of();
    }
    Study study = scenario.study();
    Set<String> counted = new HashSet<>();
    Map<String, Note> worst = new LinkedHashMap<>();
    for (int cell = 0; cell < study.cells(); cell++) {
      for (ResponseUse use : uses(scenario, study, cell, options)) {
        Rate covariate = use.rate().covariate();
        String subject =
            "%s fell outside the table of its response (%s)"
                .formatted(covariate.place().path(), new ResponseCurve(use.rate()).ends());
        if (counted.add(subject + covariate.text() + use.spans())) {
          worst.merge(
              subject,
              note(subject, use, options, study.cells() > 1),
              (a, b) -> b.shareOfYears() > a.shareOfYears() ? b : a);
        }
      }
    }
    return worst.values().stream().filter(note -> note.shareOfYears() > 0).map(Note::text).toList();
  }

  private static List<ResponseUse> uses(
      Scenario scenario, Study study, int cell, RunOptions options) {
    try {
      return options.setup(scenario.cell(study, cell).model()).responses();
    } catch (BadInputException refused) {
      // Whatever runs this cell refuses it, and says why.
      return List.of();
    }
  }

  private static Note note(String subject, ResponseUse use, RunOptions options, boolean ofStudy) {
    ResponseUse.Excursions beyond = use.excursions(options.seed(), options.trials());
    return new Note(
        beyond.shareOfYears(),
        "The covariate %s in %s%% of years, and at least once in %s of %s trials%s. Those years took the value at the table's end. Extend the table if the response goes on changing."
            .formatted(
                subject,
                Numbers.plain(100 * beyond.shareOfYears(), 3),
                Numbers.readable(beyond.trials()),
                Numbers.readable(options.trials()),
                ofStudy ? ", at the setting where it did so most" : ""));
  }
}
