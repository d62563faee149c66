package org.ihps.equivalent.internal.tape;

import java.util.Arrays;

/** A matrix kept as the significant stretch of each column. */
public final class Band extends LinearMap {
  private final int[] firstRow;
  private final double[][] columns;
  private int below;
  private int above;

  /** A zero matrix. */
  public Band(int size) {
    firstRow = new int[size];
    columns = new double[size][];
    Arrays.fill(columns, new double[0]);
  }

  /**
   * Sets column {@code j} from a dense one, less end entries below {@code tolerance} times its
   * largest.
   */
  public void setColumn(int j, double[] dense, double tolerance) {
    int to = columns.length;
    double largest = 0;
    for (int i = 0; i < to; i++) {
      if (Math.abs(dense[i]) > largest) {
        largest = Math.abs(dense[i]);
      }
    }
    int from = 0;
    while (from < to && Math.abs(dense[from]) <= tolerance * largest) {
      from++;
    }
    while (from < to && Math.abs(dense[to - 1]) <= tolerance * largest) {
      to--;
    }
    if (from < to) {
      setColumn(j, from, Arrays.copyOfRange(dense, from, to));
    }
  }

  /** Sets column {@code j} to {@code entries}, from row {@code first} down. */
  public void setColumn(int j, int first, double... entries) {
    firstRow[j] = first;
    columns[j] = entries;
    below = Math.max(below, first + entries.length - 1 - j);
    above = Math.max(above, j - first);
  }

  @Override
  void addProduct(double[] in, double[] out) {
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      for (int p = 0; p < column.length; p++) {
        out[firstRow[j] + p] += column[p] * in[j];
      }
    }
  }

  @Override
  void addTransposedProduct(Window out, Window in) {
    int first = Math.max(0, out.from - below);
    int end = Math.min(columns.length, out.to + above);
    for (int j = first; j < end; j++) {
      double[] column = columns[j];
      int offset = firstRow[j];
      int stop = Math.min(out.to, offset + column.length);
      double sum = 0;
      for (int i = Math.max(out.from, offset); i < stop; i++) {
        sum += column[i - offset] * out.values[i];
      }
      in.values[j] += sum;
    }
    in.include(first, end);
  }
}
