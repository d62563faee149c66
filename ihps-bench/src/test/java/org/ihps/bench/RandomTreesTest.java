package org.ihps.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihps.app.Ihps;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomTreesTest {
  @ParameterizedTest
  @CsvSource({"1, VF_VT", "3, VF_VT", "6, VF_CT", "14, VF_CT", "27, CF_VT", "29, CF_VT"})
  void thePlanHoldsInTheRealPipes(int seed, Mode mode) {
    DispatchResult result =
        Ihps.create().solve(RandomCases.tree(seed), DispatchOptions.defaults().withMode(mode));
    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.SOLVED);
    Replay replay = result.plan().orElseThrow().replay();
    assertThat(replay.violation().kelvin()).isLessThanOrEqualTo(0.25);
    assertThat(replay.heatMismatchPercent()).isLessThanOrEqualTo(0.2);
  }
}
