package org.redd.view.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.view.recording.ViewSpec;

/** Writes a page that plays one trial, and a GIF of it if one is wanted. */
public final class ReplayJob {
  private static final String PAGE = "replay.html";
  private static final String GIF = "replay.gif";

  private ReplayJob() {}

  public static JobOutcome run(
      ViewSpec view, @Nullable Clip gif, OutputRequest output, Progress progress) {
    String name = view.scenario().name() + "-replay";
    try (ResultFolder folder =
        output.open(ResultKind.REPLAY, name, gif != null ? List.of(GIF) : List.of(), progress)) {
      Replay replay = progress.of("Recording the trial", -1, uncounted -> new Replay(view));
      folder.write(PAGE, replay.html());
      List<String> closing = new ArrayList<>();
      closing.add("Open in a browser: " + folder.path().resolve(PAGE));
      if (gif != null) {
        progress.during(GIF, gif.frames(), done -> replay.writeGif(gif, folder.file(GIF), done));
        closing.add("For slides: " + folder.path().resolve(GIF));
      }
      folder.publish();
      return new JobOutcome(List.of(), view.synopsis().caveats(), closing);
    }
  }
}
