package org.redd.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Tells apart two builds with one version number, by a checksum of Redd's compiled classes. */
final class Build {
  /** Null in the Spark jar, whose classes are rewritten as it is packed and so match no others. */
  static final @Nullable String ID =
      ServiceLoader.load(Cluster.class).stream().findAny().isPresent() ? null : read();

  private Build() {}

  private static String read() {
    try {
      Path code = Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(code)) {
        return checksum(code);
      }
      try (FileSystem jar = FileSystems.newFileSystem(code)) {
        return checksum(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String checksum(Path root) throws IOException {
    CRC32 crc = new CRC32();
    try (Stream<Path> files = Files.walk(root.resolve("org/redd"))) {
      for (Path file :
          files
              .filter(path -> path.toString().endsWith(".class"))
              .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
              .toList()) {
        crc.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
