package org.ihps.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;
import org.ihps.solver.ojalgo.OjAlgoSolver;

/**
 * The part of IloCplex that the plugin calls. It rebuilds the program and solves it with ojAlgo.
 */
public class StandIn {
  /** What the solves of this thread do instead: hang until aborted, throw, or end with a status. */
  static final ThreadLocal<String> SCRIPT = ThreadLocal.withInitial(() -> "");

  static final ThreadLocal<StandIn> LAST = new ThreadLocal<>();

  final List<String> calls = new ArrayList<>();
  private final QuadraticProgram.Builder builder = QuadraticProgram.builder();
  private Aborter aborter;
  private Solution solution;

  /** Parameters. */
  public enum Param {
    TimeLimit;

    /** Of the barrier method. */
    public enum Barrier {
      ConvergeTol
    }

    /** Of the simplex method. */
    public interface Simplex {
      /** Its tolerances. */
      enum Tolerances {
        Feasibility,
        Optimality
      }
    }
  }

  /** Stops a solve. */
  public static class Aborter {
    private final CountDownLatch aborted = new CountDownLatch(1);

    public void abort() {
      aborted.countDown();
    }
  }

  record Variable(int index) {}

  class Matrix {
    public int addCols(Variable[] columns) {
      return 0;
    }

    public int addRows(double[] lower, double[] upper, int[][] columns, double[][] values) {
      for (int r = 0; r < lower.length; r++) {
        builder.addRow(bound(lower[r]), bound(upper[r]));
        for (int k = 0; k < columns[r].length; k++) {
          builder.addTerm(r, columns[r][k], values[r][k]);
        }
      }
      return 0;
    }
  }

  class Expression {
    public void setConstant(double value) {
      builder.addOffset(value);
    }

    public void addTerms(double[] values, Variable[] x) {
      IntStream.range(0, x.length).forEach(k -> builder.addCost(x[k].index(), values[k]));
    }

    public void addTerms(double[] values, Variable[] x, Variable[] y) {
      IntStream.range(0, x.length)
          .forEach(k -> builder.addQuadratic(x[k].index(), y[k].index(), values[k]));
    }
  }

  public StandIn() {
    if (SCRIPT.get().equals("unlinked")) {
      throw new UnsatisfiedLinkError("no cplex2211 in java.library.path");
    }
    LAST.set(this);
  }

  private static double bound(double value) {
    assertThat(value).isFinite();
    return Math.abs(value) == Double.MAX_VALUE ? value * Double.POSITIVE_INFINITY : value;
  }

  public Variable[] numVarArray(int n, double[] lower, double[] upper) {
    return IntStream.range(0, n)
        .mapToObj(j -> new Variable(builder.addVariable(bound(lower[j]), bound(upper[j]))))
        .toArray(Variable[]::new);
  }

  public Matrix addLPMatrix() {
    return new Matrix();
  }

  public Expression lqNumExpr() {
    return new Expression();
  }

  public void addMinimize(Expression objective) {
    calls.add("minimise");
  }

  public void setOut(OutputStream stream) {
    calls.add("out " + stream);
  }

  public void setWarning(OutputStream stream) {
    calls.add("warning " + stream);
  }

  public void setParam(Enum<?> name, double value) {
    calls.add(name + " " + value);
  }

  public void use(Aborter given) {
    aborter = given;
  }

  public boolean solve() throws Exception {
    if (SCRIPT.get().startsWith("CPLEX Error")) {
      throw new Exception(SCRIPT.get());
    }
    if (SCRIPT.get().equals("hang")) {
      SCRIPT.set(aborter.aborted.await(5, TimeUnit.SECONDS) ? "AbortUser" : "Unknown");
    }
    solution = new OjAlgoSolver().solve(builder.build(), SolveControl.unlimited());
    return solution.isOptimal();
  }

  /** Like CPLEX's presolve, it does not tell infeasible from unbounded. */
  public String getCplexStatus() {
    return !SCRIPT.get().isEmpty()
        ? SCRIPT.get()
        : solution.isOptimal()
            ? "Optimal"
            : solution.status() == Status.FAILED ? "NumBest" : "InfOrUnbd";
  }

  public double[] getValues(Matrix matrix) {
    return solution.values();
  }

  public double[] getDuals(Matrix matrix) {
    return solution.duals();
  }

  public int getNiterations() {
    return solution.iterations();
  }

  public void end() {
    calls.add("end");
  }
}
