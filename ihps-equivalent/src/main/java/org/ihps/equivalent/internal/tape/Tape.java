package org.ihps.equivalent.internal.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** The signals of one sweep, each after those that it depends on. */
public final class Tape {
  private final List<Signal> signals = new ArrayList<>();
  private final int size;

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

  /** Room for deriving rows, once all signals are there. */
  public Adjoints adjoints() {
    return new Adjoints(signals, size);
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
