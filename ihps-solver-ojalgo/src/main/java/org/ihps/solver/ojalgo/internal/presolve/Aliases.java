package org.ihps.solver.ojalgo.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SparseMatrix;

/**
 * Removes the rows that hold only one variable, which are bounds, and the equalities between two,
 * which make one an alias of the other. The reduced program keeps the numbers of all variables and
 * rows: an alias is fixed at zero there, and a removed row is empty.
 */
public final class Aliases {

  /** A longer row hardly ever comes down to two variables. */
  private static final int LONGEST_ROW = 6;

  /** An alias may be at most this many times larger or smaller, so that errors do not grow. */
  private static final double MOST_RATIO = 100;

  private static final int PASSES = 3;
  private static final int NONE = -1;

  /** A term whose parts cancel to this share of their size is only rounding. */
  private static final double CANCELLED = 1e-9;

  /** A row's term in a variable that is no alias, and the size of the parts that it sums. */
  private record Term(int variable, double factor, double size) {}

  /** A removed row, and which bounds of the kept variable it has tightened. */
  private record Step(int row, Term kept, Optional<Term> alias, boolean lower, boolean upper) {}

  private final QuadraticProgram program;

  /** An alias is its parent times its ratio, plus its offset. */
  private final int[] parent;

  private final double[] ratio;
  private final double[] offset;
  private final int[] family;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] removed;
  private final List<Step> steps = new ArrayList<>();

  public Aliases(QuadraticProgram program) {
    this.program = program;
    int n = program.variables();
    parent = new int[n];
    ratio = new double[n];
    offset = new double[n];
    family = new int[n];
    lower = new double[n];
    upper = new double[n];
    for (int j = 0; j < n; j++) {
      parent[j] = NONE;
      ratio[j] = 1;
      family[j] = 1;
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
    }
    removed = new boolean[program.rows()];
    SparseMatrix matrix = program.matrix();
    for (int pass = 0, before = -1; pass < PASSES && steps.size() > before; pass++) {
      before = steps.size();
      for (int row = 0; row < removed.length; row++) {
        if (!removed[row] && matrix.start(row + 1) - matrix.start(row) <= LONGEST_ROW) {
          inspect(row);
        }
      }
    }
  }

  private void inspect(int row) {
    SparseMatrix matrix = program.matrix();
    boolean equality = program.rowLower(row) == program.rowUpper(row);
    Term[] terms = new Term[equality ? 2 : 1];
    int count = 0;
    double constant = 0;
    for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
      int j = matrix.column(p);
      double factor = matrix.value(p);
      for (; parent[j] != NONE; j = parent[j]) {
        constant += factor * offset[j];
        factor *= ratio[j];
      }
      if (lower[j] == upper[j]) {
        constant += factor * lower[j];
        continue;
      }
      int t = 0;
      while (t < count && terms[t].variable != j) {
        t++;
      }
      if (t == terms.length) {
        return;
      }
      terms[t] =
          t == count
              ? new Term(j, factor, Math.abs(factor))
              : new Term(j, terms[t].factor + factor, terms[t].size + Math.abs(factor));
      count = Math.max(count, t + 1);
    }
    for (int t = 0; t < count; t++) {
      if (Math.abs(terms[t].factor) < CANCELLED * terms[t].size) {
        return;
      }
    }
    if (count == 1) {
      tighten(
          row,
          terms[0],
          Optional.empty(),
          program.rowLower(row) - constant,
          program.rowUpper(row) - constant);
    } else if (count == 2) {
      int kept = family[terms[0].variable] >= family[terms[1].variable] ? 0 : 1;
      merge(row, terms[kept], terms[1 - kept], program.rowLower(row) - constant);
    }
  }

  private void merge(int row, Term kept, Term alias, double sum) {
    int j = alias.variable;
    double share = -kept.factor / alias.factor;
    double atLower = sum - alias.factor * lower[j];
    double atUpper = sum - alias.factor * upper[j];
    if (Math.max(Math.abs(share), 1 / Math.abs(share)) <= MOST_RATIO
        && tighten(
            row,
            kept,
            Optional.of(alias),
            alias.factor > 0 ? atUpper : atLower,
            alias.factor > 0 ? atLower : atUpper)) {
      parent[j] = kept.variable;
      ratio[j] = share;
      offset[j] = sum / alias.factor;
      family[kept.variable] += family[j];
    }
  }

  /**
   * Keeps a term within a range in place of a row, unless bounds would cross; the solver judges
   * that.
   */
  private boolean tighten(int row, Term kept, Optional<Term> alias, double least, double most) {
    int j = kept.variable;
    double from = Math.max(lower[j], (kept.factor > 0 ? least : most) / kept.factor);
    double to = Math.min(upper[j], (kept.factor > 0 ? most : least) / kept.factor);
    if (!(from <= to)) {
      return false;
    }
    steps.add(new Step(row, kept, alias, from > lower[j], to < upper[j]));
    lower[j] = from;
    upper[j] = to;
    removed[row] = true;
    return true;
  }

  /** The program without those rows and aliases. */
  public QuadraticProgram reduced() {
    if (steps.isEmpty()) {
      return program;
    }
    int n = parent.length;
    int[] root = new int[n];
    double[] scale = new double[n];
    double[] shift = new double[n];
    QuadraticProgram.Builder reduced = QuadraticProgram.builder();
    for (int j = 0; j < n; j++) {
      scale[j] = 1;
      for (root[j] = j; parent[root[j]] != NONE; root[j] = parent[root[j]]) {
        shift[j] += scale[j] * offset[root[j]];
        scale[j] *= ratio[root[j]];
      }
      reduced.addVariable(root[j] == j ? lower[j] : 0, root[j] == j ? upper[j] : 0);
    }
    reduced.addOffset(program.objective(shift));
    SparseMatrix hessian = program.hessian();
    for (int j = 0; j < n; j++) {
      reduced.addCost(root[j], scale[j] * (program.cost(j) + hessian.dot(j, shift)));
      for (int p = hessian.start(j); p < hessian.start(j + 1); p++) {
        int k = hessian.column(p);
        reduced.addQuadratic(root[j], root[k], scale[j] * scale[k] * hessian.value(p) / 2);
      }
    }
    for (int row = 0; row < removed.length; row++) {
      addRow(reduced, row, root, scale, shift);
    }
    return reduced.build();
  }

  private void addRow(
      QuadraticProgram.Builder reduced, int row, int[] root, double[] scale, double[] shift) {
    if (removed[row]) {
      reduced.addRow(0, 0);
      return;
    }
    SparseMatrix matrix = program.matrix();
    double constant = matrix.dot(row, shift);
    reduced.addRow(program.rowLower(row) - constant, program.rowUpper(row) - constant);
    for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
      reduced.addTerm(row, root[matrix.column(p)], scale[matrix.column(p)] * matrix.value(p));
    }
  }

  /** Turns a solution of the reduced program into one of the whole. It can be done once. */
  public Solution restore(Solution reduced) {
    double[] x = reduced.values().clone();
    for (int s = steps.size() - 1; s >= 0; s--) {
      steps
          .get(s)
          .alias
          .map(Term::variable)
          .ifPresent(j -> x[j] = ratio[j] * x[parent[j]] + offset[j]);
    }
    Arrays.setAll(x, j -> Math.max(program.lower(j), Math.min(program.upper(j), x[j])));
    return new Solution(
        reduced.status(), x, duals(x, reduced.duals()), reduced.iterations(), reduced.message());
  }

  /**
   * Takes the steps back in reverse. Where a variable presses on a bound that a step gave it, that
   * step's row takes the pressure. Otherwise the row's dual leaves its alias without any.
   */
  private double[] duals(double[] x, double[] known) {
    double[] duals = known.clone();
    // By variable, the reduced cost of it and its aliases.
    double[] pressure = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      press(pressure, j, program.cost(j) + program.hessian().dot(j, x));
    }
    for (int row = 0; row < duals.length; row++) {
      relieve(pressure, row, duals[row]);
    }
    for (int s = steps.size() - 1; s >= 0; s--) {
      Step step = steps.get(s);
      int j = step.kept.variable;
      boolean binds = pressure[j] > 0 ? step.lower : step.upper;
      double ofAlias = 0;
      if (step.alias.isPresent()) {
        Term alias = step.alias.get();
        pressure[j] -= ratio[alias.variable] * pressure[alias.variable];
        parent[alias.variable] = NONE;
        ofAlias = pressure[alias.variable] / alias.factor;
      }
      duals[step.row] = binds ? pressure[j] / step.kept.factor : ofAlias;
      relieve(pressure, step.row, duals[step.row]);
    }
    return duals;
  }

  private void relieve(double[] pressure, int row, double dual) {
    SparseMatrix matrix = program.matrix();
    for (int p = matrix.start(row); p < matrix.start(row + 1) && dual != 0; p++) {
      press(pressure, matrix.column(p), -dual * matrix.value(p));
    }
  }

  private void press(double[] pressure, int variable, double amount) {
    double share = amount;
    for (int j = variable; j != NONE; j = parent[j]) {
      pressure[j] += share;
      share *= ratio[j];
    }
  }
}
