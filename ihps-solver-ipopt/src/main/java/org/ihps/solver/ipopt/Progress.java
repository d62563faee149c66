package org.ihps.solver.ipopt;

import java.util.ArrayList;
import java.util.List;
import org.ihps.solver.BilinearProgram;

/** Ends a descent once neither the barrier nor the last steps are worth the tolerance. */
final class Progress implements Call.Goal {
  /**
   * Names an objective that ends the descent at once, so that a benchmark can time the way to it.
   */
  static final String GOOD_ENOUGH = "ihps.ipopt.good_enough";

  /** Progress is judged over this many whole Newton steps, as short steps show none. */
  private static final double WINDOW = 2;

  private record Step(double share, double objectiveAfter) {}

  /** The violation from which settling is quick and leaves the objective alone. */
  private static final double NEARLY_FEASIBLE = 3e-4;

  private final double goodEnough =
      Double.parseDouble(System.getProperty(GOOD_ENOUGH, "-Infinity"));

  private final BilinearProgram program;
  private final double tolerance;
  private final List<Step> steps = new ArrayList<>();

  Progress(BilinearProgram program, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
  }

  @Override
  public boolean reached(double[] x, double objective, double gap, double step) {
    steps.add(new Step(step, objective));
    // The first iterates can be cheap only because they are far from feasible.
    if (objective <= goodEnough && Sizes.violation(program, x) <= 10 * NEARLY_FEASIBLE) {
      return true;
    }
    double negligible = tolerance * Math.abs(objective);
    return gap <= 10 * negligible
        && stayedWithin(objective, WINDOW * negligible)
        && Sizes.violation(program, x) <= NEARLY_FEASIBLE;
  }

  private boolean stayedWithin(double objective, double band) {
    double covered = 0;
    for (int k = steps.size() - 1; k >= 0; k--) {
      if (Math.abs(steps.get(k).objectiveAfter() - objective) > band) {
        return false;
      }
      if (covered >= WINDOW) {
        return true;
      }
      covered += steps.get(k).share();
    }
    return false;
  }
}
