package org.ihps.solver.ipopt;

import org.ihps.solver.Solver;
import org.ihps.solver.kit.SolverContract;
import org.junit.jupiter.api.BeforeAll;

class IpoptContractTest extends SolverContract {
  @BeforeAll
  static void needsIpopt() {
    Needs.ipopt();
  }

  @Override
  protected Solver solver() {
    return new IpoptSolver();
  }
}
