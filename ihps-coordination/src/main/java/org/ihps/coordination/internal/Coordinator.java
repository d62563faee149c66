package org.ihps.coordination.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihps.bernstein.TimeGrid;
import org.ihps.coordination.internal.power.PowerModel;
import org.ihps.domain.CoordinationSettings;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.domain.power.Grid;
import org.ihps.domain.result.Convergence;
import org.ihps.domain.result.Round;
import org.ihps.domain.result.Verdict;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;
import org.jspecify.annotations.Nullable;

/** The power operator during one run: what all decentralized methods share. */
public final class Coordinator {
  /** A plan counts as feasible if the heat operators miss it by at most this many row units. */
  static final double FEASIBLE = 5e-7;

  final HeatSide heat;
  final PowerSubproblem subproblem;
  final CoordinationSettings settings;
  private final PowerModel power;
  private final DispatchOptions options;
  private final List<Round> rounds = new ArrayList<>();
  private @Nullable Proposal best;
  private double[] bestDuals = new double[0];
  private ClosureGap bestGap = ClosureGap.NONE;

  /** A run of {@code grid} with {@code operators}, of whom it knows nothing but the port. */
  public Coordinator(
      Grid grid,
      TimeGrid time,
      CoordinationSettings settings,
      List<? extends HeatOperator> operators,
      DispatchOptions options,
      Solver solver,
      SolveControl control) {
    this.settings = settings;
    this.options = options;
    heat = new HeatSide(operators);
    power =
        new PowerModel(
            grid,
            time,
            options.fidelity(),
            heat.couplings().stream().flatMap(coupling -> coupling.points().stream()).toList());
    subproblem = new PowerSubproblem(power, heat, time, solver, control);
  }

  /** The method {@code bgep-t}. */
  public Outcome tangent() {
    return iterates() ? new TangentMethod(this).run() : once();
  }

  /** The method {@code bgep-d}. */
  public Outcome alternating() {
    return iterates()
        ? new AlternatingMethod(this, options.accelerator().isPresent()).run()
        : once();
  }

  private boolean iterates() {
    return options.mode().variesFlow() && !heat.couplings().isEmpty();
  }

  /** At fixed flows the problem is convex, and one projection solves it. */
  private Outcome once() {
    Proposal proposal = atFixedFlows();
    if (!proposal.exists()) {
      return end(proposal.status(), proposal.message());
    }
    if (proposal.slack() > FEASIBLE) {
      return end(Status.INFEASIBLE, "");
    }
    heat.follow(proposal.steps());
    keep(proposal, proposal.duals());
    return end(Status.OPTIMAL, "");
  }

  /**
   * The cheapest schedule at the present flows. It has slack only if a far higher price does not
   * remove it.
   */
  Proposal atFixedFlows() {
    List<Equivalent> equivalents = heat.project(false);
    Proposal proposal = subproblem.solve(equivalents, PowerSubproblem.Request.exact(1));
    if (proposal.exists() && proposal.slack() > FEASIBLE) {
      return subproblem.solve(heat.project(false), PowerSubproblem.Request.exact(1e3));
    }
    return proposal;
  }

  /**
   * Makes a feasible proposal, which the heat operators have just followed, the plan unless a
   * cheaper one is kept.
   */
  void keep(Proposal proposal, double[] duals) {
    if (best == null || proposal.cost() < best.cost()) {
      best = proposal;
      bestDuals = duals;
      bestGap = heat.closureGap();
      heat.tell(HeatOperator::keep);
    }
  }

  boolean hasPlan() {
    return best != null;
  }

  int roundsIn(int stage) {
    return (int) rounds.stream().filter(round -> round.stage() == stage).count();
  }

  void record(
      int stage, double cost, double violation, boolean restarted, Optional<ClosureGap> gap) {
    Round round = new Round(stage, roundsIn(stage) + 1, cost, violation, restarted, gap);
    rounds.add(round);
    options.progress().accept(round);
  }

  /** The outcome of a method that ended with {@code status}. */
  Outcome end(Status status, String message) {
    String reason =
        switch (status) {
          case OPTIMAL -> "";
          case INFEASIBLE ->
              hasPlan()
                  ? "The search ended at flows that could not be made feasible; this is the best plan met on the way"
                  : "No plan meets all limits";
          case UNBOUNDED -> "The cost has no lower bound";
          case TIME_LIMIT -> "The time limit was reached";
          case ITERATION_LIMIT -> "The limit on rounds or on the solver's iterations was reached";
          case CANCELLED -> "The run was cancelled";
          case FAILED -> "The solver failed: " + message;
        };
    Verdict verdict =
        status == Status.OPTIMAL
            ? Verdict.SOLVED
            : status == Status.INFEASIBLE && !hasPlan() ? Verdict.INFEASIBLE : Verdict.STOPPED;
    return new Outcome(
        verdict,
        reason,
        Optional.ofNullable(best).map(proposal -> power.read(proposal.values(), bestDuals)),
        bestGap,
        new Convergence(
            rounds, subproblem.work.seconds(), heat.work.seconds(), heat.prediction.seconds()));
  }
}
