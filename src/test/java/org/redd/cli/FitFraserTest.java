package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    List<String> shipped = Redd.lines(Path.of("parameters/data"), file);
    assertThat(shipped)
        .hasSize(1 + 18 * 2 * 500)
        .startsWith("stock,model,alpha,beta,delta,sigma,beta1,beta2,beta3");
    List<String> refit = Redd.lines(Redd.into(folder.resolve("out"), command), "posterior.csv");
    assertThat(refit.subList(1, refit.size()))
        .isEqualTo(shipped.stream().filter(line -> line.startsWith(stock + ",")).toList());
    assertThat(refit.get(1)).contains(",ricker,").endsWith(",0,0,0");
  }
}
