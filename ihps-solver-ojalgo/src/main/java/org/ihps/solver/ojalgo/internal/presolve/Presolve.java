package org.ihps.solver.ojalgo.internal.presolve;

import java.util.Optional;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SparseMatrix;
import org.ihps.solver.ojalgo.internal.algebra.IntList;
import org.ihps.solver.ojalgo.internal.algebra.Rows;
import org.jspecify.annotations.Nullable;

/** Removes fixed variables, rows that cannot bind and linear variables that no row holds. */
public final class Presolve {
  /** Bounds this close, relative to their size, differ only by rounding. */
  private static final double ROUNDING = 1e-14;

  private final QuadraticProgram program;
  private final double[] fixedValue;
  private final boolean[] fixed;
  private final boolean[] used;
  private final IntList keptVariables = new IntList();
  private final IntList keptRows = new IntList();
  private @Nullable String contradiction;

  public Presolve(QuadraticProgram program, double tolerance) {
    this.program = program;
    fixedValue = new double[program.variables()];
    fixed = new boolean[program.variables()];
    used = new boolean[program.variables()];
    for (int j = 0; j < fixed.length; j++) {
      fixed[j] = coincide(program.lower(j), program.upper(j));
      if (fixed[j]) {
        fixedValue[j] = program.lower(j);
      } else if (program.lower(j) > program.upper(j)) {
        contradiction = "The bounds of variable " + j + " cross";
      }
    }
    for (int row = 0; row < program.rows(); row++) {
      if (canBind(row, tolerance)) {
        keep(row);
      }
    }
    for (int j = 0; j < fixed.length; j++) {
      if (!fixed[j] && !fixIfAlone(j)) {
        keptVariables.add(j);
      }
    }
  }

  /** Why the program is infeasible, if its bounds alone show that. */
  public Optional<String> contradiction() {
    return Optional.ofNullable(contradiction);
  }

  private static boolean coincide(double lower, double upper) {
    return Double.isFinite(lower) && Math.abs(upper - lower) <= ROUNDING * Math.abs(lower);
  }

  private boolean canBind(int row, double tolerance) {
    SparseMatrix matrix = program.matrix();
    double least = 0;
    double most = 0;
    double fixedSize = 0;
    boolean empty = true;
    for (int p = matrix.start(row), end = matrix.start(row + 1); p < end; p++) {
      int j = matrix.column(p);
      double a = matrix.value(p);
      double atLower = a * program.lower(j);
      double atUpper = a * program.upper(j);
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
      fixedSize += Math.abs(a * fixedValue[j]);
      empty &= fixed[j];
    }
    double lower = program.rowLower(row);
    double upper = program.rowUpper(row);
    if (lower > upper && !coincide(lower, upper)) {
      contradiction = "The bounds of row " + row + " cross";
    } else if (empty && Math.max(lower - most, least - upper) > tolerance * (1 + fixedSize)) {
      contradiction = "Row " + row + " is fixed at " + least + ", outside its bounds";
    }
    return !empty && (least < lower || most > upper);
  }

  private void keep(int row) {
    keptRows.add(row);
    SparseMatrix matrix = program.matrix();
    for (int p = matrix.start(row), end = matrix.start(row + 1); p < end; p++) {
      used[matrix.column(p)] = true;
    }
  }

  private boolean fixIfAlone(int j) {
    if (used[j] || program.hessian().start(j) < program.hessian().start(j + 1)) {
      return false;
    }
    double downhill = program.cost(j) == 0 ? 0 : -program.cost(j) * Double.POSITIVE_INFINITY;
    double best = Math.max(program.lower(j), Math.min(program.upper(j), downhill));
    if (Double.isFinite(best)) {
      fixed[j] = true;
      fixedValue[j] = best;
    }
    return fixed[j];
  }

  /** What is left to solve. */
  public Model model() {
    int n = keptVariables.size();
    int[] renumbered = new int[fixed.length];
    double[] cost = new double[n];
    double[] lower = new double[n + keptRows.size()];
    double[] upper = new double[lower.length];
    for (int k = 0; k < n; k++) {
      int j = keptVariables.get(k);
      renumbered[j] = k;
      cost[k] = program.cost(j) + program.hessian().dot(j, fixedValue);
      lower[k] = program.lower(j);
      upper[k] = program.upper(j);
    }
    for (int k = 0; k < keptRows.size(); k++) {
      int row = keptRows.get(k);
      double shift = program.matrix().dot(row, fixedValue);
      boolean equality = coincide(program.rowLower(row), program.rowUpper(row));
      lower[n + k] = program.rowLower(row) - shift;
      upper[n + k] = equality ? lower[n + k] : program.rowUpper(row) - shift;
    }
    return new Model(
        select(program.matrix(), keptRows, renumbered),
        select(program.hessian(), keptVariables, renumbered),
        cost,
        program.objective(fixedValue),
        lower,
        upper);
  }

  private Rows select(SparseMatrix matrix, IntList rows, int[] renumbered) {
    int capacity = 0;
    for (int k = 0; k < rows.size(); k++) {
      capacity += matrix.start(rows.get(k) + 1) - matrix.start(rows.get(k));
    }
    Rows selected = new Rows(new int[rows.size() + 1], new int[capacity], new double[capacity]);
    for (int k = 0; k < rows.size(); k++) {
      selected.start[k + 1] = copyRow(matrix, rows.get(k), renumbered, selected, selected.start[k]);
    }
    return selected;
  }

  private int copyRow(SparseMatrix matrix, int row, int[] renumbered, Rows target, int from) {
    int next = from;
    for (int p = matrix.start(row), end = matrix.start(row + 1); p < end; p++) {
      if (!fixed[matrix.column(p)]) {
        target.column[next] = renumbered[matrix.column(p)];
        target.value[next++] = matrix.value(p);
      }
    }
    return next;
  }

  /** The part of a guess at the program that concerns the model. */
  public Guess reduce(Guess guess) {
    return new Guess(pick(guess.values(), keptVariables), pick(guess.duals(), keptRows));
  }

  private static double[] pick(double[] all, IntList kept) {
    double[] picked = new double[kept.size()];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = all[kept.get(k)];
    }
    return picked;
  }

  /** Turns a solution of the model into one of the program. A removed row's dual is zero. */
  public Solution restore(Solution reduced) {
    double[] values = fixedValue.clone();
    for (int k = 0; k < keptVariables.size(); k++) {
      int j = keptVariables.get(k);
      values[j] = Math.max(program.lower(j), Math.min(program.upper(j), reduced.values()[k]));
    }
    double[] duals = new double[program.rows()];
    for (int k = 0; k < keptRows.size(); k++) {
      duals[keptRows.get(k)] = reduced.duals()[k];
    }
    return new Solution(reduced.status(), values, duals, reduced.iterations(), reduced.message());
  }
}
