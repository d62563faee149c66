package org.ihps.coordination;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihps.bernstein.DenseLu;

/**
 * The weights κ that minimise |Σ κ ζ|² + μ |κ|², add up to one, and whose magnitudes add up to at
 * most a bound. There are only a few, so where the bound binds every face of it is tried.
 */
final class AndersonWeights {
  private AndersonWeights() {}

  static double[] of(List<double[]> residuals, double regularisation, double bound) {
    int n = residuals.size();
    double[][] gram = new double[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        gram[a][b] = dot(residuals.get(a), residuals.get(b)) + (a == b ? regularisation : 0);
      }
    }
    int[] signs = new int[n];
    Arrays.fill(signs, 1);
    double[] free = onFace(gram, signs, bound);
    if (magnitude(free) <= bound) {
      return free;
    }
    double[] best = new double[n];
    best[n - 1] = 1;
    for (int face = 0; face < Math.pow(3, n); face++) {
      int digits = face;
      for (int a = 0; a < n; a++) {
        signs[a] = digits % 3 - 1;
        digits /= 3;
      }
      if (Arrays.stream(signs).anyMatch(sign -> sign > 0)) {
        double[] weights = onFace(gram, signs, bound);
        if (magnitude(weights) <= bound * (1 + 1e-9) && value(gram, weights) < value(gram, best)) {
          best = weights;
        }
      }
    }
    return best;
  }

  /**
   * The minimum with weights of sign zero left out, and with the bound met exactly if any sign is
   * negative.
   */
  private static double[] onFace(double[][] gram, int[] signs, double bound) {
    int n = signs.length;
    boolean bounded = Arrays.stream(signs).anyMatch(sign -> sign < 0);
    double[][] system = new double[n + 2][n + 2];
    for (int a = 0; a < n; a++) {
      if (signs[a] == 0) {
        system[a][a] = 1;
        continue;
      }
      System.arraycopy(gram[a], 0, system[a], 0, n);
      system[a][n] = 1;
      system[n][a] = 1;
      system[a][n + 1] = bounded ? signs[a] : 0;
      system[n + 1][a] = system[a][n + 1];
    }
    system[n + 1][n + 1] = bounded ? 0 : 1;
    double[] solution = new double[n + 2];
    solution[n] = 1;
    solution[n + 1] = bounded ? bound : 0;
    new DenseLu(system).solveInPlace(solution);
    return Arrays.copyOf(solution, n);
  }

  private static double magnitude(double[] weights) {
    return Arrays.stream(weights).map(Math::abs).sum();
  }

  private static double value(double[][] gram, double[] weights) {
    return IntStream.range(0, weights.length)
        .mapToDouble(a -> weights[a] * dot(gram[a], weights))
        .sum();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
