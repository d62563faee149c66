package org.ihps.bernstein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BernsteinTest {
  private static double simpson(DoubleUnaryOperator f) {
    int steps = 2000;
    double sum = f.applyAsDouble(0) + f.applyAsDouble(1);
    for (int i = 1; i < steps; i++) {
      sum += (i % 2 == 1 ? 4 : 2) * f.applyAsDouble((double) i / steps);
    }
    return sum / (3 * steps);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void galerkinMatricesAgreeWithQuadrature(int n) {
    for (int a = 0; a <= n; a++) {
      for (int b = 0; b <= n; b++) {
        int p = a;
        int q = b;
        DoubleUnaryOperator both = x -> Bernstein.basis(p, n, x) * Bernstein.basis(q, n, x);
        DoubleUnaryOperator slope =
            x -> (Bernstein.basis(q, n, x + 1e-5) - Bernstein.basis(q, n, x - 1e-5)) / 2e-5;
        assertThat(Bernstein.mass(n)[p][q]).isCloseTo(simpson(both), within(1e-10));
        assertThat(Bernstein.derivative(n)[p][q])
            .isCloseTo(
                simpson(x -> Bernstein.basis(p, n, x) * slope.applyAsDouble(x)), within(1e-8));
        assertThat(Bernstein.triple(n)[p][q][1])
            .isCloseTo(
                simpson(x -> both.applyAsDouble(x) * Bernstein.basis(1, n, x)), within(1e-10));
      }
    }
  }

  @Property(tries = 50, seed = "1")
  void interpolationRecoversAPolynomial(
      @ForAll @IntRange(min = 1, max = 8) int n, @ForAll long seed) {
    double[] coefficients = new Random(seed).doubles(n + 1).toArray();
    assertThat(Bernstein.interpolate(n, x -> Bernstein.evaluate(coefficients, 0, n, x)))
        .containsExactly(coefficients, within(1e-11));
  }

  @Property(tries = 50, seed = "2")
  void aTrajectoryStaysInItsHullAndIntegratesExactly(
      @ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed) {
    TimeGrid grid = new TimeGrid(4, 0.5, n);
    Random random = new Random(seed);
    Trajectory trajectory = Trajectory.of(grid, i -> 3 + random.nextDouble());
    assertThat(trajectory.at(2 * random.nextDouble())).isBetween(3.0, 4.0);
    assertThat(trajectory.integral())
        .isCloseTo(2 * simpson(x -> trajectory.at(2 * x)), within(1e-8));
  }

  @Test
  void aDayOfCubicHoursHas73Coefficients() {
    assertThat(new TimeGrid(24, 1, 3).size()).isEqualTo(73);
  }

  @Test
  void luSolvesASystemThatNeedsPivoting() {
    double[] b = {7, 6, 13};
    new DenseLu(new double[][] {{0, 2, 1}, {1, 1, 1}, {4, 0, 3}}).solveInPlace(b);
    assertThat(b).containsExactly(new double[] {1, 2, 3}, within(1e-14));
  }
}
