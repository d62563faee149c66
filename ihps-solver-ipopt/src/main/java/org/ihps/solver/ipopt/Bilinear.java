package org.ihps.solver.ipopt;

import org.ihps.solver.BilinearProgram;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;

/** Solves a bilinear program: descends while that pays, then settles onto the rows. */
final class Bilinear {
  /** The violation, relative to a row's largest term, that counts as none. */
  private static final double FEASIBLE = 1e-9;

  private Bilinear() {}

  static Solution solve(
      Library library, BilinearProgram program, double[] start, SolveControl control) {
    // Variables keep their units: scaled to 1, they drew more regularisation and moved slower.
    Scaling scaling = Scaling.of(program, start, Sizes.ones(start.length));
    Solution descent =
        new Call(program, control, new Progress(program, control.tolerance()))
            .run(library, start, scaling, Options.descent(program));
    boolean usable = descent.isOptimal() || descent.status() == Status.ITERATION_LIMIT;
    if (!usable || Sizes.violation(program, descent.values()) <= FEASIBLE) {
      return descent;
    }
    Solution settled = settle(library, program, descent.values(), control);
    int iterations = descent.iterations() + settled.iterations();
    if (settled.values().length > 0 && Sizes.violation(program, settled.values()) <= FEASIBLE) {
      // The projection's own duals are no prices.
      return new Solution(
          descent.status(), settled.values(), descent.duals(), iterations, descent.message());
    }
    if (settled.status() == Status.CANCELLED || settled.status() == Status.TIME_LIMIT) {
      return new Solution(settled.status(), descent.values(), descent.duals(), iterations, "");
    }
    // The descent stopped too early to be repaired, so let Ipopt converge.
    Solution full =
        new Call(program, control, Call.Goal.CONVERGENCE)
            .run(library, descent.values(), scaling, Options.descent(program));
    if ((full.isOptimal() || full.status() == Status.ITERATION_LIMIT)
        && Sizes.violation(program, full.values()) > 10 * FEASIBLE) {
      return Solution.without(Status.FAILED, "Ipopt stopped at a point that violates the rows");
    }
    return new Solution(
        full.status(), full.values(), full.duals(), iterations + full.iterations(), full.message());
  }

  /** Projects {@code x} onto the rows, and stops as soon as they hold. */
  private static Solution settle(
      Library library, BilinearProgram program, double[] x, SolveControl control) {
    double[] size = Sizes.ofVariables(x);
    QuadraticProgram.Builder distance = program.linear().constraints();
    for (int j = 0; j < x.length; j++) {
      distance.addSquaredDistance(j, x[j], 1 / (size[j] * size[j]));
    }
    Scaling scaling = Scaling.of(program, x, size);
    return new Call(
            new BilinearProgram(distance.build(), program.products()),
            control,
            (point, objective, gap, step) -> Sizes.violation(program, point) <= 0.1 * FEASIBLE)
        .run(library, x, new Scaling(1, scaling.variables(), scaling.rows()), Options.settling());
  }
}
