package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Nest;

/**
 * What the picture needs of one year's agents, once all their lives are over.
 *
 * @param newYear the schedule's time on 1 January
 * @param oneIn the share of the adults that is drawn on the map
 * @param lastArrival the day of the year on which the last spawner reached a beach
 */
record Season(
    int year,
    int newYear,
    int oneIn,
    List<Life> onMap,
    List<BeachSample> beaches,
    int lastArrival) {
  private static final int MOST_ON_MAP = 260;
  private static final int MOST_SITES = 600;

  /** An adult reaches a beach, on a day of the year. */
  record Visit(int day, int beach) {}

  /** An adult, and the beaches that it tried in turn. */
  record Life(Body body, List<Visit> visits) {
    /** The day of the year on which one of its visits ends. */
    int leaves(int visit) {
      return visit + 1 < visits.size() ? visits.get(visit + 1).day() : body.day(Milestone.END);
    }
  }

  /**
   * What a close-up draws: one site in so many with its females, and as large a share of the rest.
   *
   * @param sites 0 where the scenario has none
   */
  record BeachSample(int sites, int oneIn, List<Life> lives) {}

  /**
   * @param sites on each beach
   * @param mostInCloseUps the most adults to keep for all the beaches together
   */
  static Season of(
      int year,
      int newYear,
      List<Body> adults,
      Map<Body, List<Visit>> visits,
      int[] sites,
      int mostInCloseUps) {
    List<Life> lives = adults.stream().map(body -> life(body, visits)).toList();
    List<Life> spawners = lives.stream().filter(life -> !life.visits().isEmpty()).toList();
    int oneIn = oneIn(adults.size(), MOST_ON_MAP);
    int thinning = oneIn(spawners.size(), mostInCloseUps);
    return new Season(
        year,
        newYear,
        oneIn,
        // Adults are numbered in random order.
        lives.stream().filter(life -> life.body().number() % oneIn == 0).toList(),
        IntStream.range(0, sites.length)
            .mapToObj(beach -> sample(spawners, beach, sites[beach], thinning))
            .toList(),
        adults.stream().mapToInt(body -> body.day(Milestone.BEACH)).max().orElse(Body.NEVER));
  }

  /** The schedule's time on a day of this year. */
  int time(int dayOfYear) {
    return newYear + dayOfYear - 1;
  }

  int time(Body body, Milestone milestone) {
    return time(body.day(milestone));
  }

  private static Life life(Body body, Map<Body, List<Visit>> seen) {
    List<Visit> visits = new ArrayList<>(seen.getOrDefault(body, List.of()));
    int last = Math.max(0, body.beach());
    if (visits.isEmpty() && body.reached(Milestone.BEACH)) {
      // It died on the day that it came.
      visits.add(new Visit(body.day(Milestone.BEACH), last));
    }
    return new Life(body, visits);
  }

  private static BeachSample sample(List<Life> spawners, int beach, int sites, int thinning) {
    int oneIn = Math.max(thinning, oneIn(sites, MOST_SITES));
    return new BeachSample(
        sites,
        oneIn,
        spawners.stream()
            .filter(life -> life.visits().stream().anyMatch(visit -> visit.beach() == beach))
            .filter(life -> placeInOrder(life.body()) % oneIn == 0)
            .toList());
  }

  private static int placeInOrder(Body body) {
    Nest redd = body.redd();
    return redd == null || redd.site() == Nest.NO_SITE ? body.number() : redd.site();
  }

  private static int oneIn(int count, int most) {
    return Math.max(1, (count + most - 1) / most);
  }
}
