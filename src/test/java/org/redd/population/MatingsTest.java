package org.redd.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.random.Streams;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

class MatingsTest {
  private static final Pairing AT_RANDOM = new Pairing(Integer.MAX_VALUE, 0, 0, 1, false, false);

  /** With as many females as males, each male's mates are Poisson with mean 1. */
  @ParameterizedTest
  @ValueSource(ints = {40_000, 200_000})
  void randomMatingLeavesOneMaleInEWithoutAMate(int pairs) {
    Matings matings =
        Matings.of(
            spawners(Sex.FEMALE, 1, pairs),
            spawners(Sex.MALE, 1 + pairs, pairs),
            AT_RANDOM,
            null,
            Streams.generator(1));
    long fathers =
        IntStream.range(0, pairs)
            .mapToLong(female -> matings.parents(female).father())
            .distinct()
            .count();
    assertThat(1 - (double) fathers / pairs).isCloseTo(Math.exp(-1), within(0.005));
    assertThat(matings.parents(7)).isEqualTo(matings.parents(7));
  }

  @Test
  void aRecoveredCultusNeedsNoMemoryForItsMatesUnlessTheyDiffer() {
    Scenario recovered = Scenarios.of("cultus", "survivalRegime=good");
    new Simulation(new Setup(recovered.model(), 1, Resolution.INDIVIDUAL), 100_000)
        .run(1, (state, year) -> {});
    Scenario uneven = recovered.with("stocks.Cultus.spawning.mating.fecundityCv", "0.2");
    Simulation simulation =
        new Simulation(new Setup(uneven.model(), 1, Resolution.INDIVIDUAL), 100_000);
    assertThatThrownBy(() -> simulation.run(1, (state, year) -> {}))
        .hasMessageContaining("too many to follow");
  }

  private static List<FishGroup> spawners(Sex sex, long firstId, int count) {
    return List.of(
        new FishGroup(
            1996,
            sex,
            StockType.WILD,
            FishGroup.NO_BEACH,
            new Brood(new IdRun(firstId, count, 1), 1, null, null),
            0,
            count));
  }
}
