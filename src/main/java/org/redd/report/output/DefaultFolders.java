package org.redd.report.output;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.redd.text.BadInputException;

/**
 * The folders results/NAME, results/NAME-2 and so on, which take results when no --out is given.
 */
public final class DefaultFolders {
  private static final Path RESULTS = Path.of("results");

  private DefaultFolders() {}

  /** Makes the first that is free. Making it is what keeps a second run from choosing it too. */
  public static Path claim(String name) {
    for (String entry : entries().toList()) {
      if (Staging.clearAbandoned(RESULTS.resolve(entry))) {
        // This fails, as it should, unless a killed run's staging was all that it held.
        RESULTS.resolve(entry).toFile().delete();
      }
    }
    try {
      return claim(RESULTS, name);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make a folder in %s. Name another with --out."
              .formatted(RESULTS.toAbsolutePath()),
          e);
    }
  }

  /** The same in another folder than results/. */
  public static Path claim(Path parent, String name) throws IOException {
    String stem = stem(name);
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    for (int i = 1; ; i++) {
      try {
        return Files.createDirectory(parent.resolve(i == 1 ? stem : stem + "-" + i));
      } catch (FileAlreadyExistsException taken) {
        // On to the next number.
      }
    }
  }

  /** Those that exist, however many were deleted. */
  public static List<Path> used(String name) {
    return entries()
        .filter(entry -> entry.matches(Pattern.quote(stem(name)) + "(-\\d+)?"))
        .sorted()
        .map(RESULTS::resolve)
        .toList();
  }

  private static Stream<String> entries() {
    return Stream.of(requireNonNullElse(RESULTS.toFile().list(), new String[0]));
  }

  private static String stem(String name) {
    String safe = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    return safe.isEmpty() ? "run" : safe.substring(0, Math.min(safe.length(), 80));
  }
}
