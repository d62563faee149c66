package org.ihps.equivalent.internal.tape;

import java.util.Arrays;

/** A vector that is zero outside a range of indices. */
final class Window {
  final double[] values;
  int from;
  int to;

  Window(int size) {
    values = new double[size];
    from = size;
  }

  boolean isEmpty() {
    return from >= to;
  }

  void set(int i, double value) {
    values[i] = value;
    include(i, i + 1);
  }

  void include(int first, int end) {
    from = Math.min(from, first);
    to = Math.max(to, end);
  }

  /** Drops the entries at either end that are no larger than {@code negligible}. */
  void trim(double negligible) {
    while (from < to && Math.abs(values[from]) <= negligible) {
      values[from++] = 0;
    }
    while (from < to && Math.abs(values[to - 1]) <= negligible) {
      values[--to] = 0;
    }
  }

  void clear() {
    if (!isEmpty()) {
      Arrays.fill(values, from, to, 0);
    }
    from = values.length;
    to = 0;
  }
}
