package org.ihps.domain.result;

import java.util.List;
import java.util.Optional;
import org.ihps.domain.HeatCase;
import org.ihps.domain.boundary.Terms;
import org.ihps.domain.heat.HeatPlan;

/**
 * All that a run has to say to one heat operator. It holds nothing of the grid, and no cost.
 *
 * @param study the operator's case
 * @param terms how it was solved
 * @param verdict how it ended
 * @param reason why, unless it was solved
 * @param plan the operation last kept, if any
 * @param concessions its own limits that would have to give
 * @param assumptions what the reader and the run supplied, a sentence each
 */
public record HeatResult(
    HeatCase study,
    Terms terms,
    Verdict verdict,
    String reason,
    Optional<Checked> plan,
    List<Concession> concessions,
    List<String> assumptions) {
  /** Copies the lists. */
  public HeatResult {
    concessions = List.copyOf(concessions);
    assumptions = List.copyOf(assumptions);
  }

  /**
   * An operation with its checks.
   *
   * @param heat the operation
   * @param residual the worst miss of the nonlinear model, or of the power side's schedule
   * @param replay what the water really does under it
   */
  public record Checked(HeatPlan heat, Residual residual, Replay replay) {}
}
