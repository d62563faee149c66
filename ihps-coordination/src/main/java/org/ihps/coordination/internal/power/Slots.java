package org.ihps.coordination.internal.power;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ihps.bernstein.Bernstein;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Fidelity;

/**
 * Where line limits, reserve and quadratic costs are taken: at every coefficient, and so at every
 * instant, or on each interval's mean as the paper does.
 *
 * @param time the horizon
 * @param fidelity which of the two
 */
record Slots(TimeGrid time, Fidelity fidelity) {
  int count() {
    return fidelity == Fidelity.PAPER ? time.intervals() : time.size();
  }

  /** How many coefficients a slot is the mean of. */
  int width() {
    return fidelity == Fidelity.PAPER ? time.degree() + 1 : 1;
  }

  /** The first of them. */
  int first(int slot) {
    return fidelity == Fidelity.PAPER ? slot * time.degree() : slot;
  }

  double mean(int slot, IntToDoubleFunction coefficient) {
    double sum = 0;
    for (int j = 0; j < width(); j++) {
      sum += coefficient.applyAsDouble(first(slot) + j);
    }
    return sum / width();
  }

  /** W, such that the product of two trajectories counts as Σ W(j, r) a(j) b(r) in an interval. */
  double[][] productHours() {
    int n = time.degree();
    double[][] weights = Bernstein.mass(n);
    for (double[] row : weights) {
      Arrays.setAll(
          row,
          r ->
              time.intervalHours()
                  * (fidelity == Fidelity.PAPER ? 1.0 / ((n + 1) * (n + 1)) : row[r]));
    }
    return weights;
  }

  /** The integral of a product over the horizon, as this fidelity counts it. */
  double integral(Trajectory a, Trajectory b) {
    double[][] weights = productHours();
    double sum = 0;
    for (int first = 0; first < time.size() - 1; first += time.degree()) {
      for (int j = 0; j < weights.length; j++) {
        for (int r = 0; r < weights.length; r++) {
          sum += weights[j][r] * a.coefficient(first + j) * b.coefficient(first + r);
        }
      }
    }
    return sum;
  }
}
