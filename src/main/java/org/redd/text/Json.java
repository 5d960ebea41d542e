package org.redd.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Where Jackson is set up: how Redd reads and writes JSON. */
public final class Json {
  /** More than a chart can show, and half the bytes of a full double. */
  private static final int DIGITS_IN_A_PAGE = 8;

  private static final JsonMapper PLAIN = builder().build();

  private static final JsonMapper SHORT_NUMBERS =
      builder()
          .addModule(
              new SimpleModule()
                  .addSerializer(Double.class, new ShortDouble())
                  .addSerializer(double.class, new ShortDouble()))
          .build();

  private Json() {}

  /** For a format with rules of its own, such as keys that may not be left out. */
  public static JsonMapper.Builder builder() {
    // A checkpoint's header holds all of run.json, data tables included, as one string.
    return builder(StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE));
  }

  /** For a user's file, whose depth and length must be bounded. */
  public static JsonMapper.Builder builder(StreamReadConstraints.Builder limits) {
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits.build()).build());
  }

  public static JsonNode tree(String text) throws JsonProcessingException {
    return PLAIN.readTree(text);
  }

  public static <T> T read(String text, Class<T> type) throws JsonProcessingException {
    return PLAIN.readValue(text, type);
  }

  /** One line, with numbers at full precision. */
  public static String line(Object value) {
    return write(PLAIN.writer(), value);
  }

  /** A file as people like to read it, with the same line endings on every system. */
  public static String indented(JsonNode json) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return write(PLAIN.writer(printer).with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN), json)
        + "\n";
  }

  /** Safe inside a script element. Numbers are shortened, and NaN becomes null. */
  public static String inScript(Record data) {
    // Only "<" can end a script element or open a comment in one, and JSON has it only in strings.
    return write(SHORT_NUMBERS.writer(), data).replace("<", "\\u003c");
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class ShortDouble extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      if (Double.isFinite(value)) {
        json.writeNumber(Numbers.plain(value, DIGITS_IN_A_PAGE));
      } else {
        json.writeNull();
      }
    }
  }
}
