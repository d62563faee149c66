package org.ihps.solver.ojalgo;

import java.util.Arrays;

/** Checks that a Hessian is positive semidefinite, one connected block at a time. */
final class Convexity {
  /** Added to the unit diagonal, so that a singular block passes in spite of rounding. */
  static final double SHIFT = 1e-9;

  /** Blocks up to this size take less time to check here than ojAlgo takes to load. */
  private static final int SMALL_BLOCK = 64;

  private Convexity() {}

  static boolean holds(Rows hessian) {
    int n = hessian.count();
    double[] factor = new double[n];
    for (int j = 0; j < n; j++) {
      if (hessian.length(j) > 0 && hessian.diagonal(j) <= 0) {
        return false;
      }
      factor[j] = 1 / Math.sqrt(hessian.diagonal(j));
    }
    Rows unit = hessian.scaled(factor, factor);
    int[] place = new int[n];
    Arrays.fill(place, -1);
    for (int j = 0; j < n; j++) {
      if (place[j] < 0 && unit.length(j) > 1) {
        int[] block = blockOf(j, unit, place);
        boolean convex =
            block.length <= SMALL_BLOCK
                ? choleskyExists(unit, block, place)
                : LargeBlock.isDefinite(unit, block, place);
        if (!convex) {
          return false;
        }
      }
    }
    return true;
  }

  /** The variables connected to {@code seed}; their positions in the result go to {@code place}. */
  private static int[] blockOf(int seed, Rows hessian, int[] place) {
    IntList block = new IntList();
    place[seed] = 0;
    block.add(seed);
    for (int k = 0; k < block.size(); k++) {
      for (int p = hessian.start[block.get(k)]; p < hessian.start[block.get(k) + 1]; p++) {
        if (place[hessian.column[p]] < 0) {
          place[hessian.column[p]] = block.size();
          block.add(hessian.column[p]);
        }
      }
    }
    return block.toArray();
  }

  private static boolean choleskyExists(Rows hessian, int[] block, int[] place) {
    double[][] columns = new double[block.length][block.length];
    for (int k = 0; k < block.length; k++) {
      double[] column = columns[k];
      for (int p = hessian.start[block[k]]; p < hessian.start[block[k] + 1]; p++) {
        column[place[hessian.column[p]]] = hessian.value[p];
      }
      column[k] += SHIFT;
      for (int i = 0; i < k; i++) {
        Kernels.add(column, k, block.length, -columns[i][k] / columns[i][i], columns[i]);
      }
      if (!(column[k] > 0)) {
        return false;
      }
    }
    return true;
  }
}
