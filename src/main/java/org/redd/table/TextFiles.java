package org.redd.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text as Notepad, Excel and R save it. */
public final class TextFiles {
  /** Far above any scenario or brood table, and small enough to parse in a small heap. */
  public static final int MOST_BYTES = 16 << 20;

  /** A run.json holds its tables, and JSON takes more room than CSV. */
  private static final int MOST_RUN_BYTES = 128 << 20;

  private TextFiles() {}

  public static String read(Path file) {
    return decode(bytes(file));
  }

  /** The file's bytes, or a message that says why they cannot be had. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a file in it.");
    }
    FilesRead.add(file);
    int most = file.endsWith("run.json") ? MOST_RUN_BYTES : MOST_BYTES;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the reading is bounded too.
      byte[] bytes = Files.size(file) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw new BadInputException(
            "%s is larger than %s MB, the most Redd reads. Check that it is the right file."
                .formatted(file, most >> 20));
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
      text =
          new String(
              bytes, isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
    }
    // Old Windows programs end a file with Ctrl-Z.
    return text.substring(
        text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }

  /** Decodes a piece at a time, to spare the heap. */
  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
