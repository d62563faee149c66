package org.ihps.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Round;
import org.ihps.domain.result.Verdict;
import org.ihps.io.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartsTest {
  private static final DispatchOptions ONCE = DispatchOptions.defaults().withoutLowerBound();

  /** Dictated flows with corrections, substations, and commitment. */
  @ParameterizedTest
  @CsvSource({"village, false", "valves, false", "utility, true"})
  void furtherStartsGiveACheckedPlanThatIsNeverDearer(String name, boolean shared) {
    DispatchCase dispatchCase =
        shared ? CaseFiles.read(Fixtures.data("../cases/" + name + ".yaml")) : Fixtures.read(name);
    DispatchResult once = Fixtures.run(dispatchCase, ONCE);
    DispatchResult thrice = Fixtures.run(dispatchCase, ONCE.withStarts(3));
    Plan plan = Fixtures.solved(thrice);
    assertThat(plan.replay().passes()).isTrue();
    assertThat(plan.power().totalCost())
        .isLessThanOrEqualTo(Fixtures.solved(once).power().totalCost());
    assertThat(thrice.convergence().rounds())
        .startsWith(once.convergence().rounds().toArray(Round[]::new));
    assertThat(thrice.convergence().rounds()).filteredOn(Round::restarted).hasSize(2);
  }

  @Test
  void theSameStartsGiveTheSamePlan() {
    DispatchOptions options = Fixtures.PAPER.withStarts(3);
    assertThat(Fixtures.cost(Fixtures.read("village"), options))
        .isEqualTo(Fixtures.cost(Fixtures.read("village"), options));
  }

  @Test
  void aRunThatIsCancelledInAFurtherStartKeepsItsBestPlan() {
    AtomicInteger restarts = new AtomicInteger();
    DispatchResult result =
        Fixtures.run(
            Fixtures.read("village"),
            Fixtures.PAPER
                .withStarts(1000)
                .withProgress(round -> restarts.addAndGet(round.restarted() ? 1 : 0))
                .withCancellation(() -> restarts.get() > 0));
    assertThat(result.verdict()).isEqualTo(Verdict.STOPPED);
    assertThat(result.plan().orElseThrow().power().totalCost())
        .isEqualTo(Fixtures.cost(Fixtures.read("village"), Fixtures.PAPER));
  }

  @Test
  void startsThatCannotBeMadeAreRefused() {
    assertThatThrownBy(
            () -> Fixtures.run(Fixtures.read("village"), ONCE.withMethod("bgep-d").withStarts(2)))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("bgep-d cannot make 2 starts");
    assertThatThrownBy(() -> ONCE.withStarts(0))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("number of starts");
  }
}
