import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Builds Redd for redd.cmd if the sources have changed, and prints the jar's path. Java runs it
 * from this file, in Redd's folder. Each build is kept under its fingerprint and never written to
 * again, so a rebuild cannot disturb a run that is under way.
 */
final class SourceBuild {
  private static final List<String> INPUTS =
      List.of("pom.xml", "src/main", "parameters", "visualization", "LICENSE", "NOTICE");
  private static final Path NOT_IN_THE_JAR = Path.of("src/main/r");
  private static final Path BUILDS = Path.of("target/launcher");
  private static final Path MAVENS_JAR = Path.of("target/redd.jar");
  private static final int BUILDS_KEPT = 10;

  private SourceBuild() {}

  public static void main(String[] args) throws InterruptedException {
    try {
      Path jar = jarOfSources();
      System.out.println(isBuilt(jar) ? jar : build());
    } catch (IOException e) {
      System.err.println(
          "redd: a file could not be read or written (%s). Copy Redd to a folder of your own."
              .formatted(e.getMessage()));
      System.exit(1);
    }
  }

  private static boolean isBuilt(Path jar) {
    return Files.exists(jar) && Files.exists(MAVENS_JAR);
  }

  /** Names and contents, not dates: a deleted file has no date, and an unzipped one an old date. */
  private static Path jarOfSources() throws IOException {
    CRC32 fingerprint = new CRC32();
    for (String input : INPUTS) {
      for (Path file : within(input)) {
        if (Files.isRegularFile(file) && !file.startsWith(NOT_IN_THE_JAR)) {
          fingerprint.update(file.toString().getBytes(UTF_8));
          fingerprint.update(Files.readAllBytes(file));
        }
      }
    }
    return BUILDS.resolve("redd-" + fingerprint.getValue() + ".jar");
  }

  private static Path build() throws IOException, InterruptedException {
    Files.createDirectories(BUILDS);
    // The system frees the lock however this process ends.
    try (FileChannel lock = FileChannel.open(BUILDS.resolve("lock.txt"), CREATE, WRITE)) {
      if (lock.tryLock() == null) {
        System.err.println("redd: waiting for another launch to finish building");
        lock.lock();
      }
      Path jar = jarOfSources();
      while (!isBuilt(jar)) {
        runMaven();
        Path startedAs = jar;
        jar = jarOfSources();
        // If a file was saved meanwhile, this jar may hold either version of it: build again.
        if (jar.equals(startedAs) && !Files.exists(jar)) {
          Path copy = Files.copy(MAVENS_JAR, BUILDS.resolve("new.tmp"), REPLACE_EXISTING);
          Files.move(copy, jar, ATOMIC_MOVE);
          deleteOldBuilds();
        }
      }
      return jar;
    }
  }

  private static void runMaven() throws IOException, InterruptedException {
    System.err.println("redd: building (the first time takes a minute or two)");
    // Maven judges by dates too, so start it from nothing.
    for (String folder : List.of("target/classes", "target/maven-status")) {
      for (Path file : within(folder)) {
        Files.delete(file);
      }
    }
    String command =
        "cmd /c mvn -B -q -Dstyle.color=never -Dmaven.test.skip=true -DnoArchive package";
    Process maven = new ProcessBuilder(command.split(" ")).redirectErrorStream(true).start();
    maven.getOutputStream().close();
    maven.getInputStream().transferTo(System.err);
    if (maven.waitFor() != 0 || !Files.exists(MAVENS_JAR)) {
      System.exit(1);
    }
  }

  /** Windows refuses to delete a jar that is running, and it is left for next time. */
  private static void deleteOldBuilds() {
    Arrays.stream(BUILDS.toFile().listFiles((folder, name) -> name.endsWith(".jar")))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .skip(BUILDS_KEPT)
        .forEach(File::delete);
  }

  /** A path and all that is under it, with each folder after its files. */
  private static List<Path> within(String name) throws IOException {
    if (!Files.exists(Path.of(name))) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(Path.of(name), FileVisitOption.FOLLOW_LINKS)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
