package org.ihps.domain;

import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;

/** Makes a continuous trajectory of the means of a grid's intervals. */
final class IntervalMeans {
  private IntervalMeans() {}

  /**
   * The trajectory that has each interval's mean from degree 2, and their sum at degree 1. It
   * starts at {@code start}, unless that alone would take more than the first interval's energy.
   */
  static Trajectory on(TimeGrid grid, double[] means, double start) {
    int n = grid.degree();
    int count = means.length;
    double[] coefficients = new double[grid.size()];
    double first = means[0] >= 0 ? Math.min(start, (n + 1) * means[0]) : start;
    coefficients[0] = first;
    for (int k = 1; k <= count; k++) {
      double before = means[k - 1];
      double after = means[Math.min(k, count - 1)];
      double end = (before + after) / 2;
      if (n > 1 && before >= 0 && after >= 0) {
        // An interval's coefficients sum to n + 1 times its mean; each end may take half.
        end = Math.min(end, (n + 1) * Math.min(before, after) / 2);
      }
      if (n > 1 && before >= 0) {
        end = Math.min(end, Math.max(0, (n + 1) * before - coefficients[(k - 1) * n]));
      }
      coefficients[k * n] = end;
    }
    if (n == 1) {
      coefficients[1] = count == 1 ? 2 * means[0] - first : (2 * means[0] - first + means[1]) / 2;
    }
    for (int k = 0; k < count && n > 1; k++) {
      fill(coefficients, k * n, n, means[k]);
    }
    return new Trajectory(grid, coefficients);
  }

  /** Puts the inner coefficients on the line between the ends, moved to give the mean. */
  private static void fill(double[] coefficients, int first, int n, double mean) {
    double left = coefficients[first];
    double right = coefficients[first + n];
    double middle = (left + right) / 2;
    double wanted = ((n + 1) * mean - left - right) / (n - 1);
    boolean shrink = wanted < middle && middle > 0 && Math.min(mean, Math.min(left, right)) >= 0;
    for (int j = 1; j < n; j++) {
      double line = left + (right - left) * j / n;
      coefficients[first + j] =
          shrink ? Math.max(0, line * wanted / middle) : line + (wanted - middle);
    }
  }
}
