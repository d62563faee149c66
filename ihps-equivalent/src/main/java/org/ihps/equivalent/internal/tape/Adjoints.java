package org.ihps.equivalent.internal.tape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ihps.domain.boundary.Row;

/** Derives rows by going backwards through a finished tape. Each thread needs its own. */
public final class Adjoints {
  private final Signal[] signals;
  private final Window[] adjoints;

  /** The signals that are entries of the step, by ascending column. */
  private final Signal[] inputs;

  /** The signals whose adjoints a row has reached, and has yet to pass back. */
  private final BitSet waiting = new BitSet();

  private int[] columns = new int[256];
  private double[] values = new double[256];
  private int entries;

  Adjoints(List<Signal> signals, int size) {
    this.signals = signals.toArray(new Signal[0]);
    adjoints = new Window[signals.size()];
    Arrays.setAll(adjoints, s -> new Window(size));
    inputs =
        signals.stream()
            .filter(signal -> signal.column >= 0)
            .sorted(Comparator.comparingInt(Signal::column))
            .toArray(Signal[]::new);
  }

  /**
   * The row of {@code factor} times the change of one coefficient, in the entries of the step. For
   * an equality the row is that change as its parents give it, less its own entry. Its columns
   * ascend.
   *
   * @param negligible terms that a large change of their entry would move by less are dropped
   */
  public Row row(
      Signal signal,
      int coefficient,
      double factor,
      Row.Kind kind,
      double bound,
      double negligible) {
    Window seed = adjoints[signal.index];
    seed.set(coefficient, factor);
    if (kind != Row.Kind.LIMIT) {
      passBack(signal);
      seed.set(coefficient, -factor);
    } else if (signal.column < 0) {
      waiting.set(signal.index);
    }
    for (int s = waiting.length() - 1; s >= 0; s = waiting.previousSetBit(s)) {
      Signal reached = signals[s];
      // Many paths add up in one entry, so each is followed well below what an entry would drop.
      adjoints[s].trim(0.1 * negligible / reached.reach);
      passBack(reached);
      adjoints[s].clear();
      waiting.clear(s);
    }
    entries = 0;
    for (Signal input : inputs) {
      collect(input, input == signal && kind != Row.Kind.LIMIT ? 0 : negligible);
    }
    return new Row(Arrays.copyOf(columns, entries), Arrays.copyOf(values, entries), kind, bound);
  }

  private void collect(Signal input, double negligible) {
    Window adjoint = adjoints[input.index];
    for (int i = adjoint.from; i < adjoint.to; i++) {
      if (Math.abs(adjoint.values[i]) * input.reach > negligible) {
        append(input.column + i, adjoint.values[i]);
      }
    }
    adjoint.clear();
  }

  private void passBack(Signal signal) {
    Window adjoint = adjoints[signal.index];
    for (int e = 0; !adjoint.isEmpty() && e < signal.edges.size(); e++) {
      Signal.Edge edge = signal.edges.get(e);
      edge.map().addTransposedProduct(adjoint, adjoints[edge.parent().index]);
      if (edge.parent().column < 0) {
        waiting.set(edge.parent().index);
      }
    }
  }

  private void append(int column, double value) {
    if (entries == columns.length) {
      columns = Arrays.copyOf(columns, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    columns[entries] = column;
    values[entries++] = value;
  }
}
