package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexityTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 10, 200})
  void acceptsASingularHessian(int size) {
    assertThat(solve(chain(size)).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10, 200})
  void refusesASlightlyIndefiniteOne(int size) {
    Solution solution = solve(chain(size).addQuadratic(0, 0, -1e-3));
    assertThat(solution.status()).isEqualTo(Status.FAILED);
    assertThat(solution.message()).contains("not convex");
  }

  /** The sum of the squared differences of neighbours, which is flat along (1, …, 1). */
  private static QuadraticProgram.Builder chain(int size) {
    QuadraticProgram.Builder builder = QuadraticProgram.builder();
    builder.addCost(builder.addVariable(-1, 1), 1);
    for (int j = 1; j < size; j++) {
      builder.addVariable(-1, 1);
      builder.addQuadratic(j, j, 1).addQuadratic(j - 1, j, -2).addQuadratic(j - 1, j - 1, 1);
    }
    return builder;
  }

  private static Solution solve(QuadraticProgram.Builder builder) {
    return new OjAlgoSolver().solve(builder.build(), SolveControl.unlimited());
  }
}
