package org.redd.scenario.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** Reads JSON, with comments and trailing commas, into nodes that know their line. */
public final class JsonReader {
  private static final int DEEPEST_NESTING = 50;
  private static final int LONGEST_TEXT = 100_000;

  /** Not counting the cells of tables, which have the second limit. */
  private static final int MOST_VALUES = 200_000;

  private static final int MOST_CELLS = 6_000_000;

  /** Past the range of a double. Written out in full, 1e999999999 would fill the memory. */
  private static final int LARGEST_EXPONENT = 1000;

  private static final JsonNodeFactory VALUES = JsonNodeFactory.instance;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST_NESTING)
                  .maxStringLength(LONGEST_TEXT)
                  .build())
          .build();
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private final JsonParser parser;
  private final IntFunction<String> originOfLine;
  private int values;
  private int cells;
  private int line;
  private String origin = "";

  private JsonReader(JsonParser parser, IntFunction<String> originOfLine) {
    this.parser = parser;
    this.originOfLine = originOfLine;
  }

  /** Reads a whole file, which must be one object. */
  public static Node.Fields file(String name, String text) {
    if (read(text, line -> name + ", line " + line) instanceof Node.Fields object) {
      return object;
    }
    throw new BadInputException(name + ": the file must be one JSON object, from { to }.");
  }

  /** Reads a value typed without quotes, as on a command line: JSON if it can be, else text. */
  public static Node value(String origin, String text) {
    if (text.startsWith("{") || text.startsWith("[") || text.equals("null")) {
      return read(text, line -> origin);
    }
    JsonNode json = VALUES.textNode(text);
    if (text.length() < LARGEST_EXPONENT && NUMBER.matcher(text).matches()) {
      json = VALUES.numberNode(new BigDecimal(text));
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      json = VALUES.booleanNode(Boolean.parseBoolean(text));
    }
    return new Node.Scalar(origin, json, Source.UNSTATED);
  }

  private static Node read(String text, IntFunction<String> originOfLine) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(parser, originOfLine).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node document() {
    try {
      if (parser.nextToken() == null) {
        throw new Place(origin(), "").error("the file is empty. Start one with `redd new`.");
      }
      Node node = node(false);
      if (parser.nextToken() != null) {
        throw new Place(origin(), "").error("there is more text after the closing }. Remove it.");
      }
      return node;
    } catch (IOException | NumberFormatException e) {
      JsonLocation at =
          e instanceof JsonParseException syntax ? syntax.getLocation() : parser.currentLocation();
      throw new BadInputException(
          "%s, column %s: this is not valid JSON. %s"
              .formatted(originOfLine.apply(at.getLineNr()), at.getColumnNr(), mend(e)),
          e);
    }
  }

  private Node node(boolean inRows) throws IOException {
    String origin = origin();
    if (inRows ? ++cells > MOST_CELLS : ++values > MOST_VALUES) {
      throw new Place(origin, "")
          .error(
              "the file has more than %s values, or %s cells of tables. Make it smaller."
                  .formatted(Numbers.readable(MOST_VALUES), Numbers.readable(MOST_CELLS)));
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Node> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        if (fields.containsKey(key)) {
          throw new Place(origin(), "").error("\"" + key + "\" is given twice. Keep one.");
        }
        parser.nextToken();
        fields.put(key, node(key.equals("rows")));
      }
      return new Node.Fields(origin, fields);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(inRows));
      }
      return new Node.Items(origin, items);
    }
    JsonNode json =
        switch (parser.currentToken()) {
          case VALUE_NUMBER_INT -> VALUES.numberNode(parser.getBigIntegerValue());
          case VALUE_NUMBER_FLOAT -> decimal(parser.getDecimalValue());
          case VALUE_TRUE, VALUE_FALSE -> VALUES.booleanNode(parser.getBooleanValue());
          case VALUE_NULL -> VALUES.nullNode();
          default -> VALUES.textNode(parser.getText());
        };
    return new Node.Scalar(origin, json, Source.UNSTATED);
  }

  private JsonNode decimal(BigDecimal number) {
    if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
      throw new Place(origin(), "").error(number + " is too large or too small. Correct it.");
    }
    return VALUES.numberNode(number);
  }

  /** The values of one line share its text. */
  private String origin() {
    int now = Math.max(1, parser.currentTokenLocation().getLineNr());
    if (now != line) {
      line = now;
      origin = originOfLine.apply(now);
    }
    return origin;
  }

  /** Jackson's messages speak of its own settings, so say what to do instead. */
  private static String mend(Exception e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof StreamConstraintsException) {
      return "It nests more than %s levels deep or holds an endless value. Simplify it."
          .formatted(DEEPEST_NESTING);
    } else if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "The text ends too soon: add the missing }, ] or quotation mark.";
    } else if (message.contains("code 822") || message.contains("code 39")) {
      return "Use straight double quotation marks (\") around keys and text.";
    } else if (message.contains("expecting comma")) {
      return "Add the comma that is missing before this point.";
    } else if (message.contains("field name")) {
      return "A key in double quotes belongs here. Numbers take a decimal point and no commas.";
    } else if (message.contains("character escape")) {
      return "In a file's path, write / in place of each backslash.";
    }
    return "Check the commas, colons, brackets and double quotes at this point.";
  }
}
