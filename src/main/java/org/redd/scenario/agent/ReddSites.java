package org.redd.scenario.agent;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;

/** How females find, guard and dig up redd sites. */
public record ReddSites(
    @Key(
            value = "Sites that a female looks at in a day",
            range = Range.SITES_TRIED,
            otherwise = "5")
        int sitesTried,
    @Key(
            value =
                "A beach's sites run evenly from 1 plus this to 1 minus this times its mean quality",
            range = Range.PROPORTION,
            otherwise = "0")
        double qualitySpread,
    @Key(
            value = "Days that a female guards her redd before she dies",
            range = Range.DURATION,
            otherwise = "10")
        int guardDays,
    @Key(
            value = "The share of a redd's eggs lost when a later female digs there",
            range = Range.PROPORTION,
            otherwise = "1")
        double dugUpLoss,
    @Key(
            value = "Days without a site after which a female tries another beach",
            range = Range.DURATION,
            otherwise = "2")
        int daysBeforeMoving) {}
