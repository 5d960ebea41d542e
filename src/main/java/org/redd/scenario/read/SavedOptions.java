package org.redd.scenario.read;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Observations;
import org.redd.scenario.json.Binder;
import org.redd.scenario.json.Node;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;

/**
 * The options that run.json keeps, so that it repeats its run.
 *
 * @param command the command that wrote it
 * @param resolution the resolution forced on every stock, if one was
 * @param trace the trials traced, as typed
 * @param pedigree the trial whose pedigree was asked for
 * @param adults the trials written to adults.csv, as typed
 * @param observed the real counts that the run is held against
 */
public record SavedOptions(
    String command,
    long seed,
    int trials,
    @Nullable Resolution resolution,
    boolean ledger,
    @Nullable String trace,
    @Nullable Integer pedigree,
    @Nullable String adults,
    @Nullable Observations observed) {

  static final String SCENARIO = "scenario";
  private static final String OPTIONS = "options";
  private static final String OBSERVED = "observed";

  /** The "options" object of run.json. */
  public record Stored(
      @Key("The number of trials") int trials,
      @Key("The resolution forced on every stock") @Nullable Resolution resolution,
      @Key(value = "Whether ledger.csv is written", otherwise = "false") boolean ledger,
      @Key("The trials written to fish.csv") @Nullable String trace,
      @Key("The trial written to pedigree.csv") @Nullable Integer pedigree,
      @Key("The trials written to adults.csv") @Nullable String adults) {}

  static boolean isRunFile(Node.Fields file) {
    return file.has(SCENARIO) && file.has(OPTIONS);
  }

  static SavedOptions of(Node.Fields file) {
    Place top = new Place(file.origin(), "");
    Binder.refuseUnknownKeys(
        file,
        top,
        List.of(
            ScenarioReader.VERSION_KEY,
            "version",
            "command",
            "seed",
            OPTIONS,
            OBSERVED,
            MapFile.KEY,
            SCENARIO));
    if (!(file.get("seed") instanceof Node.Scalar seed)
        || !seed.json().isIntegralNumber()
        || !seed.json().canConvertToLong()) {
      throw top.inside("seed").error("the seed must be a whole number that fits in 64 bits.");
    }
    Stored stored = Binder.withoutLevers().bind(Stored.class, file.object(OPTIONS), OPTIONS);
    Node observed = file.get(OBSERVED);
    return new SavedOptions(
        file.text("command").orElse("run"),
        seed.json().asLong(),
        stored.trials(),
        stored.resolution(),
        stored.ledger(),
        stored.trace(),
        stored.pedigree(),
        stored.adults(),
        observed == null || observed.isNull() ? null : Observations.of(observed, OBSERVED));
  }

  /** The content of run.json. */
  public ObjectNode toJson(String version, Scenario scenario) {
    ObjectNode file = JsonNodeFactory.instance.objectNode();
    file.put(ScenarioReader.VERSION_KEY, ScenarioReader.FORMAT_VERSION);
    file.put("version", version).put("command", command).put("seed", seed);
    ObjectNode options = file.putObject(OPTIONS).put("trials", trials).put("ledger", ledger);
    if (resolution != null) {
      options.put("resolution", resolution.toString());
    }
    if (trace != null) {
      options.put("trace", trace);
    }
    if (pedigree != null) {
      options.put("pedigree", pedigree);
    }
    if (adults != null) {
      options.put("adults", adults);
    }
    if (observed != null) {
      file.set(OBSERVED, observed.toJson());
    }
    MapFile.ifReadable(scenario)
        .ifPresent(
            map ->
                file.putObject(MapFile.KEY)
                    .put(ScenarioReader.NAME, map.name())
                    .put(MapFile.TEXT, map.geojson()));
    return file.set(SCENARIO, scenario.toJson());
  }
}
