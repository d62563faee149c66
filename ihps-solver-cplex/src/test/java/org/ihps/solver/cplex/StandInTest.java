package org.ihps.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;
import org.ihps.solver.kit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract through the whole translation, and what only a scripted CPLEX can show. */
class StandInTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CplexSolver(StandIn.class.getName());
  }

  private Solution solve(String script, SolveControl control) {
    QuadraticProgram.Builder builder = QuadraticProgram.builder();
    builder.addCost(builder.addVariable(0, 1), 1);
    StandIn.SCRIPT.set(script);
    try {
      return solver().solve(builder.build(), control);
    } finally {
      StandIn.SCRIPT.remove();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Infeasible, INFEASIBLE, ''",
    "AbortTimeLim, TIME_LIMIT, ''",
    "AbortItLim, ITERATION_LIMIT, ''",
    "OptimalInfeas, FAILED, OptimalInfeas",
    "NumBest, FAILED, NumBest",
    "CPLEX Error  1016: Community Edition, FAILED, licence does not allow",
    "CPLEX Error  5002: not convex, FAILED, not convex"
  })
  void everyEndingIsReportedAndReleasesCplex(String script, Status status, String message) {
    Solution solution = solve(script, SolveControl.unlimited());
    assertThat(solution.status()).isEqualTo(status);
    assertThat(solution.message()).contains(message);
    assertThat(StandIn.LAST.get().calls).endsWith("end");
  }

  @Test
  void itIsSilencedFirstAndGivenTheTimeLeft() {
    solve("", SolveControl.unlimited().withTimeLimit(Duration.ofSeconds(1000)));
    assertThat(StandIn.LAST.get().calls)
        .startsWith("out null", "warning null")
        .contains("minimise", "Feasibility 1.0E-9")
        .anyMatch(call -> call.startsWith("TimeLimit 99"));
  }

  @Test
  void aCancellationReachesARunningSolve() {
    AtomicInteger polls = new AtomicInteger();
    SolveControl control =
        SolveControl.unlimited().withCancellation(() -> polls.incrementAndGet() > 3);
    assertThat(solve("hang", control).status()).isEqualTo(Status.CANCELLED);
  }

  @Test
  void eachMissingLibraryHasItsRemedy() {
    assertThat(new CplexSolver("absent.IloCplex").unavailableBecause().orElseThrow())
        .contains("put cplex.jar in plugins/");
    assertThat(solve("unlinked", SolveControl.unlimited()).message())
        .contains("no cplex2211", "-Djava.library.path");
  }
}
