package org.redd.view.recording;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Everything in the picture, on every day recorded so far: a still backdrop, marks that come and
 * go, and the tracks of fish. A player needs to know nothing of salmon.
 */
public final class Recording {
  /** A mark, from one day until the first on which it is gone. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Cue(int from, int until, Mark mark) {}

  private final List<Mark> backdrop;
  private final int firstDay;
  private final int lastDay;
  private final List<Cue> cues = new ArrayList<>();
  private final Map<Mark, Integer> showing = new HashMap<>();
  private final List<Track> tracks = new ArrayList<>();

  Recording(List<Mark> backdrop, int firstDay, int lastDay) {
    this.backdrop = List.copyOf(backdrop);
    this.firstDay = firstDay;
    this.lastDay = lastDay;
  }

  /** From this day on, the marks over the backdrop are these. */
  void show(int day, Collection<Mark> marks) {
    Collection<Mark> kept = new HashSet<>(marks);
    showing.forEach(
        (mark, cue) -> {
          if (!kept.contains(mark)) {
            cues.set(cue, new Cue(cues.get(cue).from(), day, mark));
          }
        });
    showing.keySet().retainAll(kept);
    for (Mark mark : marks) {
      if (showing.putIfAbsent(mark, cues.size()) == null) {
        cues.add(new Cue(day, lastDay + 1, mark));
      }
    }
  }

  void add(Track track) {
    if (track.until() > Math.max(firstDay, track.from())) {
      tracks.add(track);
    }
  }

  /** A mark whose days are already known. */
  void add(int from, int until, Mark mark) {
    if (until > firstDay) {
      cues.add(new Cue(from, until, mark));
    }
  }

  public List<Mark> backdrop() {
    return backdrop;
  }

  public int firstDay() {
    return firstDay;
  }

  public int lastDay() {
    return lastDay;
  }

  public List<Cue> cues() {
    return cues;
  }

  public List<Track> tracks() {
    return tracks;
  }

  List<Mark> marksOn(double day) {
    return cues.stream()
        .filter(cue -> day >= cue.from() && day < cue.until())
        .map(Cue::mark)
        .toList();
  }

  /** The fish on a day, the smallest first so that adults are drawn on top. */
  public List<Track> fishOn(double day) {
    return tracks.stream()
        .filter(track -> track.isOn(day))
        .sorted(Comparator.comparingInt(Track::length))
        .toList();
  }
}
