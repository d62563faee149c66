package org.ihps.solver.ipopt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Residuals;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.SparseMatrix;
import org.ihps.solver.Status;

/** Solves a convex program, and finds out why if it has no optimum. */
final class Convex {
  private static final double NEGLIGIBLE = 1e-6;
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Library library;
  private final SolveControl control;

  Convex(Library library, SolveControl control) {
    this.library = library;
    this.control = control;
  }

  Solution solve(QuadraticProgram program) {
    Solution first = attempt(program, control.tolerance(), true);
    if (first.isOptimal() || stopped(first)) {
      return first;
    }
    Solution nearest = attempt(leastViolation(program), 1e-9, false);
    if (stopped(nearest)) {
      return Solution.without(nearest.status(), "");
    }
    if (nearest.isOptimal()) {
      double[] x = Arrays.copyOf(nearest.values(), program.variables());
      if (Sizes.violation(new BilinearProgram(program, List.of()), x) > NEGLIGIBLE) {
        return Solution.without(Status.INFEASIBLE, "The least violation of the rows is not zero");
      }
      QuadraticProgram rays = rays(program);
      Solution ray = attempt(rays, 1e-9, false);
      double scale = IntStream.range(0, x.length).mapToDouble(j -> Math.abs(program.cost(j))).sum();
      if (ray.isOptimal() && rays.objective(ray.values()) < -NEGLIGIBLE * scale) {
        return Solution.without(Status.UNBOUNDED, "The objective falls along a feasible ray");
      }
    }
    Solution second = attempt(program, control.tolerance(), false);
    return second.status() == Status.INFEASIBLE && nearest.isOptimal()
        ? Solution.without(Status.FAILED, second.message() + ", though a feasible point exists")
        : second;
  }

  private static boolean stopped(Solution solution) {
    return solution.status() == Status.CANCELLED || solution.status() == Status.TIME_LIMIT;
  }

  private Solution attempt(QuadraticProgram program, double tolerance, boolean adaptive) {
    double[] start = new double[program.variables()];
    double[] size = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      start[j] = Math.max(program.lower(j), Math.min(program.upper(j), 0));
      double width = program.upper(j) - program.lower(j);
      size[j] = width > 0 && width < INF ? width : 1;
    }
    BilinearProgram whole = new BilinearProgram(program, List.of());
    Solution solution =
        new Call(whole, control, Call.Goal.CONVERGENCE)
            .run(
                library,
                start,
                Scaling.of(whole, start, size),
                Options.convex(Math.max(1e-12, 0.1 * tolerance), adaptive));
    if (!solution.isOptimal()) {
      return solution;
    }
    Residuals residuals = Residuals.of(program, solution);
    return residuals.worst() <= Math.max(NEGLIGIBLE, 100 * tolerance)
        ? solution
        : Solution.without(Status.FAILED, "Ipopt stopped at a point that has " + residuals);
  }

  /** The linear program that minimises the sum of the rows' violations. */
  private static QuadraticProgram leastViolation(QuadraticProgram program) {
    QuadraticProgram.Builder builder = program.constraints();
    double[] size =
        Sizes.ofRows(new BilinearProgram(program, List.of()), Sizes.ones(program.variables()));
    for (int r = 0; r < size.length; r++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        int slack = builder.addVariable(0, INF);
        builder.addTerm(r, slack, sign * size[r]).addCost(slack, 1);
      }
    }
    return builder.build();
  }

  /** The linear program over directions, in the unit box, that meet no bound and no curvature. */
  private static QuadraticProgram rays(QuadraticProgram program) {
    QuadraticProgram.Builder builder = QuadraticProgram.builder();
    for (int j = 0; j < program.variables(); j++) {
      builder.addVariable(program.lower(j) == -INF ? -1 : 0, program.upper(j) == INF ? 1 : 0);
      builder.addCost(j, program.cost(j));
    }
    for (int r = 0; r < program.rows(); r++) {
      copyRow(
          builder,
          program.matrix(),
          r,
          program.rowLower(r) == -INF ? -INF : 0,
          program.rowUpper(r) == INF ? INF : 0);
    }
    for (int j = 0; j < program.variables(); j++) {
      copyRow(builder, program.hessian(), j, 0, 0);
    }
    return builder.build();
  }

  private static void copyRow(
      QuadraticProgram.Builder builder, SparseMatrix matrix, int from, double lower, double upper) {
    if (matrix.start(from) < matrix.start(from + 1)) {
      int row = builder.addRow(lower, upper);
      for (int p = matrix.start(from); p < matrix.start(from + 1); p++) {
        builder.addTerm(row, matrix.column(p), matrix.value(p));
      }
    }
  }
}
