package org.ihps.app;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.Capability;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;

/** Puts a solver's name to whatever it throws. */
record GuardedSolver(Solver plugin) implements Solver {
  static Solver of(Solver solver) {
    return solver instanceof GuardedSolver ? solver : new GuardedSolver(solver);
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public int priority() {
    return plugin.priority();
  }

  @Override
  public Set<Capability> capabilities() {
    return plugin.capabilities();
  }

  @Override
  public Optional<String> unavailableBecause() {
    try {
      return Objects.requireNonNull(plugin.unavailableBecause(), "it returned null");
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of("its own check failed: " + e);
    }
  }

  @Override
  public Solution solve(QuadraticProgram program, SolveControl control) {
    return guarded(() -> plugin.solve(program, control));
  }

  @Override
  public Solution solveFrom(
      QuadraticProgram program, double[] values, double[] duals, SolveControl control) {
    return guarded(() -> plugin.solveFrom(program, values, duals, control));
  }

  @Override
  public Solution solve(BilinearProgram program, double[] start, SolveControl control) {
    return guarded(() -> plugin.solve(program, start, control));
  }

  private Solution guarded(Supplier<Solution> solve) {
    try {
      return Objects.requireNonNull(solve.get(), "it returned null");
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException("Solver " + name() + " failed", e);
    }
  }
}
