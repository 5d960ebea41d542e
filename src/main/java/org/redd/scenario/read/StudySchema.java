package org.redd.scenario.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.redd.scenario.study.Belief;
import org.redd.scenario.study.Study;

/** The JSON Schema of the {@code study} block, which {@link Study} reads without a binder. */
final class StudySchema {
  private StudySchema() {}

  static ObjectNode json() {
    ObjectNode scalar =
        Schema.anyOf(Schema.type("string"), Schema.type("number"), Schema.type("boolean"));
    ObjectNode weight =
        Schema.anyOf(
            Schema.type("number").put("minimum", 0).put("maximum", 1), Schema.type("string"));
    ObjectNode weights =
        Schema.anyOf(Schema.type("string").put("const", Belief.EQUAL), map(weight));
    ObjectNode study = Schema.object().put("description", "A saved sweep");
    ObjectNode keys = study.withObjectProperty("properties");
    keys.set(
        Study.VARY,
        map(Schema.anyOf(
                scalar, list(scalar), map(map(Schema.anyOf(scalar, Schema.type("object"))))))
            .put(
                "description",
                "Each axis: a list, FROM:TO:STEP, or named options that each set some levers"));
    keys.set(
        Study.BELIEFS,
        map(Schema.anyOf(weights, map(weights)))
            .put(
                "description",
                "For each uncertain axis: \"equal\", weights by value, or named sets of weights"));
    keys.set(
        Study.CHOOSE,
        Schema.type("string").put("description", "The axis of strategies to choose among"));
    keys.set(
        Study.SHOW,
        list(Schema.type("string")).put("description", "The metrics that the report opens on"));
    ObjectNode command =
        Schema.type("string")
            .put("description", "The command that the list of studies names for it");
    Study.COMMANDS.forEach(command.putArray("enum")::add);
    keys.set(Study.COMMAND, command);
    return study;
  }

  private static ObjectNode map(ObjectNode values) {
    return Schema.sourced(Schema.type("object").set("additionalProperties", values));
  }

  private static ObjectNode list(ObjectNode items) {
    return Schema.type("array").put("minItems", 1).set("items", items);
  }
}
