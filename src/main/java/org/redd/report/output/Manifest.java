package org.redd.report.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that Redd wrote in a folder, with checksums, in the form that sha256sum reads. */
record Manifest(List<Entry> entries) {
  static final String FILE = ".redd-manifest";

  private static final String HEADING =
      "# Redd wrote these files. --overwrite replaces only those that are unchanged.\n";

  /** A name has no folder in it, so no line can reach a file elsewhere. */
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (\\w[\\w.-]*)");

  record Entry(String name, String checksum) {}

  /** Of these files as they are now. */
  static Manifest of(Path folder, Collection<String> names) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String name : names) {
      entries.add(new Entry(name, checksum(folder.resolve(name))));
    }
    return new Manifest(entries);
  }

  /** The files in a folder that are still as Redd wrote them. All others are the user's. */
  static Manifest intactIn(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return of(folder, UnlistedResult.files(folder));
    }
    List<Entry> intact = new ArrayList<>();
    for (String text : Files.readAllLines(file, ISO_8859_1)) {
      Matcher line = LINE.matcher(text);
      if (line.matches()) {
        Path listed = folder.resolve(line.group(2));
        if (Files.isRegularFile(listed, NOFOLLOW_LINKS) && checksum(listed).equals(line.group(1))) {
          intact.add(new Entry(line.group(2), line.group(1)));
        }
      }
    }
    return new Manifest(intact);
  }

  List<String> names() {
    return entries.stream().map(Entry::name).distinct().toList();
  }

  Manifest where(Predicate<String> name) {
    return new Manifest(entries.stream().filter(entry -> name.test(entry.name())).toList());
  }

  Manifest and(Manifest other) {
    return new Manifest(Stream.concat(entries.stream(), other.entries.stream()).toList());
  }

  String text() {
    return entries.stream()
        .distinct()
        .sorted(Comparator.comparing(Entry::name))
        .map(entry -> entry.checksum() + "  " + entry.name() + "\n")
        .collect(joining("", HEADING, ""));
  }

  private static String checksum(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
