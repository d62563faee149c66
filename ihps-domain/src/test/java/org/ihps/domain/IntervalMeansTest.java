package org.ihps.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.junit.jupiter.api.Test;

class IntervalMeansTest {
  @Test
  void meansKeepTheirEnergyAndTheirSignOnEveryGrid() {
    Random random = new Random(6);
    for (int trial = 0; trial < 600; trial++) {
      double step = new double[] {1 / 6.0, 0.25, 0.7, 1, 3}[trial % 5];
      double floor = trial % 7 == 0 ? -3 : 0;
      double[] hours = IntStream.range(0, 80).mapToDouble(i -> i * step).toArray();
      double[] values = random.doubles(80).map(x -> floor + (x < 0.5 ? 0 : 10 * x)).toArray();
      int n = 1 + random.nextInt(5);
      TimeGrid grid = new TimeGrid(1 + random.nextInt(6), 0.5 * (1 + random.nextInt(4)), n);
      Trajectory curve = Series.of(hours, values, Series.Join.MEANS).on(grid);
      double error = 0;
      for (int k = 0; k < grid.intervals(); k++) {
        double from = k * grid.intervalHours();
        double to = from + grid.intervalHours();
        for (int i = 0; i < 79; i++) {
          error -= values[i] * Math.max(0, Math.min(to, hours[i + 1]) - Math.max(from, hours[i]));
        }
        for (int j = 0; j <= n; j++) {
          error += curve.coefficient(k * n + j) * grid.intervalHours() / (n + 1);
          assertThat(floor < 0 || curve.coefficient(k * n + j) >= 0).as("trial " + trial).isTrue();
        }
        if (n > 1 || k == grid.intervals() - 1) {
          assertThat(error).as("trial " + trial).isCloseTo(0, within(1e-10));
        }
      }
    }
  }

  @Test
  void aLaterStartKeepsTheLaterSamples() {
    Series later = Series.sampled(1, 0, 10, 20, 30).from(1);
    assertThat(later.at(0)).isEqualTo(10);
    assertThat(later.at(2)).isEqualTo(30);
  }
}
