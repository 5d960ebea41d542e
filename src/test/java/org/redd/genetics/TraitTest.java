package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.random.Streams;

class TraitTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.22, 1})
  void theYoungKeepTheMeanAndVarianceAndRegressOnTheirMidParentByTheHeritability(double h2) {
    Trait trait = new Trait(200, 64, h2);
    UniformRandomProvider random = Streams.generator(1);
    SimpleRegression onMidParent = new SimpleRegression();
    double[] young = new double[50_000];
    for (int i = 0; i < young.length; i++) {
      double dam = trait.founders().draw(random);
      double sire = trait.founders().draw(random);
      young[i] = trait.phenotype(trait.family(dam, sire, 0, 0).draw(random), random);
      onMidParent.addData(
          (trait.phenotype(dam, random) + trait.phenotype(sire, random)) / 2, young[i]);
    }
    assertThat(StatUtils.mean(young)).isCloseTo(200, within(3 * 8 / Math.sqrt(young.length)));
    assertThat(StatUtils.variance(young)).isCloseTo(64, withinPercentage(2));
    assertThat(onMidParent.getSlope()).isCloseTo(h2, within(3 * onMidParent.getSlopeStdErr()));
  }

  @Test
  void inbredParentsSegregateLess() {
    Trait trait = new Trait(0, 16, 0.5);
    assertThat(trait.family(1, 3, 0, 0)).isEqualTo(new Trait.BreedingValues(2, 4));
    assertThat(trait.family(1, 3, 0.5, 0)).isEqualTo(new Trait.BreedingValues(2, 3));
    assertThat(trait.family(1, 3, 1, 1)).isEqualTo(new Trait.BreedingValues(2, 0));
  }
}
