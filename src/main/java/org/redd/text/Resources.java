package org.redd.text;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The templates, scripts and maps packed in the jar. Paths start at its root, with a slash. */
public final class Resources {
  private Resources() {}

  public static boolean exists(String path) {
    return Resources.class.getResource(path) != null;
  }

  public static String text(String path) {
    return new String(bytes(path), StandardCharsets.UTF_8);
  }

  public static byte[] bytes(String path) {
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks " + path + ". Build Redd again.");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills in a Mustache template. Nothing is escaped, so this is not for HTML. */
  public static String fillUnescaped(String path, Record view) {
    return Mustache.compiler()
        .escapeHTML(false)
        .emptyStringIsFalse(true)
        .compile(text(path))
        .execute(view);
  }
}
