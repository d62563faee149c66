package org.ihps.solver.ipopt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.SparseMatrix;

/** The sizes of a program's terms, by which it is scaled and its violations are judged. */
final class Sizes {
  private Sizes() {}

  static double[] ones(int variables) {
    return ofVariables(new double[variables]);
  }

  /** Each variable's magnitude, or 1 if that is more. */
  static double[] ofVariables(double[] x) {
    return Arrays.stream(x).map(value -> Math.max(1, Math.abs(value))).toArray();
  }

  /** Each row's largest term when the variables have the given sizes; 1 for an empty row. */
  static double[] ofRows(BilinearProgram program, double[] size) {
    SparseMatrix matrix = program.linear().matrix();
    double[] rows = new double[program.linear().rows()];
    for (int r = 0; r < rows.length; r++) {
      for (int p = matrix.start(r); p < matrix.start(r + 1); p++) {
        rows[r] = Math.max(rows[r], Math.abs(matrix.value(p)) * size[matrix.column(p)]);
      }
    }
    for (BilinearProgram.Product term : program.products()) {
      rows[term.row()] =
          Math.max(
              rows[term.row()], Math.abs(term.value()) * size[term.first()] * size[term.second()]);
    }
    return Arrays.stream(rows).map(row -> row > 0 ? row : 1).toArray();
  }

  /** The geometric mean of the objective's nonzero terms, which a few penalties do not dominate. */
  static double ofCosts(QuadraticProgram program, double[] x, double[] size) {
    return Math.exp(
        IntStream.range(0, x.length)
            .mapToDouble(j -> Math.abs(program.cost(j) + program.hessian().dot(j, x)) * size[j])
            .filter(term -> term > 0)
            .map(Math::log)
            .average()
            .orElse(0));
  }

  /** The worst violation of a row at {@code x}, relative to its largest term. */
  static double violation(BilinearProgram program, double[] x) {
    QuadraticProgram linear = program.linear();
    double[] activity = program.activities(x);
    double[] size = ofRows(program, ofVariables(x));
    double worst = 0;
    for (int r = 0; r < size.length; r++) {
      double excess = Math.max(linear.rowLower(r) - activity[r], activity[r] - linear.rowUpper(r));
      worst = Math.max(worst, excess / size[r]);
    }
    return worst;
  }
}
