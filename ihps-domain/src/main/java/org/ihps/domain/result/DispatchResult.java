package org.ihps.domain.result;

import java.util.List;
import java.util.Optional;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;

/**
 * All that a run has to say.
 *
 * @param study the case
 * @param options how it was solved
 * @param solver the name of the solver that ran
 * @param verdict how it ended
 * @param reason why, unless it was solved
 * @param plan the best plan found, if any
 * @param convergence how it was reached
 * @param assumptions what the reader and the run supplied, a sentence each
 * @param solveSeconds the time from the case to this result
 */
public record DispatchResult(
    DispatchCase study,
    DispatchOptions options,
    String solver,
    Verdict verdict,
    String reason,
    Optional<Plan> plan,
    Convergence convergence,
    List<String> assumptions,
    double solveSeconds) {
  /** Copies the list. */
  public DispatchResult {
    assumptions = List.copyOf(assumptions);
  }
}
