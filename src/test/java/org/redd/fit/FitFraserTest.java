package org.redd.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Browser;
import org.redd.cli.CommandRun;

class FitFraserTest {
  private static final String FRASER = "fit parameters/data/fraser-spawner-recruit.csv";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "fraser-posterior.csv,spawners,Stellako",
    "fraser-posterior.csv,spawners,Portage",
    "fraser-females-posterior.csv,effective_females,Stellako",
    "fraser-females-posterior.csv,effective_females,Portage"
  })
  void aShippedPosteriorIsWhatItsCommandGives(String file, String spawners, String stock) {
    String command =
        "%s --model ricker,larkin --priors pestal --lag-limit 0.0001 --draws 500 --spawners %s --where stock=%s"
            .formatted(FRASER, spawners, stock);
    List<String> shipped = CommandRun.lines(Path.of("parameters/data"), file);
    assertThat(shipped)
        .hasSize(1 + 18 * 2 * 500)
        .startsWith("stock,model,alpha,beta,delta,sigma,beta1,beta2,beta3");
    List<String> refit =
        CommandRun.lines(CommandRun.into(folder.resolve("out"), command), "posterior.csv");
    PosteriorFiles.assertAlike(
        refit.subList(1, refit.size()),
        shipped.stream().filter(line -> line.startsWith(stock + ",")).toList());
    assertThat(refit.get(1)).contains(",ricker,").endsWith(",0,0,0");
  }

  @Test
  void theReportComparesStocksAndModels() throws IOException {
    Path two =
        Files.write(
            folder.resolve("two.csv"),
            CommandRun.lines(Path.of("parameters/data"), "fraser-spawner-recruit.csv").stream()
                .filter(line -> line.matches("(stock|Portage|Scotch Creek),.*"))
                .toList());
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "fit --model ricker,larkin,larkin-2 --errors both --iterations 500 --draws 3",
            two);
    assertThat(CommandRun.lines(out, "posterior.csv"))
        .hasSize(1 + 2 * 6 * 3)
        .anyMatch(line -> line.matches("Portage,larkin-2-normal,.*,0,0\\.\\d+,0"));
    assertThat(CommandRun.lines(out, "fit.csv"))
        .contains("Portage,ricker,rows,50,,,", "Portage,ricker,rowsCompared,41,,,");
    Path again =
        CommandRun.into(folder.resolve("again"), "fit --threads 1", out.resolve("run.json"));
    assertThat(again.resolve("fit.csv")).hasSameBinaryContentAs(out.resolve("fit.csv"));
    try (Browser page = Browser.start()) {
      page.open(out.resolve("report.html"));
      assertThat(page.texts(".description").get(0))
          .contains("flat for Ricker; otherwise those of Pestal");
      assertThat(page.texts("#overview th")).contains("Larkin 2", "Ricker (N)");
      assertThat(page.texts("#caveats li")).anyMatch(text -> text.contains("1957, 1958, 1959"));
      page.click("#overview tr:last-child a");
      page.choose("Model", "Normal-error Larkin");
      assertThat(page.texts("#estimates h2"))
          .containsExactly("Estimates: Scotch Creek, Normal-error Larkin");
      assertThat(page.consoleErrors()).isEmpty();
    }
  }
}
