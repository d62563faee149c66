package org.ihps.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihps.domain.AndersonSettings;
import org.ihps.domain.boundary.Accelerator;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.SolveControl;
import org.ihps.solver.ojalgo.OjAlgoSolver;
import org.junit.jupiter.api.Test;

class AndersonTest {
  /** x = A x + b contracts slowly, at rates 0.95, 0.9 and 0.5, to (1, 1, 1). */
  private static int roundsToConverge(Accelerator.Predictor predictor) {
    double[] rates = {0.95, 0.9, 0.5};
    double[] x = new double[3];
    int rounds = 0;
    while (Arrays.stream(x).anyMatch(value -> Math.abs(value - 1) > 1e-3) && rounds < 1000) {
      double[] input = x;
      x =
          predictor.next(
              input,
              IntStream.range(0, 3).mapToDouble(j -> 1 + rates[j] * (input[j] - 1)).toArray());
      rounds++;
    }
    return rounds;
  }

  @Test
  void itSpeedsUpAKnownFixedPoint() {
    int plain = roundsToConverge((input, update) -> update);
    assertThat(plain).isEqualTo((int) Math.ceil(Math.log(1e-3) / Math.log(0.95)));
    assertThat(roundsToConverge(new Anderson().start(AndersonSettings.DEFAULT)))
        .isLessThan(plain / 2);
    assertThat(roundsToConverge(new Anderson().start(new AndersonSettings(3, 1e-14, 1e6, 10))))
        .isLessThanOrEqualTo(5);
  }

  @Test
  void aPredictionStaysWithinTheDisplacementLimit() {
    Accelerator.Predictor predictor = new Anderson().start(AndersonSettings.DEFAULT);
    assertThat(predictor.next(new double[] {0}, new double[] {1})).containsExactly(1);
    // The secant points at 2, half a unit beyond the update.
    assertThat(predictor.next(new double[] {1}, new double[] {1.5}))
        .containsExactly(new double[] {1.7}, within(1e-12));
  }

  @Property(tries = 30, seed = "6")
  void theWeightsAreThoseOfAQuadraticProgram(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> residuals =
        IntStream.range(0, 4).mapToObj(i -> random.doubles(5, 1, 1.2).toArray()).toList();
    QuadraticProgram.Builder program = QuadraticProgram.builder();
    int sum = program.addRow(1, 1);
    int magnitude = program.addRow(0, 3);
    // Each weight is the difference of two variables that are not negative.
    IntStream.range(0, 8)
        .forEach(
            j ->
                program
                    .addTerm(sum, program.addVariable(0, 9), j < 4 ? 1 : -1)
                    .addTerm(magnitude, j, 1));
    for (int a = 0; a < 8; a++) {
      for (int b = 0; b < 8; b++) {
        double product = a % 4 == b % 4 ? 1e-3 : 0;
        for (int j = 0; j < 5; j++) {
          product += residuals.get(a % 4)[j] * residuals.get(b % 4)[j];
        }
        program.addQuadratic(a, b, (a < 4) == (b < 4) ? product : -product);
      }
    }
    double[] x =
        new OjAlgoSolver()
            .solve(program.build(), SolveControl.unlimited().withTolerance(1e-11))
            .values();
    assertThat(AndersonWeights.of(residuals, 1e-3, 3))
        .containsExactly(
            IntStream.range(0, 4).mapToDouble(a -> x[a] - x[a + 4]).toArray(), within(1e-4));
  }
}
