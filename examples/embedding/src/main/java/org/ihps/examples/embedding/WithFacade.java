package org.ihps.examples.embedding;

import java.nio.file.Path;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.domain.result.DispatchResult;
import org.ihps.io.CaseFiles;

/** Solves a case with the plugins on the classpath. */
public final class WithFacade {
  private WithFacade() {}

  /** Prints the cost, at constant flow, of the case that the first argument names. */
  public static void main(String[] args) {
    Ihps ihps = Ihps.create();
    DispatchOptions options = DispatchOptions.defaults().withMode(Mode.CF_VT);
    DispatchResult result = ihps.solve(CaseFiles.read(Path.of(args[0])), options);
    System.out.println(result.verdict() + " " + result.plan().orElseThrow().power().totalCost());
  }
}
