package org.ihps.domain.boundary;

/**
 * One linear condition on the step of an {@link Equivalent}. Nobody changes the arrays.
 *
 * @param columns the entries of the step that it involves
 * @param values their coefficients
 * @param kind how their sum relates to the bound
 * @param bound the right-hand side
 */
public record Row(int[] columns, double[] values, Kind kind, double bound) {
  /** The relation. */
  public enum Kind {
    /** An equality that only defines a free quantity, and so can always be met. */
    DEFINITION,
    /** An equality that the two sides must agree on. */
    BALANCE,
    /** The sum is at most the bound. */
    LIMIT
  }

  /** Checks the lengths. */
  public Row {
    if (columns.length != values.length) {
      throw new IllegalArgumentException(
          "A row has " + values.length + " values for " + columns.length + " columns");
    }
  }

  /** The left-hand side at a step. */
  public double at(double[] step) {
    double sum = 0;
    for (int p = 0; p < columns.length; p++) {
      sum += values[p] * step[columns[p]];
    }
    return sum;
  }
}
