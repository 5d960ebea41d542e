package org.redd.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.batch.Cluster;

/** Submits the built jar to a master, two workers and two executor processes, all on loopback. */
class SparkSweepTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR =
      Path.of("target/spark/redd-spark.jar").toAbsolutePath().toString();
  private static final String LOOPBACK = "127.0.0.1";
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** Redd's own libraries, and the tests', which a Spark installation would not have. */
  private static final String NOT_SPARKS =
      "(mason|picocli|progressbar|jmustache|echarts|jfreechart|flatlaf|commons-rng"
          + "|jackson-dataformat-csv|javalin|kotlin|slf4j-nop|selenium|junit|jqwik|assertj|archunit).*";

  /** Its data table lies beside it, where no executor looks. */
  private static final String STUDY =
      """
      {"formatVersion": 1, "extend": "sakinaw", "resolution": "cohort",
       "stocks": {"Sakinaw": {"ocean": {"yearlySurvival":
         {"table": "ocean.csv", "column": "survival", "otherwise": 0.8}}}},
       "metrics": {"size": {"statistic": "last", "of": "spawners", "percentiles": [20]},
         "back": {"statistic": "firstYear", "when": {"quantity": "spawners", "above": 900}}},
       "study": {"vary": {"smoltSurvival": [0.02, 0.1], "capacity": [100, 500, 2000],
           "resolution": ["cohort", "individual"],
           "plan": {"closed": {"exploitation": 0}, "open": {"exploitation": 0.4}}},
         "choose": "plan", "beliefs": {"smoltSurvival": "equal"}}}""";

  @TempDir Path folder;

  @Test
  void executorsGiveTheSameBytesAsOneThread() throws Exception {
    Files.writeString(folder.resolve("study.json"), STUDY);
    Files.writeString(folder.resolve("ocean.csv"), "year,survival\n2005,0.31\n2006,0.97\n");
    String sweep = "sweep study.json --trials 30 --seed 7 --set outletSurvival=0.9 --out ";
    assertThat(run(plainRedd(), sweep + "plain --threads 1")).as(log()).isZero();

    assertThat(run(sparkSubmit(), sweep + "spark")).as(log()).isZero();
    assertThat(log()).containsPattern("Finished task .* \\(executor \\d\\)");
    assertThat(names("spark"))
        .isEqualTo(names("plain"))
        .contains("sweep.csv", "weighted.csv", "prescriptions.csv", "decisions.csv", "report.html");
    for (String name : names("plain")) {
      assertThat(Files.mismatch(folder.resolve("spark/" + name), folder.resolve("plain/" + name)))
          .as(name)
          .isEqualTo(-1);
    }
  }

  @Test
  void withoutSparkTheJarSaysHowToStartIt() throws Exception {
    String sweep = "sweep sakinaw --vary capacity=1,2 --out out";
    assertThat(run(List.of(JAVA, QUICK_START, "-jar", JAR), sweep)).isEqualTo(2);
    assertThat(log()).contains("spark-submit");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** The classes less the service file that names the Spark runner, as in redd.jar. */
  private List<String> plainRedd() throws IOException {
    Path classes = Path.of("target/spark/classes").toAbsolutePath();
    Path copy = folder.resolve("classes");
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(each -> !each.endsWith(Cluster.class.getName())).toList()) {
        Files.copy(file, copy.resolve(classes.relativize(file)));
      }
    }
    List<String> path = new ArrayList<>(List.of(copy.toString()));
    libraries().forEach(jar -> path.add(jar.toString()));
    return List.of(JAVA, "-cp", String.join(File.pathSeparator, path), Main.class.getName());
  }

  /** What bin/spark-submit runs, in a Spark home made of the jars that Maven fetched. */
  private List<String> sparkSubmit() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("home/jars"));
    for (Path jar : libraries()) {
      if (!jar.getFileName().toString().matches(NOT_SPARKS)) {
        Files.copy(jar, jars.resolve(jar.getFileName()));
      }
    }
    List<String> command = new ArrayList<>(List.of(JAVA, QUICK_START));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", jars + "/*", "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=" + LOOPBACK,
            "spark.driver.bindAddress=" + LOOPBACK,
            "spark.local.dir=" + folder,
            "spark.executor.extraJavaOptions=" + QUICK_START)) {
      command.addAll(List.of("--conf", setting));
    }
    command.add(JAR);
    return command;
  }

  private static List<Path> libraries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }

  private int run(List<String> program, String arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(new ArrayList<>(program))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.command().addAll(List.of(arguments.split(" ", -1)));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                folder.resolve("home").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK));
    Process process = builder.start();
    if (!process.waitFor(4, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return process.waitFor();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"), ISO_8859_1);
  }

  private List<String> names(String out) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(out))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
