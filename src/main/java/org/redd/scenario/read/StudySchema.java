package org.redd.scenario.read;

import static org.redd.scenario.read.Schema.anyOf;
import static org.redd.scenario.read.Schema.map;
import static org.redd.scenario.read.Schema.type;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.redd.scenario.study.Belief;
import org.redd.scenario.study.Study;

/** The JSON Schema of the {@code study} block, which {@link Study} reads without a binder. */
final class StudySchema {
  private StudySchema() {}

  static ObjectNode json() {
    ObjectNode scalar = anyOf(type("string"), type("number"), type("boolean"));
    ObjectNode weight = anyOf(type("number").put("minimum", 0).put("maximum", 1), type("string"));
    ObjectNode weights = anyOf(type("string").put("const", Belief.EQUAL), map(weight));
    ObjectNode study = Schema.object().put("description", "A saved sweep");
    ObjectNode keys = study.withObjectProperty("properties");
    keys.set(
        Study.VARY,
        map(anyOf(scalar, list(scalar), map(map(anyOf(scalar, type("object"))))))
            .put(
                "description",
                "Each axis: a list, FROM:TO:STEP, or named options that each set some levers"));
    keys.set(
        Study.BELIEFS,
        map(anyOf(weights, map(weights)))
            .put(
                "description",
                "For each uncertain axis: \"equal\", weights by value, or named sets of weights"));
    keys.set(
        Study.CHOOSE, type("string").put("description", "The axis of strategies to choose among"));
    keys.set(
        Study.SHOW,
        list(type("string")).put("description", "The metrics that the report opens on"));
    ObjectNode command =
        type("string").put("description", "The command that the list of studies names for it");
    Study.COMMANDS.forEach(command.putArray("enum")::add);
    keys.set(Study.COMMAND, command);
    return study;
  }

  private static ObjectNode list(ObjectNode items) {
    return type("array").put("minItems", 1).set("items", items);
  }
}
