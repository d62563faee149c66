package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.ihps.solver.Solver;
import org.ihps.solver.kit.SolverContract;
import org.junit.jupiter.api.Test;

class OjAlgoSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new OjAlgoSolver();
  }

  @Test
  void printsNothing() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream capture = new PrintStream(printed)) {
      System.setOut(capture);
      System.setErr(capture);
      Optimality.solveAndCheck(Shapes.grid(1, 7, 5, 1));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.toString()).isEmpty();
  }
}
