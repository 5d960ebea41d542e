package org.redd.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fishery on returning adults. */
public record Fishery(
    Place place,
    @Key("The stocks it catches; all if left out") @Nullable List<String> stocks,
    @Key("How its harvest rate is set") HarvestRule harvest) {}
