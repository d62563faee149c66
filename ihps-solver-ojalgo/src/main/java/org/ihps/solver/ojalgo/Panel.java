package org.ihps.solver.ojalgo;

import java.util.Arrays;

/**
 * Dense vectors on a shared set of rows, whose weighted outer products are added to L. Both a
 * supernode and a group of condensed constraints are panels.
 */
final class Panel {
  final int[] rows;
  final double[][] vectors;
  final double[] weights;

  /** The leading rows that are the panel's own columns, and take no update from it. */
  private final int own;

  /** For each row as a column of L, where the later rows lie in that column. */
  private final int[][] places;

  Panel(int[] rows, int count, int own, Supernodes pattern) {
    this.rows = rows;
    this.own = own;
    vectors = new double[count][];
    for (int k = 0; k < count; k++) {
      vectors[k] = new double[rows.length];
    }
    weights = new double[count];
    places = new int[rows.length][];
    for (int j = own; j < rows.length; j++) {
      int[] target = pattern.rowsOf[rows[j]];
      boolean sameSupernode = j > own && target == pattern.rowsOf[rows[j - 1]];
      places[j] = sameSupernode ? places[j - 1] : locate(j, target);
    }
  }

  private int[] locate(int from, int[] target) {
    int[] found = new int[rows.length];
    int place = 0;
    for (int i = from; i < rows.length; i++) {
      if (target[place] != rows[i]) {
        place = Arrays.binarySearch(target, place, target.length, rows[i]);
      }
      found[i] = place++;
    }
    return found;
  }

  /** Adds column j of the outer products of the first {@code count} vectors to {@code target}. */
  void addColumn(int j, int count, double[] target, double[] factors) {
    for (int k = 0; k < count; k++) {
      factors[k] = weights[k] * vectors[k][j];
    }
    Kernels.combine(target, j, rows.length, factors, vectors, count);
  }

  /** Adds the outer products to the columns of L. {@code sums} is zero before and after. */
  void update(double[][] columns, double[] sums, double[] factors) {
    for (int j = own; j < rows.length; j++) {
      addColumn(j, vectors.length, sums, factors);
      Kernels.drain(sums, j, rows.length, places[j], columns[rows[j]]);
    }
  }
}
