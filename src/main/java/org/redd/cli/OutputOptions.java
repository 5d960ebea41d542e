package org.redd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.redd.report.output.Destination.Overwrite;
import org.redd.report.output.OutputRequest;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results go. */
final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results. Default: a new one under results/.")
  private @Nullable Path folder;

  @Option(
      names = "--overwrite",
      description = "Replaces an earlier result in --out, but no file of yours.")
  private boolean overwrite;

  OutputRequest request() {
    return new OutputRequest(
        folder,
        overwrite ? Overwrite.ANY_KIND : Overwrite.NONE,
        spec.positionalParameters().get(0).originalStringValues());
  }
}
