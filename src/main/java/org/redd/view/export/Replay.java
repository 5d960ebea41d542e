package org.redd.view.export;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.samskivert.mustache.Mustache;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.redd.lifecycle.Phase;
import org.redd.text.Json;
import org.redd.view.map.Assets;
import org.redd.view.map.Picture;
import org.redd.view.recording.Glyph;
import org.redd.view.recording.Mark;
import org.redd.view.recording.Recording;
import org.redd.view.recording.StageClass;
import org.redd.view.recording.Track;
import org.redd.view.recording.ViewSpec;
import org.redd.view.recording.WatchedTrial;

/** A whole trial, recorded with no display, as a page or a GIF. */
public final class Replay {
  /** What replay.mustache reads. */
  record Shell(
      String title,
      String subtitle,
      List<String> caveats,
      List<String> guide,
      String style,
      String json,
      String code) {}

  /** What replay.js reads. */
  record Reel(
      int width,
      int height,
      int firstYear,
      int daysAYear,
      int firstDay,
      int lastDay,
      int glyphLength,
      List<Glyph> glyphs,
      List<Mark> backdrop,
      List<Recording.Cue> cues,
      List<Swimmer> fish) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Swimmer(int from, int until, int glyph, int length, List<Track.Waypoint> line) {}

  private final ViewSpec showing;
  private final Recording film;

  public Replay(ViewSpec showing) {
    this.showing = showing;
    WatchedTrial trial = new WatchedTrial(showing);
    film = trial.film();
    trial.advanceTo(film.lastDay());
  }

  /** One page that needs no other file. */
  public String html() {
    return Mustache.compiler()
        .compile(Assets.text("replay/replay.mustache"))
        .execute(
            new Shell(
                showing.title(),
                showing.subtitle(),
                showing.synopsis().caveats(),
                showing.guide(),
                Assets.text("replay/replay.css"),
                json(),
                Assets.text("replay/replay.js")));
  }

  public int gifFrames() {
    return Gif.frames(film);
  }

  public void writeGif(Path file, LongConsumer progress) {
    Gif.write(film, file, progress);
  }

  private String json() {
    List<Swimmer> fish =
        film.tracks().stream()
            .map(
                track ->
                    new Swimmer(
                        track.from(),
                        Math.min(track.until(), film.lastDay() + 1),
                        track.fish().type().ordinal(),
                        StageClass.of(track.stage()).length(),
                        track.line()))
            .toList();
    Reel reel =
        new Reel(
            Picture.WIDTH,
            Picture.HEIGHT,
            showing.calendar().firstYear(),
            Phase.DAYS_A_YEAR,
            film.firstDay(),
            film.lastDay(),
            Glyph.LENGTH,
            Glyph.ALL,
            film.backdrop(),
            film.cues(),
            fish);
    return Json.inScript(reel);
  }
}
