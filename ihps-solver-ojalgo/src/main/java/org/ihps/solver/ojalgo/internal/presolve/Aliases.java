package org.ihps.solver.ojalgo.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SparseMatrix;
import org.ihps.solver.ojalgo.internal.algebra.IntList;

/**
 * Removes the rows that hold only one variable, which are bounds; the equalities between two, which
 * make one an alias of the other; and those that define a free variable which nothing else needs.
 * The reduced program keeps the numbers of all variables and rows: an alias is fixed at zero there,
 * and a removed row is empty.
 */
public final class Aliases {

  /** A longer row hardly ever comes down to two variables. */
  private static final int LONGEST_ROW = 6;

  /** An alias may be at most this many times larger or smaller, so that errors do not grow. */
  private static final double MOST_RATIO = 100;

  private static final int PASSES = 3;
  private static final int NONE = -1;

  /** A term whose parts cancel to this share of their size is only rounding. */
  private static final double CANCELLED = 1e-12;

  /** A row's term in a variable that is no alias. */
  private record Term(int variable, double factor) {}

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

  /** By removed row, the position of the entry of the variable that it only defines. */
  private final Map<Integer, Integer> definitions = new HashMap<>();

  /**
   * The row last gathered: its variables, and by variable its factor and the size of that factor's
   * parts.
   */
  private final IntList gathered = new IntList();

  private final double[] factors;
  private final double[] sizes;

  public Aliases(QuadraticProgram program) {
    this.program = program;
    int n = program.variables();
    parent = new int[n];
    ratio = new double[n];
    offset = new double[n];
    family = new int[n];
    lower = new double[n];
    upper = new double[n];
    factors = new double[n];
    sizes = new double[n];
    for (int j = 0; j < n; j++) {
      parent[j] = NONE;
      ratio[j] = 1;
      family[j] = 1;
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
    }
    removed = new boolean[program.rows()];
    removeDefinitions();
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

  private void removeDefinitions() {
    SparseMatrix matrix = program.matrix();
    int[] rowsOf = new int[parent.length];
    for (int p = 0; p < matrix.entries(); p++) {
      rowsOf[matrix.column(p)]++;
    }
    for (int row = 0; row < removed.length; row++) {
      for (int p = matrix.start(row);
          p < matrix.start(row + 1) && !removed[row] && isEquality(row);
          p++) {
        if (rowsOf[matrix.column(p)] == 1 && isFreeAndCostless(matrix.column(p))) {
          definitions.put(row, p);
          removed[row] = true;
        }
      }
    }
  }

  private boolean isFreeAndCostless(int j) {
    return lower[j] == Double.NEGATIVE_INFINITY
        && upper[j] == Double.POSITIVE_INFINITY
        && program.cost(j) == 0
        && program.hessian().start(j) == program.hessian().start(j + 1);
  }

  private boolean isEquality(int row) {
    return program.rowLower(row) == program.rowUpper(row);
  }

  /** Writes a row in variables that are no aliases, and returns the constant that this leaves. */
  private double gather(int row) {
    for (int t = 0; t < gathered.size(); t++) {
      factors[gathered.get(t)] = 0;
      sizes[gathered.get(t)] = 0;
    }
    gathered.truncate(0);
    SparseMatrix matrix = program.matrix();
    double constant = 0;
    for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
      int j = matrix.column(p);
      double factor = matrix.value(p);
      for (; parent[j] != NONE; j = parent[j]) {
        constant += factor * offset[j];
        factor *= ratio[j];
      }
      if (sizes[j] == 0) {
        gathered.add(j);
      }
      sizes[j] += Math.abs(factor);
      factors[j] = Math.abs(factors[j] + factor) < CANCELLED * sizes[j] ? 0 : factors[j] + factor;
    }
    return constant;
  }

  private void inspect(int row) {
    double constant = gather(row);
    List<Term> terms = new ArrayList<>(LONGEST_ROW);
    for (int t = 0; t < gathered.size(); t++) {
      int j = gathered.get(t);
      if (lower[j] == upper[j]) {
        constant += factors[j] * lower[j];
      } else if (factors[j] != 0) {
        terms.add(new Term(j, factors[j]));
      }
    }
    double least = program.rowLower(row) - constant;
    if (terms.size() == 1) {
      tighten(row, terms.get(0), Optional.empty(), least, program.rowUpper(row) - constant);
    } else if (terms.size() == 2 && isEquality(row)) {
      int kept = family[terms.get(0).variable] >= family[terms.get(1).variable] ? 0 : 1;
      merge(row, terms.get(kept), terms.get(1 - kept), least);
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
    if (steps.isEmpty() && definitions.isEmpty()) {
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
      addRow(reduced, row);
    }
    return reduced.build();
  }

  private void addRow(QuadraticProgram.Builder reduced, int row) {
    if (removed[row]) {
      reduced.addRow(0, 0);
      return;
    }
    double constant = gather(row);
    reduced.addRow(program.rowLower(row) - constant, program.rowUpper(row) - constant);
    for (int t = 0; t < gathered.size(); t++) {
      reduced.addTerm(row, gathered.get(t), factors[gathered.get(t)]);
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
    SparseMatrix matrix = program.matrix();
    definitions.forEach(
        (row, p) ->
            x[matrix.column(p)] += (program.rowLower(row) - matrix.dot(row, x)) / matrix.value(p));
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
