package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexityTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "200, 1", "200, 3", "200, 200"})
  void acceptsASingularHessian(int size, int reach) {
    assertThat(solve(chain(size, reach)).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "200, 1", "200, 3", "200, 200"})
  void refusesASlightlyIndefiniteOne(int size, int reach) {
    Solution solution = solve(chain(size, reach).addQuadratic(0, 0, -1e-3));
    assertThat(solution.status()).isEqualTo(Status.FAILED);
    assertThat(solution.message()).contains("not convex");
  }

  /** The sum of the squared differences within a reach, which is flat along (1, …, 1). */
  private static QuadraticProgram.Builder chain(int size, int reach) {
    QuadraticProgram.Builder builder = QuadraticProgram.builder();
    builder.addCost(builder.addVariable(-1, 1), 1);
    for (int j = 1; j < size; j++) {
      builder.addVariable(-1, 1);
      for (int k = Math.max(0, j - reach); k < j; k++) {
        builder.addQuadratic(j, j, 1).addQuadratic(k, j, -2).addQuadratic(k, k, 1);
      }
    }
    return builder;
  }

  private static Solution solve(QuadraticProgram.Builder builder) {
    return new OjAlgoSolver().solve(builder.build(), SolveControl.unlimited());
  }
}
