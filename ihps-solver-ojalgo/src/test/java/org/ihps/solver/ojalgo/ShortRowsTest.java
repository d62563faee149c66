package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;
import org.ihps.solver.ojalgo.internal.presolve.Aliases;
import org.junit.jupiter.api.Test;

/** The rows that are taken out before the solve must get back duals that prove the optimum. */
class ShortRowsTest {

  @Property(tries = 400, seed = "1")
  void boundsAliasesAndDefinitionsKeepTheOptimalityConditions(
      @ForAll long seed, @ForAll boolean quadratic) {
    Random random = new Random(seed);
    QuadraticProgram.Builder program = QuadraticProgram.builder();
    double[] feasible = random.doubles(14, -3, 3).toArray();
    for (double value : feasible) {
      int j = program.addVariable(value - random.nextInt(3), value + random.nextInt(4));
      program.addCost(j, random.nextGaussian());
      if (quadratic && j > 0) {
        program
            .addQuadratic(j, j, 1)
            .addQuadratic(j - 1, j - 1, 1)
            .addQuadratic(j, j - 1, random.nextDouble(-2, 2));
      }
    }
    for (int r = 0; r < 16; r++) {
      int[] columns =
          random.ints(0, feasible.length).distinct().limit(1 + random.nextInt(3)).toArray();
      double[] factors =
          random
              .doubles(columns.length, 0.3, 3)
              .map(size -> random.nextBoolean() ? size : -size)
              .toArray();
      double value =
          IntStream.range(0, columns.length)
              .mapToDouble(t -> factors[t] * feasible[columns[t]])
              .sum();
      boolean equality = random.nextInt(3) == 0;
      int row =
          program.addRow(
              equality ? value : value - random.nextDouble(),
              equality ? value : value + random.nextDouble());
      for (int t = 0; t < columns.length; t++) {
        program.addTerm(row, columns[t], factors[t]);
      }
      if (random.nextInt(8) == 0) {
        program.addTerm(
            row, program.addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), 2);
      }
    }
    solveReducedAndCheck(program.build());
  }

  /** The third row says what the first two do, so only rounding is left of it. */
  @Test
  void aCircleOfAliasesLeavesNoRowOfRounding() {
    QuadraticProgram.Builder program = QuadraticProgram.builder();
    for (int j = 0; j < 3; j++) {
      program.addCost(program.addVariable(-10, 10), -1);
    }
    program.addTerm(program.addRow(0, 0), 0, 0.1).addTerm(0, 1, -0.7);
    program.addTerm(program.addRow(0, 0), 1, 0.7).addTerm(1, 2, -0.3);
    program.addTerm(program.addRow(0, 0), 2, 0.9).addTerm(2, 0, -0.3);
    assertThat(solveReducedAndCheck(program.build()).values())
        .containsExactly(new double[] {10, 10.0 / 7, 10.0 / 3}, within(1e-6));
  }

  /** A chain of equal variables, whose first is at most 1 and whose last at least 2. */
  @Test
  void aContradictionInALargeProgramIsStillProved() {
    QuadraticProgram.Builder program = QuadraticProgram.builder();
    program.addVariable(0, 1);
    for (int j = 1; j <= 1200; j++) {
      program
          .addTerm(program.addRow(0, 0), j - 1, 1)
          .addTerm(j - 1, program.addVariable(j < 1200 ? 0 : 2, 3), -1);
    }
    assertThat(new OjAlgoSolver().solve(program.build(), SolveControl.unlimited()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  private static Solution solveReducedAndCheck(QuadraticProgram program) {
    Aliases aliases = new Aliases(program);
    return Optimality.check(program, aliases.restore(Optimality.solveAndCheck(aliases.reduced())));
  }
}
