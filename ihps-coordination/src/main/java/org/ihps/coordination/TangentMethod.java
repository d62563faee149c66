package org.ihps.coordination;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ihps.domain.CoordinationSettings;
import org.ihps.domain.Fidelity;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.solver.ProximalSqp;
import org.ihps.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * {@code bgep-t}: sequential quadratic programming across the boundary. The power side picks the
 * boundary and a step along the flow directions; the heat operators take it and project again.
 */
final class TangentMethod implements ProximalSqp.Model {
  private static final double LEAST_WEIGHT = 0.3;

  /** The share of their usual tolerances that sharpened rounds get. */
  private static final double SHARP = 0.02;

  /** Under a time limit, the time of so many rounds is kept for reaching a plan. */
  private static final int LAST_ROUNDS = 5;

  /** A step is close to the best plan within this many cost tolerances. */
  private static final double NEAR = 30;

  /** With further starts, a descent that stalls within this many is finished exactly. */
  private static final double CONTENDING = 6;

  private final Coordinator run;

  /** A new start gets its own rounds to find a plan in. */
  private final int earlierSearchRounds;

  private double secondsLeft;
  private double lastRoundSeconds;

  /** One for each network once it is sharpened, and none before. */
  private List<Swings> swings = List.of();

  private @Nullable Proposal proposal;
  private double[] duals = new double[0];
  private double violation = 2;
  private boolean settling;
  private boolean rough;

  /**
   * The rounds in a row in which the heat operators could carry the step, but the grid could not.
   */
  private int missesOfGridAlone;

  private boolean leapt;
  private int rounds;

  /** Whether the heat operators have corrected their limits since the duals were taken. */
  private boolean pricesAreStale;

  private String message = "";

  TangentMethod(Coordinator run) {
    this.run = run;
    earlierSearchRounds = run.roundsIn(1);
    secondsLeft = run.subproblem.secondsLeft();
  }

  Outcome run() {
    // The starting flows often admit a plan, which is then one to fall back on.
    Proposal start = run.subproblem.solve(run.heat.project(), PowerSubproblem.Request.exact(1));
    if (!start.exists()) {
      return run.end(start.status(), start.message());
    }
    if (start.slack() <= Coordinator.FEASIBLE) {
      proposal = start;
      duals = start.duals();
      accept();
    }
    return run.end(descend(), message);
  }

  /** Searches from where the heat operators have leapt to. */
  Status fromLeap() {
    leapt = true;
    return descend();
  }

  private Status descend() {
    ProximalSqp.Goal goal =
        new ProximalSqp.Goal(
            run.settings.stage2Rounds(),
            run.settings.costTolerance(),
            1,
            Coordinator.FEASIBLE,
            LEAST_WEIGHT);
    Status status = new ProximalSqp(this, goal).run();
    if (status == Status.INFEASIBLE
        && run.best.above(Objects.requireNonNull(proposal).cost()) <= NEAR) {
      // The last steps found no way back to feasibility, but had next to nothing left to gain.
      message = "";
      return Status.OPTIMAL;
    }
    // Prices need no more exact rows than an ordinary round.
    violation = 1;
    if (status == Status.OPTIMAL
        && pricesAreStale
        && run.best.is(Objects.requireNonNull(proposal))
        && propose(1, 1, false).status() == Status.OPTIMAL) {
      run.best.reprice(duals);
    }
    return status;
  }

  @Override
  public ProximalSqp.Step propose(double weight, double penalty, boolean settling) {
    if (run.roundsIn(1) - earlierSearchRounds >= run.settings.stage1Rounds()
        && run.roundsIn(2) == 0) {
      return ProximalSqp.Step.failed(Status.ITERATION_LIMIT);
    }
    this.settling = settling;
    if (settling && missesOfGridAlone > 1) {
      return held();
    }
    // Rows may be left out, or cut short, by about as much as the curvature breaks the others.
    double care =
        Math.min(
            swings.isEmpty() ? 1 : SHARP,
            run.settings.costTolerance() / CoordinationSettings.DEFAULT.costTolerance());
    double cutTolerance =
        Math.max(0.1 * Coordinator.FEASIBLE, (settling ? 0.5 : 3 * care) * Math.min(2, violation));
    List<Equivalent> equivalents = new ArrayList<>(run.heat.tangent(care * rowTolerance()));
    for (int n = 0; n < swings.size(); n++) {
      equivalents.set(n, swings.get(n).stiffened(equivalents.get(n)));
    }
    // A step need be no more exact than the progress that counts, or the violation that it leaves.
    double accuracy =
        Math.max(
            1e-9,
            care
                * (settling ? Math.max(Coordinator.EXACT, 1e-4 * Math.min(0.1, violation)) : 1e-4));
    rough = accuracy > Coordinator.EXACT;
    proposal =
        run.subproblem.solve(
            equivalents,
            new PowerSubproblem.Request(true, weight, penalty, penalty, cutTolerance, accuracy));
    message = proposal.message();
    if (!settling && proposal.exists()) {
      // A settling step's duals mostly answer to its proximal term, and are no prices.
      duals = proposal.duals();
    }
    return proposal.asStep();
  }

  /**
   * Rows aim at limits that a plan may miss a little, so the steps need never die out, and a unit
   * that depends on the supply temperature would never be exact. With the networks held, it is.
   */
  private ProximalSqp.Step held() {
    missesOfGridAlone = 0;
    rough = false;
    proposal = run.subproblem.solve(run.heat.project(), PowerSubproblem.Request.exact(1));
    message = proposal.message();
    return proposal.asStep();
  }

  /**
   * Cruder rows are cheaper, but a step along them leaves more of the violation. Far from
   * feasibility curvature leaves more anyway; close to it, little is left to remove.
   */
  private double rowTolerance() {
    double enough = settling ? 2 * Coordinator.FEASIBLE / violation : 0;
    return Math.max(0.01, Math.min(0.5, Math.max(0.5 * violation, enough)));
  }

  @Override
  public double accept() {
    Proposal taken = Objects.requireNonNull(proposal);
    Feedback feedback = rough ? run.followRough(taken, duals) : run.follow(taken, duals);
    double miss = feedback.worst();
    missesOfGridAlone = run.subproblem.onlyGridMissed() ? missesOfGridAlone + 1 : 0;
    double before = secondsLeft;
    secondsLeft = run.subproblem.secondsLeft();
    lastRoundSeconds = before - secondsLeft;
    for (int n = 0; n < swings.size() && !settling; n++) {
      swings.get(n).note(taken.steps().get(n));
    }
    pricesAreStale = (settling && pricesAreStale) || feedback.correction() > feedback.mismatch();
    boolean searching = run.roundsIn(2) == 0 && taken.slack() > run.settings.slackTolerance();
    run.record(
        searching ? 1 : 2,
        taken.cost(),
        miss,
        leapt && rounds++ == 0,
        run.options.closureEachRound() ? Optional.of(run.heat.closureGap()) : Optional.empty());

    violation = taken.proximal() > 0 || settling ? miss : violation;
    if (!settling && taken.proximal() > 0 && run.options.accelerator().isPresent()) {
      run.heat.predict();
    }
    return miss;
  }

  @Override
  public boolean isWorthSharpening(double merit) {
    return leapt && run.best.above(merit) > -CONTENDING;
  }

  /** In checked fidelity the simulator and its corrections respond too roughly for that. */
  @Override
  public boolean sharpen() {
    if (run.options.fidelity() == Fidelity.PAPER) {
      swings = run.heat.couplings().stream().map(network -> new Swings()).toList();
    }
    return !swings.isEmpty();
  }

  @Override
  public boolean isLate() {
    return Double.isFinite(secondsLeft) && secondsLeft < LAST_ROUNDS * lastRoundSeconds;
  }

  @Override
  public boolean keepsBest() {
    return true;
  }

  @Override
  public void undo() {
    run.heat.tell(HeatOperator::undo);
  }
}
