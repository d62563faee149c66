package org.ihps.coordination;

import java.util.Optional;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.solver.Status;

/** {@code bgep-d}: the paper's Algorithm 1. */
final class AlternatingMethod {
  /**
   * How many rounds may pass without a better plan, or without a change of cost while corrections
   * go on.
   */
  private static final int PATIENCE = 10;

  private final Coordinator run;
  private final boolean predicts;

  AlternatingMethod(Coordinator run, boolean predicts) {
    this.run = run;
    this.predicts = predicts;
  }

  /** Stage I: alternates until the power side needs no slack, or the slack stops falling. */
  Outcome run() {
    double least = Double.POSITIVE_INFINITY;
    int stalled = 0;
    while (run.roundsIn(1) < run.settings.stage1Rounds()) {
      Proposal proposal =
          run.subproblem.solve(run.heat.project(), PowerSubproblem.Request.FEASIBILITY);
      if (!proposal.exists()) {
        return run.end(proposal.status(), proposal.message());
      }
      run.heat.follow(proposal.steps());
      run.record(1, proposal.cost(), proposal.slack(), false, Optional.empty());
      if (proposal.slack() <= run.settings.slackTolerance()) {
        return lowerCost(proposal.cost());
      }
      stalled = proposal.slackCost() < 0.99 * least ? 0 : stalled + 1;
      least = Math.min(least, proposal.slackCost());
      if (stalled == 3) {
        return run.end(Status.INFEASIBLE, "");
      }
      run.heat.approach();
    }
    return run.end(Status.ITERATION_LIMIT, "");
  }

  /** Stage II. */
  private Outcome lowerCost(double startingCost) {
    double lastCost = startingCost;
    int flatRounds = 0;
    boolean predicted = false;
    boolean restarted = false;
    while (run.roundsIn(2) < run.settings.stage2Rounds()) {
      Proposal proposal =
          run.subproblem.solve(run.heat.project(), PowerSubproblem.Request.exact(10));
      Feedback feedback =
          proposal.exists()
              ? run.follow(proposal, proposal.duals())
              : new Feedback(Double.POSITIVE_INFINITY, 0);
      boolean feasible = feedback.mismatch() <= Coordinator.FEASIBLE;
      boolean flat =
          run.best.exists()
              && Math.abs(proposal.cost() - lastCost)
                  <= run.settings.costTolerance() * Math.max(1, Math.abs(proposal.cost()));
      boolean wandering = run.best.exists() && run.roundsSinceBest() >= PATIENCE;
      // A prediction can land where the last round was, so only a plain round may end the search.
      boolean settled =
          wandering
              || (flat
                  && !predicted
                  && (feedback.worst() <= Coordinator.FEASIBLE || ++flatRounds > PATIENCE));
      boolean failed =
          !proposal.exists() || (predicted && !feasible) || (!settled && !run.heat.approach());
      if (failed && predicted) {
        run.heat.tell(HeatOperator::restart);
        predicted = false;
        restarted = true;
        continue;
      }
      if (!proposal.exists()) {
        return run.end(proposal.status(), proposal.message());
      }
      run.record(
          2, proposal.cost(), feedback.worst(), restarted, Optional.of(run.heat.closureGap()));
      if (settled) {
        return run.end(Status.OPTIMAL, "");
      }
      lastCost = proposal.cost();
      restarted = false;
      predicted = predicts && !flat && !failed && run.heat.predict();
    }
    return run.end(Status.ITERATION_LIMIT, "");
  }
}
