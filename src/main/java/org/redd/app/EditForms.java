package org.redd.app;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.scenario.read.EditedScenario;
import org.redd.scenario.read.ScenarioReader;

/** What the Edit page makes its forms from: the format, and a draft's values and mistakes. */
final class EditForms implements Endpoints {
  /**
   * A draft, valid or not.
   *
   * @param replaced what each setting replaced; one that changes nothing is left out
   * @param columns of each table that the scenario has read
   * @param files the tables in the folder
   */
  record Form(
      FormValue values,
      Map<String, String> replaced,
      List<EditedScenario.Problem> problems,
      List<String> cautions,
      Map<String, List<String>> columns,
      List<String> files) {}

  private final AppFolder folder;

  EditForms(AppFolder folder) {
    this.folder = folder;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("edit/shapes", request -> Routes.reply(request, FormShapes.all()));
    routes.call("edit/form", Draft.class, this::form);
  }

  Form form(Draft draft) {
    ScenarioReader.Opened base = ScenarioReader.open(draft.scenario());
    EditedScenario edited = new EditedScenario(base.scenario(), draft.set());
    List<EditedScenario.Problem> problems =
        edited.problems(
            scenario -> {
              RunOptions options =
                  RunOptions.of(new ScenarioReader.Opened(scenario, base.options()))
                      .withTyped(null, null, draft.resolution());
              // Setting up finds what reading cannot, such as a schedule that misses a year.
              var unused = new Run(scenario, options).simulation();
            });
    return new Form(
        FormValue.of(edited.values()),
        edited.replaced(),
        problems.stream().map(EditForms::inWords).toList(),
        problems.isEmpty()
            ? edited.cautions().stream().map(FormAdvice::withoutJson).toList()
            : List.of(),
        edited.columns(),
        tables());
  }

  private static EditedScenario.Problem inWords(EditedScenario.Problem problem) {
    return new EditedScenario.Problem(
        problem.target(), problem.path(), FormAdvice.withoutJson(problem.message()));
  }

  private List<String> tables() {
    return Stream.ofNullable(folder.root().toFile().listFiles(File::isFile))
        .flatMap(Arrays::stream)
        .map(File::getName)
        .filter(name -> name.matches("(?i).+\\." + TableUploads.ENDINGS))
        .sorted()
        .toList();
  }
}
