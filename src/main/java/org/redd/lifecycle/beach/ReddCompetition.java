package org.redd.lifecycle.beach;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.population.BeachField;
import org.redd.population.Nest;
import org.redd.scenario.agent.ReddSites;

/**
 * Females compete for gravel (Godbout et al. 2004, section 5; the days and losses are assumed). A
 * beach has as many sites as its capacity. Each day a female looks at a few at random, and takes
 * the best that nobody guards. Any earlier redd there is dug up. With no site she waits, and after
 * some days tries another beach.
 *
 * <p>Quality falls evenly from the best site to the worst. The best of n sites lies on average 1 /
 * (n + 1) of the way down, and is given quality 1, so a female alone has the scenario's egg
 * survival.
 */
public final class ReddCompetition {
  private final ReddSites rules;
  private final Beaches beaches;
  private final BeachField[] fields;

  public ReddCompetition(ReddSites rules, Beaches beaches) {
    this.rules = rules;
    this.beaches = beaches;
    fields = new BeachField[beaches.count()];
  }

  /** Starts a season with bare gravel. */
  public void prepare(int year) {
    Arrays.setAll(fields, beach -> new BeachField((int) (beaches.capacity(beach, year) + 1e-9)));
  }

  /** This season's sites and redds on a beach. */
  public BeachField field(int beach) {
    return fields[beach];
  }

  /** A female's search of one day: her new redd, or null if every site that she saw was guarded. */
  public @Nullable Nest dig(int beach, int day, UniformRandomProvider random) {
    BeachField field = fields[beach];
    int best = Nest.NO_SITE;
    for (int tried = 0; tried < rules.sitesTried(); tried++) {
      int site = random.nextInt(field.sites());
      boolean better = best == Nest.NO_SITE || (rules.qualitySpread() > 0 && site < best);
      if (better && !isGuarded(field, site, day)) {
        best = site;
      }
    }
    if (best == Nest.NO_SITE) {
      return null;
    }
    field.at(best).forEach(earlier -> earlier.digUp(day, rules.dugUpLoss()));
    double ofLoneFemale = quality(1.0 / (rules.sitesTried() + 1));
    Nest redd = new Nest(beach, best, day, quality((best + 0.5) / field.sites()) / ofLoneFemale);
    field.add(redd);
    return redd;
  }

  /** The day on which the female of a redd dies, and its site is free again. */
  public int endOfGuard(Nest redd) {
    return redd.day() + rules.guardDays();
  }

  /** Where a female is tomorrow, after so many days without a site: others are chosen by size. */
  public int nextBeach(int beach, int daysWithoutSite, UniformRandomProvider random) {
    if (daysWithoutSite < rules.daysBeforeMoving()) {
      return beach;
    }
    double elsewhere =
        Stream.of(fields).mapToDouble(BeachField::sites).sum() - fields[beach].sites();
    double site = random.nextDouble() * elsewhere;
    for (int other = 0; other < fields.length; other++) {
      site -= other == beach ? 0 : fields[other].sites();
      if (site < 0) {
        return other;
      }
    }
    return beach;
  }

  private boolean isGuarded(BeachField field, int site, int day) {
    List<Nest> redds = field.at(site);
    return !redds.isEmpty() && day < endOfGuard(redds.get(redds.size() - 1));
  }

  /** At a share of the way from the best site to the worst. */
  private double quality(double rank) {
    return 1 + rules.qualitySpread() * (1 - 2 * rank);
  }
}
