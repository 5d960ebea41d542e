package org.redd.simulation;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.text.BadInputException;

class AgentForecastTest {
  private static final long PLENTY = Long.MAX_VALUE;

  @Test
  void refusesAStockThatWouldGrowTooLargeInSomeTrial() {
    Setup cultus =
        new Setup(
            ScenarioReader.read("cultus").with("survivalRegime", "good").model(),
            1,
            Resolution.AGENT);
    assertThatThrownBy(() -> AgentForecast.requireRoom(cultus, 500, PLENTY))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("stocks.Cultus", "500,000", "--resolution individual");
  }

  @Test
  void refusesASmallStockOnlyWhenMemoryIsShort() {
    Setup sakinaw = new Setup(ScenarioReader.read("sakinaw").model(), 1, Resolution.AGENT);
    assertThatCode(() -> AgentForecast.requireRoom(sakinaw, 20, PLENTY)).doesNotThrowAnyException();
    assertThatThrownBy(() -> AgentForecast.requireRoom(sakinaw, 20, 100_000))
        .hasMessageContaining("allow more memory");
  }
}
