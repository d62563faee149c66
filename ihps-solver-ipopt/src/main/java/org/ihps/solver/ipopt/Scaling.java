package org.ihps.solver.ipopt;

import java.util.Arrays;
import org.ihps.solver.BilinearProgram;

/** The factors by which Ipopt multiplies the objective, each variable and each row. */
record Scaling(double objective, double[] variables, double[] rows) {
  /** Brings variables of the given sizes, each row's largest term and a typical cost to 1. */
  static Scaling of(BilinearProgram program, double[] x, double[] size) {
    return new Scaling(
        1 / Sizes.ofCosts(program.linear(), x, size),
        reciprocals(size),
        reciprocals(Sizes.ofRows(program, size)));
  }

  private static double[] reciprocals(double[] values) {
    return Arrays.stream(values).map(value -> 1 / value).toArray();
  }
}
