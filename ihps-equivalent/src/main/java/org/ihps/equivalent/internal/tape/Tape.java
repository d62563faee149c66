package org.ihps.equivalent.internal.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.ihps.domain.boundary.Row;

/** The signals of one sweep, each after those that it depends on. */
public final class Tape {
  private final List<Signal> signals = new ArrayList<>();
  private final int size;
  private int[] columns = new int[256];
  private double[] values = new double[256];
  private int entries;
  private Window[] adjoints = new Window[0];

  /** The signals that are entries of the step, by ascending column. */
  private Signal[] inputs = new Signal[0];

  /** The signals whose adjoints a row has reached, and has yet to pass back. */
  private final BitSet waiting = new BitSet();

  /** An empty tape for signals of {@code size} coefficients. */
  public Tape(int size) {
    this.size = size;
  }

  /** Appends a signal that owns {@code coefficients}. */
  public Signal add(double[] coefficients) {
    Signal signal = new Signal(signals.size(), coefficients);
    signals.add(signal);
    return signal;
  }

  /** Appends a signal whose coefficient i is {@code coefficient(i)}. */
  public Signal add(IntToDoubleFunction coefficient) {
    double[] coefficients = new double[size];
    Arrays.setAll(coefficients, coefficient);
    return add(coefficients);
  }

  /** Appends the sum of {@code terms}, each times its factor. */
  public Signal sum(List<Signal> terms, IntToDoubleFunction factor) {
    double[] total = new double[size];
    for (int t = 0; t < terms.size(); t++) {
      double f = factor.applyAsDouble(t);
      for (int i = 0; i < size; i++) {
        total[i] += f * terms.get(t).at(i);
      }
    }
    Signal sum = add(total);
    for (int t = 0; t < terms.size(); t++) {
      double f = factor.applyAsDouble(t);
      sum.dependsOn(terms.get(t), i -> f);
    }
    return sum;
  }

  /**
   * The first-order change of every signal along a step.
   *
   * @param definedFromStep whether a signal that the equivalent defines takes its change from the
   *     step, as the rows do, or from its parents
   */
  public Function<Signal, double[]> forward(double[] step, boolean definedFromStep) {
    double[][] changes = new double[signals.size()][];
    for (Signal signal : signals) {
      changes[signal.index] = new double[size];
      if (signal.column >= 0 && (definedFromStep || !signal.isDefined())) {
        System.arraycopy(step, signal.column, changes[signal.index], 0, size);
      } else {
        for (Signal.Edge edge : signal.edges) {
          edge.map().addProduct(changes[edge.parent().index], changes[signal.index]);
        }
      }
    }
    return signal -> changes[signal.index];
  }

  /** Every signal's coefficients after a step, to first order. */
  public Function<Signal, double[]> moved(double[] step) {
    Function<Signal, double[]> change = forward(step, true);
    return signal -> {
      double[] moved = change.apply(signal).clone();
      Arrays.setAll(moved, i -> moved[i] + signal.at(i));
      return moved;
    };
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
    if (adjoints.length < signals.size()) {
      prepareAdjoints();
    }
    Window seed = adjoints[signal.index];
    seed.set(coefficient, factor);
    if (kind != Row.Kind.LIMIT) {
      passBack(signal);
      seed.set(coefficient, -factor);
    } else if (signal.column < 0) {
      waiting.set(signal.index);
    }
    for (int s = waiting.length() - 1; s >= 0; s = waiting.previousSetBit(s)) {
      Signal reached = signals.get(s);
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

  private void prepareAdjoints() {
    adjoints = new Window[signals.size()];
    Arrays.setAll(adjoints, s -> new Window(size));
    inputs =
        signals.stream()
            .filter(signal -> signal.column >= 0)
            .sorted(Comparator.comparingInt(Signal::column))
            .toArray(Signal[]::new);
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

  /** For each entry of the step, the size of a large change in it. */
  public double[] reachOfColumns(int count) {
    double[] reach = new double[count];
    signals.stream()
        .filter(signal -> signal.column >= 0)
        .forEach(signal -> Arrays.fill(reach, signal.column, signal.column + size, signal.reach));
    return reach;
  }
}
