package org.redd.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.redd.text.Numbers;

/** JSON that is safe inside a script element. NaN becomes null. */
final class EmbeddedJson {
  /** More than a chart can show, and half the bytes of a full double. */
  private static final int DIGITS = 8;

  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(
              new SimpleModule()
                  .addSerializer(Double.class, new ShortDouble())
                  .addSerializer(double.class, new ShortDouble()));

  private EmbeddedJson() {}

  static String of(Record data) {
    try {
      // Only "<" can end a script element or open a comment in one, and JSON has it only in
      // strings.
      return MAPPER.writeValueAsString(data).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class ShortDouble extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      if (Double.isFinite(value)) {
        json.writeNumber(Numbers.plain(value, DIGITS));
      } else {
        json.writeNull();
      }
    }
  }
}
