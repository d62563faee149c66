package org.ihps.solver.ojalgo.internal.interior;

import org.ihps.solver.ojalgo.internal.algebra.Rows;
import org.ihps.solver.ojalgo.internal.presolve.Model;
import org.ihps.solver.ojalgo.internal.presolve.Scaling;

/**
 * How far an iterate is from optimal. Each equation is measured against its own terms plus one
 * unit, the caller's or the scaled one, whichever is smaller. So the test holds unscaled too.
 */
final class Residuals {
  private static final double ROUNDING = 1e-14;

  /** The Lagrangian's gradient in the variables, then in the rows' values. */
  final double[] dual;

  /** s − Ax. */
  final double[] primal;

  /** What each variable's dual residual, then each row's primal one, is measured against. */
  final double[] sizes;

  private final Scaling scaling;
  private final Model model;
  private double primalError;
  private double dualError;
  private double gapError;
  private double objectiveSize;
  private double largestGradient;

  Residuals(Scaling scaling) {
    this.scaling = scaling;
    model = scaling.model();
    dual = new double[model.size()];
    primal = new double[model.rows()];
    sizes = new double[model.size()];
  }

  /** The largest relative residual or gap. */
  double error() {
    return Math.max(gapError, Math.max(primalError, dualError));
  }

  double primalError() {
    return primalError;
  }

  double dualError() {
    return dualError;
  }

  /** What the duality gap is measured against. */
  double objectiveSize() {
    return objectiveSize;
  }

  void measure(Iterate point) {
    double objective = measureObjective(point.primal);
    double priceOfViolation = measureRows(point);
    for (int side = 0; side < point.sides(); side++) {
      dual[point.owner[side]] -= point.sign[side] * point.multiplier[side];
    }
    priceOfViolation += measureColumns(point.primal);
    // A constant in the objective may tighten the test but never loosen it.
    objectiveSize =
        Math.min(1, scaling.objectiveOne())
            + Math.min(Math.abs(objective), Math.abs(objective + model.offset()));
    gapError = (point.complementarity() + priceOfViolation) / objectiveSize;
  }

  private double measureObjective(double[] x) {
    double objective = 0;
    largestGradient = 0;
    for (int j = 0; j < model.variables(); j++) {
      double cost = model.cost()[j];
      double curved = model.hessian().dot(j, x);
      objective += x[j] * (cost + 0.5 * curved);
      dual[j] = cost + curved;
      sizes[j] = Math.min(1, scaling.gradientOne(j)) + Math.abs(cost) + Math.abs(curved);
      largestGradient = Math.max(largestGradient, sizes[j]);
    }
    return objective;
  }

  /** Returns how much the dual residuals change the dual objective, beyond rounding. */
  private double measureColumns(double[] x) {
    double price = 0;
    double noise = 0;
    dualError = 0;
    // Duals that grow without end and cancel each other must not excuse a residual.
    double largestSize = 1e3 * (1 + largestGradient);
    for (int j = 0; j < model.variables(); j++) {
      sizes[j] = Math.min(sizes[j], largestSize);
      dualError = Math.max(dualError, Math.abs(dual[j]) / sizes[j]);
      price += x[j] * dual[j];
      noise += ROUNDING * Math.abs(x[j]) * sizes[j];
    }
    return Math.max(0, Math.abs(price) - noise);
  }

  /** Returns how much the rows' violations change the objective, beyond rounding. */
  private double measureRows(Iterate point) {
    Rows matrix = model.matrix();
    int n = model.variables();
    double price = 0;
    double noise = 0;
    primalError = 0;
    for (int row = 0; row < primal.length; row++) {
      double y = point.rowDual[row];
      double value = 0;
      double size = 0;
      for (int p = matrix.start[row], end = matrix.start[row + 1]; p < end; p++) {
        int j = matrix.column[p];
        double term = matrix.value[p] * point.primal[j];
        double force = matrix.value[p] * y;
        value += term;
        size += Math.abs(term);
        dual[j] -= force;
        sizes[j] += Math.abs(force);
      }
      primal[row] = point.primal[n + row] - value;
      sizes[n + row] = Math.min(1, scaling.rowOne(row)) + size;
      primalError = Math.max(primalError, Math.abs(primal[row]) / sizes[n + row]);
      dual[n + row] = y;
      price += y * primal[row];
      noise += ROUNDING * Math.abs(y) * sizes[n + row];
    }
    return Math.max(0, Math.abs(price) - noise);
  }
}
