package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.Resolution;
import org.redd.text.WholeNumbers;
import org.redd.view.recording.ViewRequest;
import org.redd.view.recording.ViewSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code view} and {@code replay} show. */
final class ViewOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private ScenarioOptions scenarioOptions;

  @Option(names = "--trial", paramLabel = "N", description = "The trial to show. Default: 1.")
  private String trial = "1";

  @Option(names = "--seed", paramLabel = "S", description = "As for `redd run`. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--stock",
      paramLabel = "NAME",
      description = "The stock to show, when there are several.")
  private @Nullable String stock;

  @Option(
      names = "--years",
      paramLabel = "FROM-TO",
      description = "The years to show. Default: all that are reported.")
  private @Nullable String years;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A GeoJSON file or a bundled map. Default: the scenario's.")
  private @Nullable String map;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      description =
          "agent or individual, for the stock shown. Default: agent, if it is small enough.")
  private @Nullable String resolution;

  ViewSpec open() {
    return new ViewRequest(
            scenarioOptions.open(),
            scenarioOptions.nameOrPath(),
            scenarioOptions.settings().stream()
                .map(set -> set.name() + " = " + set.value())
                .toList(),
            WholeNumbers.count("--trial", trial),
            seed == null ? null : WholeNumbers.seed("--seed", seed),
            stock,
            years,
            map,
            resolution == null ? null : Resolution.named(resolution))
        .open(note -> Terminal.paragraph(spec.commandLine().getErr(), "", note));
  }
}
