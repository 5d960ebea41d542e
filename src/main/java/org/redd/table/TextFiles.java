package org.redd.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text as Notepad, Excel and R save it. */
public final class TextFiles {
  /** Far above any scenario or brood table, and small enough to parse in a small heap. */
  public static final int MOST_BYTES = 16 << 20;

  private TextFiles() {}

  public static String read(Path file) {
    return decode(bytes(file));
  }

  /** The file's bytes, or a message that says why they cannot be had. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(
            "%s is larger than %s MB, the most Redd reads. Check that it is the right file."
                .formatted(file, MOST_BYTES >> 20));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + " does not exist. Check its name and folder.", e);
    } catch (IOException e) {
      throw new BadInputException(
          file + " cannot be read. Check its permissions, and close any program that has it open.",
          e);
    }
  }

  /** UTF-16 or UTF-8, with or without a byte-order mark; Windows-1252 when it is neither. */
  public static String decode(byte[] bytes) {
    String text;
    int first = bytes.length < 2 ? -1 : bytes[0] & 0xff;
    int second = bytes.length < 2 ? -1 : bytes[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0)) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
