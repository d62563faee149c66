package org.ihps.bernstein;

/** LU factors, with row pivoting, of a small dense matrix. */
public final class DenseLu {
  private final double[][] rows;
  private final int[] swaps;

  /**
   * Factors {@code matrix}, overwriting it.
   *
   * @throws ArithmeticException if it is singular
   */
  public DenseLu(double[][] matrix) {
    int n = matrix.length;
    rows = matrix;
    swaps = new int[n];
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
          best = i;
        }
      }
      double[] pivot = rows[best];
      if (!(Math.abs(pivot[k]) > 0)) {
        throw new ArithmeticException("The matrix is singular at column " + k);
      }
      swaps[k] = best;
      rows[best] = rows[k];
      rows[k] = pivot;
      for (int i = k + 1; i < n; i++) {
        double[] row = rows[i];
        double factor = row[k] / pivot[k];
        row[k] = factor;
        for (int j = k + 1; j < n; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
  }

  /** Replaces the right-hand side {@code b} by the solution. */
  public void solveInPlace(double[] b) {
    int n = rows.length;
    for (int i = 0; i < n; i++) {
      double sum = b[swaps[i]];
      b[swaps[i]] = b[i];
      double[] row = rows[i];
      for (int j = 0; j < i; j++) {
        sum -= row[j] * b[j];
      }
      b[i] = sum;
    }
    for (int i = n - 1; i >= 0; i--) {
      double sum = b[i];
      double[] row = rows[i];
      for (int j = i + 1; j < n; j++) {
        sum -= row[j] * b[j];
      }
      b[i] = sum / row[i];
    }
  }
}
