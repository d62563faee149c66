package org.ihps.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Round;
import org.ihps.domain.result.Verdict;
import org.ihps.solver.ojalgo.OjAlgoSolver;
import org.junit.jupiter.api.Test;

/** What a host program may rely on. */
class EmbeddingTest {
  private static final DispatchCase VILLAGE = Fixtures.read("village");
  private static final DispatchResult ALONE = Ihps.create().solve(VILLAGE, Fixtures.PAPER);

  private static double cost(DispatchResult result) {
    return Fixtures.solved(result).power().totalCost();
  }

  @Test
  void everyWiringGivesTheSamePlanAndPrintsNothing() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true));
    System.setErr(System.out);
    try {
      Ihps injected = Guice.createInjector(new IhpsModule()).getInstance(Ihps.class);
      for (Ihps ihps : List.of(Ihps.create(), injected, Ihps.of(new OjAlgoSolver()))) {
        assertThat(cost(ihps.solve(Fixtures.read("village"), Fixtures.PAPER)))
            .isEqualTo(cost(ALONE));
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.toString()).isEmpty();
  }

  @Test
  void wiringByHandLeavesOutNoBuiltInModel() {
    assertThat(Ihps.of(new OjAlgoSolver()).catalogue()).isEqualTo(Ihps.create().catalogue());
  }

  @Test
  void theListenerHearsEveryRound() {
    List<Round> heard = new ArrayList<>();
    DispatchResult result = Ihps.create().solve(VILLAGE, Fixtures.PAPER.withProgress(heard::add));
    assertThat(heard).isNotEmpty().isEqualTo(result.convergence().rounds());
  }

  @Test
  void aCancelledSolveStopsEarlyAndLeavesTheInstanceUsable() {
    Ihps ihps = Ihps.create();
    List<Round> heard = new ArrayList<>();
    DispatchOptions options =
        Fixtures.PAPER.withProgress(heard::add).withCancellation(() -> !heard.isEmpty());
    assertThat(ihps.solve(VILLAGE, options).verdict()).isEqualTo(Verdict.STOPPED);
    assertThat(heard).hasSizeLessThan(ALONE.convergence().rounds().size());
    assertThat(cost(ihps.solve(VILLAGE, Fixtures.PAPER))).isEqualTo(cost(ALONE));
  }

  @Test
  void concurrentSolvesOnOneInstanceEqualALoneOne() throws Exception {
    Ihps ihps = Ihps.create();
    int threads = 4;
    CyclicBarrier start = new CyclicBarrier(threads);
    Callable<DispatchResult> solve =
        () -> {
          start.await();
          return ihps.solve(VILLAGE, Fixtures.PAPER);
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<DispatchResult> result : pool.invokeAll(Collections.nCopies(threads, solve))) {
        assertThat(cost(result.get())).isEqualTo(cost(ALONE));
        assertThat(result.get().convergence().rounds()).isEqualTo(ALONE.convergence().rounds());
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
