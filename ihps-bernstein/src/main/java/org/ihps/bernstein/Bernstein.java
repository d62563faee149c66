package org.ihps.bernstein;

import java.util.function.DoubleUnaryOperator;

/** The Bernstein basis B(i, n) on [0, 1] and its exact integrals. */
public final class Bernstein {
  /** The highest degree supported. Beyond it the Galerkin matrices lose too many digits. */
  public static final int MAX_DEGREE = 8;

  private Bernstein() {}

  /** The value at {@code x} of the polynomial whose coefficients start at {@code offset}. */
  public static double evaluate(double[] coefficients, int offset, int degree, double x) {
    double rest = 1 - x;
    double power = 1;
    double binomial = 1;
    double sum = coefficients[offset];
    for (int i = 1; i <= degree; i++) {
      power *= x;
      binomial = binomial * (degree - i + 1) / i;
      sum = sum * rest + binomial * power * coefficients[offset + i];
    }
    return sum;
  }

  /** The value of B(i, degree) at {@code x}. */
  public static double basis(int i, int degree, double x) {
    return binomial(degree, i) * Math.pow(x, i) * Math.pow(1 - x, degree - i);
  }

  /** The paper's M: entry (p, q) is the integral of B(p) B(q). */
  public static double[][] mass(int degree) {
    double[][] mass = new double[degree + 1][degree + 1];
    for (int p = 0; p <= degree; p++) {
      for (int q = 0; q <= degree; q++) {
        mass[p][q] = product(p, degree, q, degree);
      }
    }
    return mass;
  }

  /** The paper's K: entry (p, q) is the integral of B(p) times the derivative of B(q). */
  public static double[][] derivative(int degree) {
    double[][] matrix = new double[degree + 1][degree + 1];
    for (int p = 0; p <= degree; p++) {
      for (int q = 0; q <= degree; q++) {
        matrix[p][q] =
            degree * (product(p, degree, q - 1, degree - 1) - product(p, degree, q, degree - 1));
      }
    }
    return matrix;
  }

  /** Entry (q, j, r) is the integral of B(q) B(j) B(r). */
  public static double[][][] triple(int degree) {
    double[][][] triple = new double[degree + 1][degree + 1][degree + 1];
    for (int q = 0; q <= degree; q++) {
      for (int j = 0; j <= degree; j++) {
        double merged = binomial(degree, q) * binomial(degree, j) / binomial(2 * degree, q + j);
        for (int r = 0; r <= degree; r++) {
          triple[q][j][r] = merged * product(q + j, 2 * degree, r, degree);
        }
      }
    }
    return triple;
  }

  /** The coefficients of the polynomial that meets {@code f} at degree + 1 evenly spaced points. */
  public static double[] interpolate(int degree, DoubleUnaryOperator f) {
    double[][] matrix = new double[degree + 1][degree + 1];
    double[] values = new double[degree + 1];
    for (int p = 0; p <= degree; p++) {
      double x = (double) p / degree;
      values[p] = f.applyAsDouble(x);
      for (int i = 0; i <= degree; i++) {
        matrix[p][i] = basis(i, degree, x);
      }
    }
    new DenseLu(matrix).solveInPlace(values);
    return values;
  }

  private static double product(int i, int m, int j, int n) {
    if (j < 0 || j > n) {
      return 0;
    }
    return binomial(m, i) * binomial(n, j) / (binomial(m + n, i + j) * (m + n + 1));
  }

  private static double binomial(int n, int k) {
    double value = 1;
    for (int i = 1; i <= k; i++) {
      value = value * (n - i + 1) / i;
    }
    return value;
  }
}
