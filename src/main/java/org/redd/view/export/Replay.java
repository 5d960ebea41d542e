package org.redd.view.export;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.samskivert.mustache.Mustache;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.lifecycle.Phase;
import org.redd.population.Fish;
import org.redd.text.Json;
import org.redd.view.map.Assets;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.recording.Biography;
import org.redd.view.recording.Glyph;
import org.redd.view.recording.Mark;
import org.redd.view.recording.Recording;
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
      int faintBelow,
      List<Glyph> glyphs,
      List<Integer> map,
      Scene lake,
      List<Beach> beaches,
      List<String> lines,
      Map<Long, Life> lives) {}

  record Scene(List<Mark> backdrop, List<Recording.Cue> cues, List<Swimmer> fish) {}

  record Beach(String name, Spot at, Scene closeUp) {}

  /**
   * @param id as text, since a browser's numbers cannot hold every long
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Swimmer(
      int from, int until, int glyph, int length, List<Track.Waypoint> line, String id) {}

  /**
   * @param lines places in the reel's list, as many fish share a line
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Life(List<Integer> lines, List<String> parents) {}

  private final ViewSpec showing;
  private final WatchedTrial trial;
  private final Recording film;

  public Replay(ViewSpec showing) {
    this.showing = showing;
    trial = new WatchedTrial(showing);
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

  public void writeGif(Clip clip, Path file, LongConsumer progress) {
    Gif.write(trial, clip, file, progress);
  }

  private String json() {
    List<Recording> closeUps = trial.closeUps();
    Biography biography =
        new Biography(
            showing,
            Stream.concat(Stream.of(film), closeUps.stream())
                .flatMap(each -> each.tracks().stream())
                .map(Track::fish)
                .toList());
    Map<String, Integer> lines = new LinkedHashMap<>();
    Map<Long, Life> lives = new LinkedHashMap<>();
    for (Fish fish : biography.fish()) {
      lives.put(
          fish.id(),
          new Life(
              biography.life(fish.id()).stream()
                  .map(line -> lines.computeIfAbsent(line, added -> lines.size()))
                  .toList(),
              Biography.parents(fish).stream().map(String::valueOf).toList()));
    }
    Reel reel =
        new Reel(
            Picture.WIDTH,
            Picture.HEIGHT,
            showing.calendar().firstYear(),
            Phase.DAYS_A_YEAR,
            film.firstDay(),
            film.lastDay(),
            Glyph.LENGTH,
            Glyph.FAINT_BELOW,
            Glyph.ALL,
            List.of(Picture.MAP.x, Picture.MAP.y, Picture.MAP.width, Picture.MAP.height),
            scene(film),
            IntStream.range(0, closeUps.size())
                .mapToObj(
                    i ->
                        new Beach(
                            showing.beachName(i),
                            trial.places().beaches().get(i),
                            scene(closeUps.get(i))))
                .toList(),
            List.copyOf(lines.keySet()),
            lives);
    return Json.inScript(reel);
  }

  private static Scene scene(Recording film) {
    List<Swimmer> fish =
        film.tracks().stream()
            .map(
                track ->
                    new Swimmer(
                        track.from(),
                        Math.min(track.until(), film.lastDay() + 1),
                        track.fish().type().ordinal(),
                        track.length(),
                        track.line(),
                        String.valueOf(track.fish().id())))
            .toList();
    return new Scene(film.backdrop(), film.cues(), fish);
  }
}
