package org.redd.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.sweep.CellSummary;
import org.redd.experiment.sweep.Shard;
import org.redd.report.output.ResultFolder;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/**
 * The cells that a sweep has finished, and their form on disk: a header line, then a line for each
 * cell. A line is a checksum, a space and JSON, with numbers at full precision. One that was cut
 * short or damaged fails its checksum and is passed over, so its cell is simply run again.
 */
final class Checkpoint {

  private static final int CHECKSUM_DIGITS = 8;

  /**
   * Whose cells they are.
   *
   * @param shard null for a whole sweep
   * @param build the {@link Build} that began it; null if that is not known
   */
  record Header(SweepPlan plan, @Nullable Shard shard, @Nullable String build) {
    /** How this one's build differs from another's, if both are known and it does. */
    Optional<String> otherBuild(Header other) {
      return build == null || other.build == null || build.equals(other.build)
          ? Optional.empty()
          : Optional.of(
              "the cells were run by another build of Redd (%s, not %s), whose numbers may differ"
                  .formatted(build, other.build));
    }

    List<Integer> cells() {
      return shard == null
          ? IntStream.range(0, plan.cells()).boxed().toList()
          : shard.cells(plan.cells());
    }

    String part() {
      return shard == null ? "a whole sweep" : "shard " + shard;
    }
  }

  private final Header header;
  private final byte[] headerLine;
  private final Map<Integer, CellSummary> finished = new TreeMap<>();

  Checkpoint(Header header) {
    this(header, line("", header));
  }

  private Checkpoint(Header header, byte[] headerLine) {
    this.header = header;
    this.headerLine = headerLine;
  }

  /** Reads a folder's checkpoint, which another process may be adding to. */
  static Optional<Checkpoint> in(Path folder) {
    Path file = folder.resolve(ResultFolder.CHECKPOINT);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file + " cannot be read. Check its permissions.", e);
    }
  }

  /** Empty if the writer did not get to the end of the header. Leaves the stream open. */
  static Optional<Checkpoint> read(InputStream in, Path file) {
    // Latin-1 keeps every byte as it is, even half a character.
    Iterator<String> lines =
        new BufferedReader(new InputStreamReader(in, ISO_8859_1)).lines().iterator();
    String first = lines.hasNext() ? lines.next() : "";
    Optional<Header> header = parse("", first, Header.class, file);
    if (header.isEmpty()) {
      if (!lines.hasNext()) {
        return Optional.empty();
      }
      throw new BadInputException(
          file + " is damaged in its first line. Delete it and run that sweep or shard again.");
    }
    Checkpoint checkpoint = new Checkpoint(header.get(), (first + "\n").getBytes(ISO_8859_1));
    while (lines.hasNext()) {
      parse(checkpoint.salt(), lines.next(), CellSummary.class, file).ifPresent(checkpoint::add);
    }
    return Optional.of(checkpoint);
  }

  Header header() {
    return header;
  }

  List<CellSummary> finished() {
    return List.copyOf(finished.values());
  }

  List<Integer> remaining() {
    return header.cells().stream().filter(cell -> !finished.containsKey(cell)).toList();
  }

  /** Such as {@code 3 of 12 cells}. */
  String progress() {
    return finished.size() + " of " + header.cells().size() + " cells";
  }

  void add(CellSummary cell) {
    finished.put(cell.cell(), cell);
  }

  byte[] headerLine() {
    return headerLine;
  }

  byte[] line(CellSummary cell) {
    return line(salt(), cell);
  }

  private static byte[] line(String salt, Object value) {
    String json = Json.line(value);
    return (checksum(salt, json.getBytes(UTF_8)) + " " + json + "\n").getBytes(UTF_8);
  }

  /**
   * A cell's checksum covers the header's, so no cell of another sweep can pass for one of these.
   */
  private String salt() {
    return new String(headerLine, 0, CHECKSUM_DIGITS, ISO_8859_1);
  }

  private static <T> Optional<T> parse(String salt, String line, Class<T> type, Path file) {
    byte[] json = line.substring(Math.min(line.length(), CHECKSUM_DIGITS + 1)).getBytes(ISO_8859_1);
    if (json.length == 0 || !line.startsWith(checksum(salt, json))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Json.read(new String(json, UTF_8), type));
    } catch (IOException e) {
      throw new BadInputException(
          file + " was made by another version of Redd. Use that version, or delete it.", e);
    }
  }

  private static String checksum(String salt, byte[] json) {
    CRC32 crc = new CRC32();
    crc.update(salt.getBytes(ISO_8859_1));
    crc.update(json);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
