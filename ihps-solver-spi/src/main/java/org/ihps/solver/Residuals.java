package org.ihps.solver;

import java.util.Arrays;

/**
 * How far an answer is from optimal, recomputed from the problem so that no status need be trusted.
 * Each figure is relative to the size of the terms that it is made of.
 *
 * @param primal the worst violation of a row or a bound
 * @param dual the worst part of the gradient that no finite bound or row accounts for
 * @param gap the complementarity of the duals, relative to the objective's terms
 */
public record Residuals(double primal, double dual, double gap) {
  /** The residuals of {@code solution}; infinite if it has no usable point. */
  public static Residuals of(QuadraticProgram program, Solution solution) {
    double[] x = solution.values();
    double[] y = solution.duals();
    if (x.length != program.variables() || y.length != program.rows() || !finite(x) || !finite(y)) {
      return new Residuals(
          Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double[] reduced = new double[x.length];
    double gradientScale = 1;
    double objectiveScale = 1;
    for (int j = 0; j < x.length; j++) {
      reduced[j] = program.cost(j) + program.hessian().dot(j, x);
      gradientScale = Math.max(gradientScale, Math.abs(reduced[j]));
      objectiveScale += Math.abs(reduced[j] * x[j]);
    }
    Tally tally = new Tally();
    SparseMatrix matrix = program.matrix();
    for (int r = 0; r < y.length; r++) {
      double size = 1;
      for (int p = matrix.start(r); p < matrix.start(r + 1); p++) {
        reduced[matrix.column(p)] -= matrix.value(p) * y[r];
        gradientScale = Math.max(gradientScale, Math.abs(matrix.value(p) * y[r]));
        size = Math.max(size, Math.abs(matrix.value(p) * x[matrix.column(p)]));
      }
      tally.add(matrix.dot(r, x), program.rowLower(r), program.rowUpper(r), y[r], size);
    }
    for (int j = 0; j < x.length; j++) {
      tally.add(x[j], program.lower(j), program.upper(j), reduced[j], Math.max(1, Math.abs(x[j])));
    }
    return new Residuals(tally.primal, tally.dual / gradientScale, tally.gap / objectiveScale);
  }

  /** The largest of the three. */
  public double worst() {
    return Math.max(primal, Math.max(dual, gap));
  }

  private static boolean finite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }

  private static final class Tally {
    private double primal;
    private double dual;
    private double gap;

    void add(double value, double lower, double upper, double multiplier, double size) {
      primal = Math.max(primal, Math.max(lower - value, value - upper) / size);
      double distance = multiplier > 0 ? value - lower : upper - value;
      if (Double.isInfinite(distance)) {
        dual = Math.max(dual, Math.abs(multiplier));
      } else {
        gap += Math.abs(multiplier) * Math.max(0, distance);
      }
    }
  }
}
