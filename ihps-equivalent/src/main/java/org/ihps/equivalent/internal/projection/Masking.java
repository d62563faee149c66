package org.ihps.equivalent.internal.projection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ihps.domain.boundary.Row;
import org.ihps.equivalent.internal.sweep.Limits;

/**
 * Takes the traces of the sweep out of rows before they are sent. The order of rows and of their
 * terms, and a limit's scale, then follow from the numbers alone.
 */
final class Masking {
  /** An order that depends on nothing but the rows themselves. */
  static final Comparator<Row> ORDER =
      Comparator.comparing(Row::columns, Arrays::compare)
          .thenComparing(Row::values, Arrays::compare)
          .thenComparingDouble(Row::bound);

  /** A row that the step hardly moves is not magnified beyond this, or its rounding would count. */
  private static final double MOST_FACTOR = 16;

  private Masking() {}

  /**
   * A limit scaled so that its strongest term, over a large change of its entry, is always the
   * same; then times {@code weight}. Terms below {@code negligible} are dropped, but a weak row
   * keeps its strongest ones.
   */
  static Row normalised(Row row, double[] reachOfColumn, double negligible, double weight) {
    double strongest = 0;
    for (int p = 0; p < row.columns().length; p++) {
      strongest = Math.max(strongest, Math.abs(row.values()[p]) * reachOfColumn[row.columns()[p]]);
    }
    double least = negligible * Math.min(1, strongest / 10);
    int[] kept =
        IntStream.range(0, row.columns().length)
            .filter(p -> Math.abs(row.values()[p]) * reachOfColumn[row.columns()[p]] > least)
            .toArray();
    Row shorter =
        new Row(
            Arrays.stream(kept).map(p -> row.columns()[p]).toArray(),
            Arrays.stream(kept).mapToDouble(p -> row.values()[p]).toArray(),
            row.kind(),
            row.bound());
    return sorted(
        shorter,
        weight * (strongest == 0 ? 1 : Math.min(MOST_FACTOR, Limits.KELVIN_PER_SHARE / strongest)));
  }

  /** A row times {@code factor}, with its terms in the order of their columns. */
  static Row sorted(Row row, double factor) {
    long[] keys = new long[row.columns().length];
    Arrays.setAll(keys, p -> (long) row.columns()[p] << 32 | p);
    Arrays.sort(keys);
    int[] columns = new int[keys.length];
    double[] values = new double[keys.length];
    for (int p = 0; p < keys.length; p++) {
      columns[p] = (int) (keys[p] >> 32);
      values[p] = factor * row.values()[(int) keys[p]];
    }
    return new Row(columns, values, row.kind(), factor * row.bound());
  }
}
