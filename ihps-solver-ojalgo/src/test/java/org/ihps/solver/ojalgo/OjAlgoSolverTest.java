package org.ihps.solver.ojalgo;

import org.ihps.solver.Solver;
import org.ihps.solver.kit.SolverContract;

class OjAlgoSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new OjAlgoSolver();
  }
}
