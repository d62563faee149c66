package org.ihps.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Verdict;
import org.ihps.engine.Engine;
import org.ihps.io.CaseFiles;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class VariantSweepTest {
  /** The merit of this variant first stalls 2.4e-3 above the cost that Ipopt reaches. */
  @Test
  void aDescentThatStallsOnSwingingFlowsGoesOnToIpoptsCost() {
    assertThat(cost(4, 1)).isLessThan(109_233.3 * (1 + 2e-4));
  }

  /** The first local optimum of this variant lies 4.6e-4 above Ipopt's. */
  @Test
  void aSecondStartLeavesAPoorLocalOptimum() {
    assertThat(cost(126, 2)).isLessThan(146_841.3 * (1 + 2e-4));
  }

  private static double cost(long seed, int starts) {
    Path workbook =
        new Subject("E6-H6").file(Path.of(System.getProperty("ihps.data"))).orElseThrow();
    Assumptions.assumeTrue(
        Files.exists(workbook) || "true".equals(System.getenv("CI")), workbook + " is absent");
    DispatchResult result =
        Engine.create()
            .solve(
                CaseFiles.read(workbook, VariantSweep.changes(seed)),
                DispatchOptions.defaults().withFidelity(Fidelity.PAPER).withStarts(starts));
    assertThat(result.verdict()).isEqualTo(Verdict.SOLVED);
    return result.plan().orElseThrow().power().totalCost();
  }
}
