package org.ihps.solver.ojalgo.internal.algebra;

import java.util.Arrays;

/** A matrix in compressed rows, with its arrays open to the hot loops. */
public final class Rows {
  public final int[] start;
  public final int[] column;
  public final double[] value;

  public Rows(int[] start, int[] column, double[] value) {
    this.start = start;
    this.column = column;
    this.value = value;
  }

  public int count() {
    return start.length - 1;
  }

  public int length(int row) {
    return start[row + 1] - start[row];
  }

  /** The product of one row with x. Two sums halve the wait on the adder. */
  public double dot(int row, double[] x) {
    double even = 0;
    double odd = 0;
    int last = start[row + 1] - 1;
    int p = start[row];
    for (; p < last; p += 2) {
      even += value[p] * x[column[p]];
      odd += value[p + 1] * x[column[p + 1]];
    }
    return even + odd + (p == last ? value[p] * x[column[p]] : 0);
  }

  /** Adds a multiple of one row to {@code target}. */
  public void addTo(int row, double factor, double[] target) {
    addTo(start[row], start[row + 1], factor, target);
  }

  /** The same for the entries at the positions [from, to). */
  public void addTo(int from, int to, double factor, double[] target) {
    for (int p = from; p < to; p++) {
      target[column[p]] += factor * value[p];
    }
  }

  public double diagonal(int row) {
    int p = Arrays.binarySearch(column, start[row], start[row + 1], row);
    return p < 0 ? 0 : value[p];
  }

  /** The number of entries in each column. */
  public int[] columnCounts(int columns) {
    int[] counts = new int[columns];
    for (int row = 0; row < count(); row++) {
      tally(row, counts);
    }
    return counts;
  }

  private void tally(int row, int[] counts) {
    for (int p = start[row]; p < start[row + 1]; p++) {
      counts[column[p]]++;
    }
  }

  /** The transpose, in whose rows the columns ascend. */
  public Rows transposed(int columns) {
    int[] next = columnCounts(columns);
    int[] first = new int[columns + 1];
    for (int j = 0; j < columns; j++) {
      first[j + 1] = first[j] + next[j];
      next[j] = first[j];
    }
    Rows transpose = new Rows(first, new int[first[columns]], new double[first[columns]]);
    for (int row = 0; row < count(); row++) {
      deal(row, next, transpose);
    }
    return transpose;
  }

  private void deal(int row, int[] next, Rows transpose) {
    for (int p = start[row]; p < start[row + 1]; p++) {
      int q = next[column[p]]++;
      transpose.column[q] = row;
      transpose.value[q] = value[p];
    }
  }

  /**
   * A copy with zeros for the entries below {@code share} of both their row's and their column's
   * largest.
   */
  public Rows withoutNoise(int columns, double share) {
    double[] ofRow = new double[count()];
    double[] ofColumn = new double[columns];
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = raiseLargest(row, ofColumn);
    }
    double[] kept = value.clone();
    for (int row = 0; row < ofRow.length; row++) {
      for (int p = start[row]; p < start[row + 1]; p++) {
        double size = Math.abs(value[p]);
        if (size < share * ofRow[row] && size < share * ofColumn[column[p]]) {
          kept[p] = 0;
        }
      }
    }
    return new Rows(start, column, kept);
  }

  /** Returns the size of a row's largest entry, and raises each column's to the row's own. */
  private double raiseLargest(int row, double[] ofColumn) {
    double largest = 0;
    for (int p = start[row]; p < start[row + 1]; p++) {
      double size = Math.abs(value[p]);
      largest = Math.max(largest, size);
      ofColumn[column[p]] = Math.max(ofColumn[column[p]], size);
    }
    return largest;
  }

  /** A copy with rows and columns multiplied by the given factors. */
  public Rows scaled(double[] rowFactor, double[] columnFactor) {
    double[] scaled = new double[value.length];
    for (int row = 0; row < count(); row++) {
      scaleRow(row, rowFactor[row], columnFactor, scaled);
    }
    return new Rows(start, column, scaled);
  }

  private void scaleRow(int row, double factor, double[] columnFactor, double[] scaled) {
    for (int p = start[row]; p < start[row + 1]; p++) {
      scaled[p] = value[p] * factor * columnFactor[column[p]];
    }
  }
}
