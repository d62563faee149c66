package org.ihps.solver;

import java.util.Arrays;

/**
 * An immutable matrix in compressed rows. Within a row the columns ascend, none repeats and no
 * value is zero. Row r holds the entries from {@code start(r)} up to {@code start(r + 1)}.
 */
public final class SparseMatrix {
  private final int[] starts;
  private final int[] columns;
  private final double[] values;

  private SparseMatrix(int[] starts, int[] columns, double[] values) {
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  /** The number of rows. */
  public int rows() {
    return starts.length - 1;
  }

  /** The number of stored entries. */
  public int entries() {
    return starts[rows()];
  }

  /** The position of a row's first entry. */
  public int start(int row) {
    return starts[row];
  }

  /** The column of the entry at a position. */
  public int column(int position) {
    return columns[position];
  }

  /** The value of the entry at a position. */
  public double value(int position) {
    return values[position];
  }

  /** The product of one row with {@code x}. */
  public double dot(int row, double[] x) {
    double sum = 0;
    for (int p = starts[row]; p < starts[row + 1]; p++) {
      sum += values[p] * x[columns[p]];
    }
    return sum;
  }

  /** Collects entries in any order; repeated ones add up. */
  static final class Triplets {
    private int[] row = new int[64];
    private int[] column = new int[64];
    private double[] value = new double[64];
    private int size;

    void add(int r, int c, double v) {
      if (!Double.isFinite(v)) {
        throw new IllegalArgumentException("The entry at (" + r + ", " + c + ") is " + v);
      }
      if (size == row.length) {
        row = Arrays.copyOf(row, 2 * size);
        column = Arrays.copyOf(column, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      row[size] = r;
      column[size] = c;
      value[size++] = v;
    }

    SparseMatrix compress(int rows, int columnCount) {
      int[] order = new int[size];
      for (int p = 0; p < size; p++) {
        order[p] = p;
      }
      order = sorted(sorted(order, column, columnCount), row, rows);
      int[] starts = new int[rows + 1];
      int[] columns = new int[size];
      double[] values = new double[size];
      int kept = 0;
      int p = 0;
      for (int r = 0; r < rows; r++) {
        while (p < size && row[order[p]] == r) {
          int c = column[order[p]];
          double sum = 0;
          while (p < size && row[order[p]] == r && column[order[p]] == c) {
            sum += value[order[p++]];
          }
          if (sum != 0) {
            columns[kept] = c;
            values[kept++] = sum;
          }
        }
        starts[r + 1] = kept;
      }
      return new SparseMatrix(starts, columns, values);
    }

    /** A stable counting sort of {@code order} by {@code key}. */
    private static int[] sorted(int[] order, int[] key, int keys) {
      int[] next = new int[keys + 1];
      for (int p : order) {
        next[key[p] + 1]++;
      }
      for (int k = 0; k < keys; k++) {
        next[k + 1] += next[k];
      }
      int[] result = new int[order.length];
      for (int p : order) {
        result[next[key[p]]++] = p;
      }
      return result;
    }
  }
}
