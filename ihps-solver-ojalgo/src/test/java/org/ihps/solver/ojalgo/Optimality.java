package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.SparseMatrix;
import org.ihps.solver.Status;

/** Checks the optimality conditions on the unscaled program, with none of the solver's code. */
final class Optimality {
  private Optimality() {}

  static Solution solveAndCheck(QuadraticProgram program) {
    return check(program, new OjAlgoSolver().solve(program, SolveControl.unlimited()));
  }

  static Solution check(QuadraticProgram program, Solution solution) {
    assertThat(solution.status()).as(solution.message()).isEqualTo(Status.OPTIMAL);
    double[] x = solution.values();
    double[] reduced = new double[x.length];
    double[] sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      reduced[j] = program.cost(j) + program.hessian().dot(j, x);
      sizes[j] = 1 + Math.abs(program.cost(j)) + Math.abs(program.hessian().dot(j, x));
    }
    SparseMatrix matrix = program.matrix();
    double gap = 0;
    for (int row = 0; row < program.rows(); row++) {
      double y = solution.duals()[row];
      double size = 1;
      for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
        size += Math.abs(matrix.value(p) * x[matrix.column(p)]);
        reduced[matrix.column(p)] -= matrix.value(p) * y;
        sizes[matrix.column(p)] += Math.abs(matrix.value(p) * y);
      }
      double activity = matrix.dot(row, x);
      assertThat(activity)
          .isBetween(program.rowLower(row) - 1e-7 * size, program.rowUpper(row) + 1e-7 * size);
      gap += y == 0 ? 0 : y * (activity - (y > 0 ? program.rowLower(row) : program.rowUpper(row)));
    }
    for (int j = 0; j < x.length; j++) {
      assertThat(x[j]).isBetween(program.lower(j), program.upper(j));
      double bound = reduced[j] > 0 ? program.lower(j) : program.upper(j);
      if (Double.isFinite(bound)) {
        gap += reduced[j] * (x[j] - bound);
      } else {
        assertThat(Math.abs(reduced[j])).isLessThan(1e-7 * sizes[j]);
      }
    }
    assertThat(Math.abs(gap)).isLessThan(1e-7 * (1 + Math.abs(program.objective(x))));
    return solution;
  }
}
