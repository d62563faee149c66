package org.ihps.app;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.Capability;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;

/** Writes each program before it is solved, so that one that breaks the solver is kept too. */
record ExportingSolver(Solver solver, ProgramFolder folder) implements Solver {
  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public int priority() {
    return solver.priority();
  }

  @Override
  public Set<Capability> capabilities() {
    return solver.capabilities();
  }

  @Override
  public Optional<String> unavailableBecause() {
    return solver.unavailableBecause();
  }

  @Override
  public Solution solve(QuadraticProgram program, SolveControl control) {
    folder.add(new BilinearProgram(program, List.of()));
    return solver.solve(program, control);
  }

  @Override
  public Solution solveFrom(
      QuadraticProgram program, double[] values, double[] duals, SolveControl control) {
    folder.add(new BilinearProgram(program, List.of()));
    return solver.solveFrom(program, values, duals, control);
  }

  @Override
  public Solution solve(BilinearProgram program, double[] start, SolveControl control) {
    folder.add(program);
    return solver.solve(program, start, control);
  }
}
