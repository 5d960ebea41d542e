package org.redd.experiment.reproduce;

import java.util.List;
import java.util.Map;
import org.redd.scenario.stock.Resolution;

/**
 * A file under parameters/published/: the figures of one paper.
 *
 * @param peer whether the figures are another program's, which are kept out of the papers' tallies
 * @param about how the paper is read, and what is left out
 * @param trials with the scenario and the resolution, the default of every case
 * @param notes the explanation of each known difference, by its title
 */
public record PublishedPaper(
    String scenario,
    String citation,
    String title,
    boolean peer,
    String about,
    Resolution resolution,
    int trials,
    Map<String, String> notes,
    List<PublishedCase> cases) {

  PublishedPaper with(List<PublishedCase> others) {
    return new PublishedPaper(
        scenario, citation, title, peer, about, resolution, trials, notes, others);
  }
}
