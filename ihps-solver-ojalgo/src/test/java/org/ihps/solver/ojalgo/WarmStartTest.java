package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;
import org.junit.jupiter.api.Test;

class WarmStartTest {
  @Property(tries = 500, seed = "6")
  void findsThePlantedOptimumFromAnyGuess(
      @ForAll long seed,
      @ForAll boolean quadratic,
      @ForAll @IntRange(min = -9, max = 12) int decade) {
    Planted planted = Planted.of(seed, 30, quadratic, 2);
    QuadraticProgram program = planted.program();
    Solution cold = new OjAlgoSolver().solve(program, SolveControl.unlimited());
    Solution warm = Optimality.check(program, from(program, cold, seed, Math.pow(10, decade)));
    assertThat(program.objective(warm.values()))
        .isCloseTo(planted.cost(), within(1e-7 * (1 + Math.abs(planted.cost()))));
  }

  @Property(tries = 100, seed = "7")
  void provesAContradictionOrARayFromAGuess(@ForAll long seed, @ForAll boolean quadratic) {
    Planted planted = Planted.of(seed, 30, quadratic, 0);
    Solution near = new OjAlgoSolver().solve(planted.program(), SolveControl.unlimited());
    assertThat(from(planted.contradicted(seed), near, seed, 0).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(from(planted.withRay(seed), near, seed, 0).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void theAnswerToANearbyProgramSavesIterations() {
    QuadraticProgram program = Benchmark.shape("equivalent", 1);
    QuadraticProgram.Builder changed = program.toBuilder();
    Random random = new Random(1);
    for (int j = 0; j < program.variables(); j++) {
      changed.addCost(j, 0.01 * random.nextGaussian() * program.cost(j));
    }
    QuadraticProgram next = changed.build();
    Solution warm = Optimality.check(next, from(next, Optimality.solveAndCheck(program), 1, 0));
    assertThat(warm.iterations()).isLessThan(Optimality.solveAndCheck(next).iterations());
  }

  @Test
  void refusesAGuessOfAnotherSize() {
    QuadraticProgram program = Benchmark.shape("small", 1);
    assertThatThrownBy(
            () ->
                new OjAlgoSolver()
                    .solveFrom(program, new double[1], new double[0], SolveControl.unlimited()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("a value for each variable");
  }

  /** Solves from {@code near}, padded with zeros and with normal noise of the given size. */
  private static Solution from(QuadraticProgram program, Solution near, long seed, double noise) {
    Random random = new Random(seed);
    DoubleUnaryOperator blur = value -> value + noise * random.nextGaussian();
    return new OjAlgoSolver()
        .solveFrom(
            program,
            Arrays.stream(Arrays.copyOf(near.values(), program.variables())).map(blur).toArray(),
            Arrays.stream(Arrays.copyOf(near.duals(), program.rows())).map(blur).toArray(),
            SolveControl.unlimited());
  }
}
