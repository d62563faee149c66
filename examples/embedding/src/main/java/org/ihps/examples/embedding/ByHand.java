package org.ihps.examples.embedding;

import java.nio.file.Path;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.domain.result.DispatchResult;
import org.ihps.io.CaseFiles;
import org.ihps.solver.ojalgo.OjAlgoSolver;

/** Solves a case with a solver of its own choice, and no search for plugins. */
public final class ByHand {
  private ByHand() {}

  /** Prints the cost, at constant flow, of the case that the first argument names. */
  public static void main(String[] args) {
    Ihps ihps = Ihps.of(new OjAlgoSolver());
    DispatchOptions options = DispatchOptions.defaults().withMode(Mode.CF_VT);
    DispatchResult result = ihps.solve(CaseFiles.read(Path.of(args[0])), options);
    System.out.println(result.verdict() + " " + result.plan().orElseThrow().power().totalCost());
  }
}
