package org.redd.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.Scenarios;
import org.redd.scenario.stock.Resolution;

class ReddTest {
  @Test
  void itGivesTheNumbersOfARun() {
    Result result =
        Redd.scenario("sakinaw")
            .set("capacity", 400)
            .resolution("cohort")
            .trials(200)
            .seed(1)
            .threads(1)
            .run();
    assertThat(result.metric("Sakinaw", "recovery").estimate())
        .isEqualTo(
            Scenarios.estimate(
                Scenarios.run(Scenarios.of("sakinaw", "capacity=400"), Resolution.COHORT, 200)
                    .metrics(),
                "recovery"));
    assertThat(result.years().stream().filter(row -> row.quantity().equals("femaleSpawners")))
        .hasSize(18)
        .allMatch(row -> row.p95() <= 400);
    assertThat(result.reportHtml()).contains("Sakinaw Lake sockeye");
  }

  @Test
  void badInputIsAnIllegalArgument() {
    assertThatThrownBy(() -> Redd.scenario("sakinaw").set("exploitation", 15).run())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("write 0.15");
    assertThatThrownBy(() -> Redd.scenario("sakinaw").trials(0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theExampleInTheManualCompilesAndRuns(@TempDir Path folder)
      throws IOException, InterruptedException {
    String manual = Files.readString(Path.of("docs/developing.md"));
    int start = manual.lastIndexOf("```java") + "```java".length();
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), manual.substring(start, manual.indexOf("```", start)));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(
            output.lines().filter(line -> line.matches("room for \\d00: recovery 0[.,]\\d\\d.*")))
        .hasSize(3);
  }
}
