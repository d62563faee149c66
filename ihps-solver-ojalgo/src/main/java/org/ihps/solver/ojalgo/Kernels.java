package org.ihps.solver.ojalgo;

/**
 * The dense loops. HotSpot vectorises a loop only when all its arrays share one index, so vectors
 * are separate arrays, never slices of one.
 */
final class Kernels {
  private Kernels() {}

  /** target += factor · x, over [from, to). */
  static void add(double[] target, int from, int to, double factor, double[] x) {
    for (int i = from; i < to; i++) {
      target[i] += factor * x[i];
    }
  }

  /** target += Σ factors[k] · vectors[k] for k below count, over [from, to). */
  static void combine(
      double[] target, int from, int to, double[] factors, double[][] vectors, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      addFour(target, from, to, factors, vectors, k);
    }
    for (; k < count; k++) {
      add(target, from, to, factors[k], vectors[k]);
    }
  }

  private static void addFour(
      double[] target, int from, int to, double[] factors, double[][] vectors, int k) {
    double a0 = factors[k];
    double a1 = factors[k + 1];
    double a2 = factors[k + 2];
    double a3 = factors[k + 3];
    double[] x0 = vectors[k];
    double[] x1 = vectors[k + 1];
    double[] x2 = vectors[k + 2];
    double[] x3 = vectors[k + 3];
    for (int i = from; i < to; i++) {
      target[i] += (a0 * x0[i] + a1 * x1[i]) + (a2 * x2[i] + a3 * x3[i]);
    }
  }

  /** x·y over [from, to). */
  static double dot(double[] x, double[] y, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += x[i] * y[i];
      odd += x[i + 1] * y[i + 1];
    }
    return even + odd + (i < to ? x[i] * y[i] : 0);
  }

  /** Adds source[i] to target[places[i]] and clears it, over [from, to). */
  static void drain(double[] source, int from, int to, int[] places, double[] target) {
    for (int i = from; i < to; i++) {
      target[places[i]] += source[i];
      source[i] = 0;
    }
  }
}
