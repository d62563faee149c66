package org.ihps.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Verdict;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubstationSweepTest {
  @ParameterizedTest
  @CsvSource({
    "2,false",
    "4,false",
    "7,false",
    "14,false",
    "16,false",
    "39,false",
    "2,true",
    "4,true"
  })
  void thePlanHoldsInClosedLoop(long seed, boolean meshed, @TempDir Path folder)
      throws IOException {
    DispatchResult result = SubstationSweep.solve(seed, meshed, folder);
    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.SOLVED);
    assertThat(result.plan().orElseThrow().replay().intervalMismatchPercent().orElseThrow())
        .isLessThan(1);
  }
}
