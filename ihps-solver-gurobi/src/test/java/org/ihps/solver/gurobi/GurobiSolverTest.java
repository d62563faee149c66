package org.ihps.solver.gurobi;

import org.ihps.solver.Solver;
import org.ihps.solver.kit.SolverContract;

class GurobiSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new GurobiSolver();
  }
}
