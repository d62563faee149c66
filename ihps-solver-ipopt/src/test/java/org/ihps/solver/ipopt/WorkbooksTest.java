package org.ihps.solver.ipopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ihps.app.Ihps;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Mode;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Verdict;
import org.ihps.io.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No solver is named here: being on the classpath is what selects Ipopt. */
class WorkbooksTest {
  private static final DispatchOptions PAPER =
      DispatchOptions.defaults().withFidelity(Fidelity.PAPER);

  @ParameterizedTest
  @CsvSource({"Small, 105437.38", "Large, 2373462.19"})
  void constantFlowCostsWhatItDoesOnTheDefaultSolver(String size, double reference) {
    assertThat(cost(size, PAPER.withMode(Mode.CF_VT)))
        .isCloseTo(reference, within(1e-6 * reference));
  }

  @Test
  void theCentralizedMethodReachesTheBestKnownCostAtVariableFlow() {
    assertThat(cost("Small", PAPER.withMode(Mode.VF_VT).withMethod("bgm-c")))
        .isCloseTo(102_420, within(5e-4 * 102_420));
  }

  private static double cost(String size, DispatchOptions options) {
    Needs.ipopt();
    DispatchResult result = Ihps.create().solve(CaseFiles.read(Needs.workbook(size)), options);
    assertThat(result.solver()).isEqualTo("ipopt");
    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.SOLVED);
    Plan plan = result.plan().orElseThrow();
    assertThat(plan.residual().scaled()).isLessThanOrEqualTo(1e-6);
    assertThat(plan.closureGap().maxK()).isLessThanOrEqualTo(1e-6);
    return plan.power().totalCost();
  }
}
