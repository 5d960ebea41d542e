package org.redd;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Spoils a good file a little, as a slip, a bad copy or a wrong idea would. */
final class Damage {
  private static final List<String> SCRAPS =
      List.of(
          "",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "'",
          ".",
          "-",
          " ",
          "\0",
          "\uFEFF",
          "#",
          "NA",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "1,234",
          "1e999",
          "0",
          "99999999999",
          "é",
          "%s",
          "$",
          "\\");
  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "0",
          "1",
          "-1",
          "0.5",
          "2",
          "7",
          "1e-320",
          "1e18",
          "1e308",
          "1e999",
          "2147483647",
          "-2147483648",
          "\"\"",
          "\"x\"",
          "\"$x\"",
          "\"1/0\"",
          "\"0/0\"",
          "\"%s\"",
          "\"\\u0000\"",
          "[]",
          "[null]",
          "[[]]",
          "[1,2]",
          "{}",
          "{\"x\":{}}",
          "{\"value\":null}",
          "{\"byYear\":{}}",
          "{\"switch\":1}",
          "{\"table\":\"\"}",
          "{\"fromTable\":1}");

  private final Random random;

  Damage(long seed) {
    random = new Random(seed);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String text(String good) {
    StringBuilder text = new StringBuilder(good);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int length = random.nextInt(10) == 0 ? random.nextInt(good.length()) : random.nextInt(4);
      text.replace(at, at + length, oneOf(SCRAPS));
    }
    return text.toString();
  }

  byte[] bytes(byte[] good) {
    byte[] bytes = good.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  /** Mostly still JSON, so that the damage gets past the parser. */
  String json(JsonNode good) throws JsonProcessingException {
    if (random.nextInt(8) == 0) {
      return text(good.toString());
    }
    JsonNode copy = good.deepCopy();
    List<Consumer<RawValue>> edits = new ArrayList<>();
    gather(copy, edits);
    oneOf(edits).accept(new RawValue(oneOf(VALUES)));
    return new ObjectMapper().writeValueAsString(copy);
  }

  /** Only the start of a list, or the cells of tables would take all the damage. */
  private void gather(JsonNode node, List<Consumer<RawValue>> edits) {
    if (node instanceof ObjectNode object) {
      object.forEachEntry(
          (key, child) -> {
            edits.add(
                value -> {
                  if (random.nextInt(6) == 0) {
                    object.remove(key);
                  } else {
                    object.putRawValue(key, value);
                  }
                });
            gather(child, edits);
          });
    } else if (node instanceof ArrayNode list) {
      for (int i = 0; i < Math.min(list.size(), 4); i++) {
        int index = i;
        edits.add(value -> list.set(index, list.rawValueNode(value)));
        gather(list.get(i), edits);
      }
    }
  }
}
