package org.ihps.solver.ipopt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A sparse matrix whose entries are affine in a vector: a bilinear program's Jacobian in the
 * variables, or its Lagrangian's Hessian in the multipliers.
 */
final class Derivative {
  private record Position(int row, int column) {
    @Override
    public int hashCode() {
      return row * 0x9e3779b1 + column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Position that && row == that.row && column == that.column;
    }
  }

  private record Slope(int entry, int argument, double value) {}

  private final Map<Position, Integer> entries = new LinkedHashMap<>();
  private final List<Slope> slopes = new ArrayList<>();
  private double[] constants = new double[16];

  private Derivative() {}

  static Derivative jacobian(BilinearProgram program) {
    Derivative jacobian = new Derivative();
    SparseMatrix matrix = program.linear().matrix();
    for (int r = 0; r < program.linear().rows(); r++) {
      for (int p = matrix.start(r); p < matrix.start(r + 1); p++) {
        jacobian.constant(r, matrix.column(p), matrix.value(p));
      }
    }
    for (BilinearProgram.Product term : program.products()) {
      jacobian.slope(term.row(), term.first(), term.second(), term.value());
      jacobian.slope(term.row(), term.second(), term.first(), term.value());
    }
    if (jacobian.size() == 0 && program.linear().rows() > 0) {
      // Ipopt refuses rows without any entry.
      jacobian.constant(0, 0, 0);
    }
    return jacobian;
  }

  /** The lower triangle. */
  static Derivative hessian(BilinearProgram program) {
    Derivative hessian = new Derivative();
    SparseMatrix own = program.linear().hessian();
    for (int j = 0; j < program.linear().variables(); j++) {
      for (int p = own.start(j); p < own.start(j + 1) && own.column(p) <= j; p++) {
        hessian.constant(j, own.column(p), own.value(p));
      }
    }
    for (BilinearProgram.Product term : program.products()) {
      int high = Math.max(term.first(), term.second());
      int low = Math.min(term.first(), term.second());
      hessian.slope(high, low, term.row(), term.value() * (high == low ? 2 : 1));
    }
    return hessian;
  }

  int size() {
    return entries.size();
  }

  int[] rows() {
    return entries.keySet().stream().mapToInt(Position::row).toArray();
  }

  int[] columns() {
    return entries.keySet().stream().mapToInt(Position::column).toArray();
  }

  /** The entries at {@code argument}, with their constant parts times {@code factor}. */
  double[] values(double factor, double[] argument) {
    double[] values = new double[size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = factor * constants[k];
    }
    for (Slope slope : slopes) {
      values[slope.entry] += slope.value * argument[slope.argument];
    }
    return values;
  }

  private void constant(int row, int column, double value) {
    int entry = entry(row, column);
    constants[entry] += value;
  }

  private void slope(int row, int column, int argument, double value) {
    slopes.add(new Slope(entry(row, column), argument, value));
  }

  private int entry(int row, int column) {
    int next = size();
    if (next == constants.length) {
      constants = Arrays.copyOf(constants, 2 * next);
    }
    Integer known = entries.putIfAbsent(new Position(row, column), next);
    return known == null ? next : known;
  }
}
