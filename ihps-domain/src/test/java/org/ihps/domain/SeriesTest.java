package org.ihps.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void hourlySamplesAreJoinedExactlyOnAnyFinerGrid() {
    Trajectory curve = Series.sampled(1, 10, 30, 20).on(new TimeGrid(8, 0.25, 4));
    assertThat(curve.at(0.3)).isCloseTo(16, within(1e-12));
    assertThat(curve.at(1.9)).isCloseTo(21, within(1e-12));
  }

  @Property(tries = 50, seed = "3")
  void aCoarserGridKeepsTheEnergyAndTheSign(@ForAll long seed) {
    Series series = Series.sampled(0.25, new Random(seed).doubles(17, 2, 5).toArray());
    Trajectory curve = series.on(new TimeGrid(2, 2, 3));
    assertThat(curve.integral()).isCloseTo(4 * series.mean(0, 4), within(1e-10));
    assertThat(Arrays.stream(curve.coefficients()).min().orElseThrow()).isNotNegative();
  }

  @Test
  void aSmoothJoinIsMonotoneAndSteeperInTheMiddle() {
    Series step =
        Series.of(new double[] {0, 1, 2, 3}, new double[] {0, 0, 9, 9}, Series.Join.SMOOTH);
    assertThat(step.on(new TimeGrid(3, 1, 3)).coefficients())
        .containsExactly(new double[] {0, 0, 0, 0, 0, 9, 9, 9, 9, 9}, within(1e-12));
  }

  @Test
  void aSampleThatIsNoNumberIsNamed() {
    assertThatThrownBy(() -> Series.sampled(1, 1, Double.NaN)).hasMessageContaining("Sample 2");
  }
}
