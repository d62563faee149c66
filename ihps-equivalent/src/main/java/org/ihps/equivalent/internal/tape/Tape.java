package org.ihps.equivalent.internal.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.ihps.domain.boundary.Row;

/** The signals of one sweep, each after those that it depends on. */
public final class Tape {
  private final List<Signal> signals = new ArrayList<>();
  private final List<Window> adjoints = new ArrayList<>();
  private final int size;
  private int[] columns = new int[256];
  private double[] values = new double[256];
  private int entries;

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
    double[][] changes = new double[signals.size()][size];
    for (Signal signal : signals) {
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
   * an equality the row is that change as its parents give it, less its own entry.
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
    while (adjoints.size() <= signal.index) {
      adjoints.add(new Window(size));
    }
    entries = 0;
    Window seed = adjoints.get(signal.index);
    seed.values[coefficient] = factor;
    seed.include(coefficient, coefficient + 1);
    if (kind != Row.Kind.LIMIT) {
      append(signal.column + coefficient, -factor);
      passBack(signal, seed);
      seed.clear();
    }
    for (int s = signal.index; s >= 0; s--) {
      Window adjoint = adjoints.get(s);
      if (!adjoint.isEmpty()) {
        visit(signals.get(s), adjoint, negligible);
        adjoint.clear();
      }
    }
    return new Row(Arrays.copyOf(columns, entries), Arrays.copyOf(values, entries), kind, bound);
  }

  private void visit(Signal signal, Window adjoint, double negligible) {
    if (signal.column < 0) {
      // Many paths add up in one entry, so each is followed well below what an entry would drop.
      adjoint.trim(0.1 * negligible / signal.reach);
      passBack(signal, adjoint);
      return;
    }
    for (int i = adjoint.from; i < adjoint.to; i++) {
      if (Math.abs(adjoint.values[i]) * signal.reach > negligible) {
        append(signal.column + i, adjoint.values[i]);
      }
    }
  }

  private void passBack(Signal signal, Window adjoint) {
    if (!adjoint.isEmpty()) {
      for (Signal.Edge edge : signal.edges) {
        edge.map().addTransposedProduct(adjoint, adjoints.get(edge.parent().index));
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
