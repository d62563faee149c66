package org.ihps.solver.cplex;

import org.ihps.solver.Solver;
import org.ihps.solver.kit.SolverContract;

class CplexSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CplexSolver();
  }
}
