package org.ihps.solver.ojalgo;

import java.util.Optional;
import java.util.Set;
import org.ihps.solver.Capability;
import org.ihps.solver.IntegerProgram;
import org.ihps.solver.IntegerSolution;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Screened;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;
import org.ihps.solver.ojalgo.internal.algebra.Convexity;
import org.ihps.solver.ojalgo.internal.interior.Diagnosis;
import org.ihps.solver.ojalgo.internal.interior.InteriorPoint;
import org.ihps.solver.ojalgo.internal.interior.WarmStart;
import org.ihps.solver.ojalgo.internal.presolve.Aliases;
import org.ihps.solver.ojalgo.internal.presolve.Guess;
import org.ihps.solver.ojalgo.internal.presolve.Model;
import org.ihps.solver.ojalgo.internal.presolve.Presolve;
import org.ihps.solver.ojalgo.internal.presolve.Scaling;

/** The default solver: a sparse interior-point method for convex programs, in pure Java. */
public final class OjAlgoSolver implements Solver {
  /** A program of fewer rows is solved in too little time to gain from {@link Aliases}. */
  private static final int WORTH_REDUCING = 1000;

  /** Makes the solver, which holds no state. */
  public OjAlgoSolver() {}

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public int priority() {
    return 0;
  }

  @Override
  public Solution solve(QuadraticProgram program, SolveControl control) {
    return solve(program, Optional.empty(), control);
  }

  @Override
  public Solution solveFrom(
      QuadraticProgram program, double[] values, double[] duals, SolveControl control) {
    if (values.length != program.variables() || duals.length != program.rows()) {
      throw new IllegalArgumentException(
          "A guess needs a value for each variable and a dual for each row");
    }
    return solve(program, Optional.of(new Guess(values, duals)), control);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.LINEAR, Capability.QUADRATIC, Capability.INTEGER);
  }

  /** By plain branch and bound, which serves small programs only. */
  @Override
  public IntegerSolution solveIntegers(
      IntegerProgram program, double[] start, SolveControl control) {
    return Screened.solveIntegers(
        this,
        program,
        start,
        control,
        given -> new BranchAndBound(this, given, control).solve(start));
  }

  private static Solution solve(
      QuadraticProgram program, Optional<Guess> guess, SolveControl control) {
    Optional<Status> stop = control.stop();
    if (stop.isPresent()) {
      return Solution.without(stop.get(), "");
    }
    if (program.rows() >= WORTH_REDUCING) {
      Aliases aliases = new Aliases(program);
      Solution reduced = solveAsGiven(aliases.reduced(), guess, control);
      // Rounding in the substitutions can feign a contradiction or a ray, so only an optimum
      // counts.
      if (reduced.isOptimal()) {
        return aliases.restore(reduced);
      }
    }
    return solveAsGiven(program, guess, control);
  }

  private static Solution solveAsGiven(
      QuadraticProgram program, Optional<Guess> guess, SolveControl control) {
    Presolve presolve = new Presolve(program, control.tolerance());
    Optional<String> contradiction = presolve.contradiction();
    if (contradiction.isPresent()) {
      return Solution.without(Status.INFEASIBLE, contradiction.get());
    }
    Model model = presolve.model();
    if (!Convexity.holds(model.hessian())) {
      return Solution.without(
          Status.FAILED, "The objective is not convex: its Hessian has a negative eigenvalue");
    }
    Scaling scaling = new Scaling(model, Scaling.Units.BOUNDS);
    Optional<Solution> warm =
        guess
            .flatMap(given -> WarmStart.of(scaling.model(), scaling.apply(presolve.reduce(given))))
            .map(start -> InteriorPoint.solveFrom(scaling, start, control));
    if (warm.isPresent() && !stalled(warm.get())) {
      return presolve.restore(warm.get());
    }
    Solution first = InteriorPoint.solve(scaling, control);
    if (!stalled(first)) {
      return presolve.restore(first);
    }
    Scaling other = new Scaling(model, Scaling.Units.AS_GIVEN);
    Solution last =
        Diagnosis.of(other.model(), control)
            .orElseGet(() -> presolve.restore(InteriorPoint.solve(other, control)));
    int iterations = first.iterations() + last.iterations();
    return new Solution(last.status(), last.values(), last.duals(), iterations, last.message());
  }

  private static boolean stalled(Solution solution) {
    return solution.status() == Status.FAILED || solution.status() == Status.ITERATION_LIMIT;
  }
}
