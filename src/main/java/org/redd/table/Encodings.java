package org.redd.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.text.BadInputException;

/** Turns bytes into text. Unicode shows itself; a code page does not, so a guess is always told. */
public final class Encodings {
  /** Starts the note on a table whose encoding was guessed. */
  static final String GUESSED = "The file is not UTF-8.";

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String CHOICES =
      "windows-1252 (Western), windows-1250 (Central European), windows-1251 (Cyrillic), MacRoman, Shift_JIS, GBK, Big5 or EUC-KR";

  /** What other code pages look like when they are read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile(
          String.join(
              "|",
              // Bytes that it lacks, signs that nobody types, and the escape of ISO-2022.
              "[\ufffdƒˆ˜¤¦¨¬¯¸]|\\e\\$",
              // Another alphabet, or characters of two bytes.
              "[^\\x00-\\x7f\u00a0«»“”‘’…–—•]{3}",
              // A sign or a capital within a word.
              "\\p{L}[‚„†‡‰‹›™¡¢£¥§©®±¶¹³¼½¾¿÷]\\p{L}|[a-z][À-ÖØ-ÞŠŒŽŸ](?![a-z]{3})",
              // UTF-8, in a file that is not UTF-8 throughout.
              "[ÂÃ][¡-¿]|â€"));

  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]");

  private Encodings() {}

  /** Unicode, with or without a byte-order mark; Windows-1252 when it is not. */
  public static String decode(byte[] bytes) {
    return text(bytes, unicode(bytes).orElse(WESTERN));
  }

  /** For a scenario or a map: a warning, if its text is not Unicode and so had to be guessed. */
  public static Optional<String> caution(Path file) {
    // A pipe cannot be read twice.
    byte[] bytes =
        Files.isRegularFile(FilesRead.onDisk(file)) ? TextFiles.bytes(file) : new byte[0];
    if (unicode(bytes).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "Warning: %s is not UTF-8. %s If that is wrong, save the file as UTF-8."
            .formatted(file, guess(text(bytes, WESTERN))));
  }

  /** A table's text. One that a scenario names is never refused for a guess. */
  static String decode(String name, byte[] bytes, TableFormat format, List<String> notes) {
    String stated = format.encoding();
    if (stated != null) {
      Charset charset = marked(bytes).orElse(charset(name, stated));
      if (!fits(bytes, charset)) {
        throw new BadInputException(
            "%s is not in the encoding %s. Name another, or save the table as CSV UTF-8 or .xlsx."
                .formatted(name, charset));
      }
      return text(bytes, charset);
    }
    String text = decode(bytes);
    if (unicode(bytes).isEmpty() && text.indexOf('\0') < 0) {
      String mend = format.setting("encoding", "NAME") + ", where NAME is such as " + CHOICES;
      if (!format.inScenario() && GARBLED.matcher(text).find()) {
        throw new BadInputException(
            "%s does not show its encoding. %s Add %s.".formatted(name, guess(text), mend));
      }
      notes.add(
          "%s %s If that is wrong, add %s."
              .formatted(GUESSED, guess(text), format.setting("encoding", "NAME")));
    } else if (text.indexOf('\ufffd') >= 0) {
      notes.add(
          "Letters were lost before the file was saved: %s. Type them again."
              .formatted(sample(text, text.indexOf('\ufffd'))));
    }
    return text;
  }

  /** The text of a workbook's part, which is UTF-8 unless it is marked as UTF-16. */
  static Reader reader(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(4);
    Optional<Charset> marked = marked(in.readNBytes(4));
    in.reset();
    Reader reader = new InputStreamReader(in, marked.orElse(UTF_8));
    if (marked.equals(Optional.of(UTF_8))) {
      in.skipNBytes(3);
    }
    return reader;
  }

  private static String guess(String text) {
    Matcher garbled = GARBLED.matcher(text);
    Matcher accented = NOT_ASCII.matcher(text);
    return garbled.find()
        ? "As Windows-1252, %s, which looks garbled.".formatted(sample(text, garbled.start()))
        : "As Windows-1252, %s.".formatted(sample(text, accented.find() ? accented.start() : 0));
  }

  /** The words around a character, and their line. */
  private static String sample(String text, int at) {
    String ends = ",;|\"\t\r\n";
    int from = at;
    int to = at;
    while (from > Math.max(0, at - 20) && ends.indexOf(text.charAt(from - 1)) < 0) {
      from--;
    }
    while (to < Math.min(text.length(), at + 20) && ends.indexOf(text.charAt(to)) < 0) {
      to++;
    }
    return "line %s has \"%s\""
        .formatted(
            text.substring(0, at + 1).lines().count(),
            text.substring(from, to).replaceAll("\\p{Cc}", "?").strip());
  }

  /** Takes the names that R and Windows use too. Excel writes Windows' own, larger, sets. */
  private static Charset charset(String file, String stated) {
    String name = stated.toLowerCase(Locale.ROOT).replaceAll("[-_ ]|bom$", "");
    try {
      return Charset.forName(
          switch (name) {
            case "mac", "macroman", "macintosh" -> "x-MacRoman";
            case "shiftjis", "sjis", "cp932", "932" -> "windows-31j";
            case "gb2312", "cp936", "936" -> "GBK";
            case "euckr", "cp949", "949" -> "x-windows-949";
            case "big5", "cp950", "950" -> "x-windows-950";
            case "latin1", "iso88591" -> WESTERN.name();
            case "utf8", "utf8sig" -> UTF_8.name();
            default ->
                name.matches("(windows|cp)?125\\d") ? name.replaceFirst("^\\D*", "cp") : stated;
          });
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          "%s: there is no encoding \"%s\". Give one such as UTF-8, %s."
              .formatted(file, stated, CHOICES),
          unknown);
    }
  }

  private static Optional<Charset> marked(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (start.matches("fffe0000|0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    return Optional.ofNullable(
        start.matches("(fffe|feff).*") ? UTF_16 : start.startsWith("efbbbf") ? UTF_8 : null);
  }

  private static Optional<Charset> unicode(byte[] bytes) {
    Optional<Charset> marked = marked(bytes);
    if (marked.isPresent()) {
      return marked;
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return Optional.of(bytes[0] == 0 ? UTF_16BE : UTF_16LE);
    }
    // ISO-2022 has no high bytes, and so would pass for UTF-8.
    for (int i = 1; i < bytes.length; i++) {
      if (bytes[i - 1] == 0x1b && bytes[i] == '$') {
        return Optional.empty();
      }
    }
    return fits(bytes, UTF_8) ? Optional.of(UTF_8) : Optional.empty();
  }

  private static String text(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    // Old Windows programs end a file with Ctrl-Z.
    return text.substring(
        text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }

  /** Decodes a piece at a time, to spare the heap. */
  private static boolean fits(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
