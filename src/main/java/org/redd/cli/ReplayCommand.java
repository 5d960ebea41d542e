package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import org.redd.report.output.ResultFolder;
import org.redd.view.export.Replay;
import org.redd.view.recording.ViewSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Writes a page that plays one trial on a map.")
final class ReplayCommand implements Runnable {
  private static final String PAGE = "replay.html";
  private static final String GIF = "replay.gif";

  @Spec private CommandSpec spec;
  @Mixin private ViewOptions options;
  @Mixin private OutputOptions output;

  @Option(names = "--gif", description = "Writes replay.gif too, for slides.")
  private boolean gif;

  @Override
  public void run() {
    if (gif) {
      // Otherwise Java 2D fails on a DISPLAY that is set but dead, as after ssh.
      System.setProperty("java.awt.headless", "true");
    }
    ViewSpec showing = options.open();
    try (ResultFolder folder =
        output.open(showing.scenario().name() + "-replay", gif ? List.of(GIF) : List.of())) {
      Replay replay = new Replay(showing);
      folder.write(PAGE, replay.html());
      if (gif) {
        try (Progress progress =
            new Progress(spec.commandLine().getErr(), GIF, replay.gifFrames())) {
          replay.writeGif(folder.file(GIF), progress);
        }
      }
      folder.publish();
      PrintWriter out = spec.commandLine().getOut();
      showing
          .synopsis()
          .caveats()
          .forEach(note -> Terminal.paragraph(out, "", "Note: " + note + "\n"));
      out.println("Open in a browser: " + folder.path().resolve(PAGE));
      if (gif) {
        out.println("For slides: " + folder.path().resolve(GIF));
      }
    }
  }
}
