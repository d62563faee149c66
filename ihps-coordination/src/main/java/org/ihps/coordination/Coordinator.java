package org.ihps.coordination;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.coordination.internal.PowerSide;
import org.ihps.domain.CoordinationSettings;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Risk;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.domain.central.CentralizedHeat;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.Convergence;
import org.ihps.domain.result.Round;
import org.ihps.domain.result.Verdict;
import org.ihps.domain.support.Text;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;

/** The power operator during one run: what all decentralized methods share. */
public final class Coordinator {
  private static final System.Logger LOG = System.getLogger(Coordinator.class.getName());

  /** A plan counts as feasible if the heat operators miss it by at most this many row units. */
  static final double FEASIBLE = 2e-6;

  /** A solver's tolerance at which its answer can serve as a plan. */
  static final double EXACT = 1e-7;

  /** The rows that choose what runs may be as crude as this, in row units. */
  private static final double SWITCHING_TOLERANCE = 0.3;

  /** The most passes at fixed flows. */
  private static final int MOST_CORRECTIONS = 40;

  final HeatSide heat;
  final PowerSubproblem subproblem;
  final CoordinationSettings settings;
  final PowerSide power;
  final DispatchOptions options;
  private final Supplier<Optional<List<List<Concession>>>> diagnosis;
  private final SwitchSearch switches;
  private final List<Parties> scenarios;
  private final TimeGrid time;
  private final List<Round> rounds = new ArrayList<>();
  final Incumbent best;
  private int bestRound;

  /**
   * A run of {@code owner} with {@code operators}, of whom it knows nothing but the port. {@code
   * integerSolver} is asked for only if there are on/off decisions.
   */
  public Coordinator(
      PowerOperator owner,
      TimeGrid time,
      CoordinationSettings settings,
      List<? extends HeatOperator> operators,
      DispatchOptions options,
      Solver solver,
      Supplier<Solver> integerSolver,
      SolveControl control) {
    this(
        List.of(new Parties(owner, operators, 1)),
        Risk.NEUTRAL,
        time,
        settings,
        options,
        solver,
        integerSolver,
        control);
  }

  /**
   * A run for scenarios that have the same units and networks, and share commitment, supply
   * temperatures and bids. With networks, only {@link #tangent} can solve more than one.
   */
  public Coordinator(
      List<Parties> scenarios,
      Risk risk,
      TimeGrid time,
      CoordinationSettings settings,
      DispatchOptions options,
      Solver solver,
      Supplier<Solver> integerSolver,
      SolveControl control) {
    this.scenarios = List.copyOf(scenarios);
    this.time = time;
    this.settings = settings;
    this.options = options;
    heat = new HeatSide(scenarios.stream().flatMap(one -> one.heat().stream()).toList());
    List<PowerSide.Scenario> grids = scenarios.stream().map(Parties::grid).toList();
    power = new PowerSide(grids, risk, time, false);
    subproblem = new PowerSubproblem(power, heat, time, solver, control);
    best = new Incumbent(heat, power, settings.costTolerance());
    switches = new SwitchSearch(this, integerSolver, control);
    diagnosis =
        () -> {
          PowerSide relaxed = new PowerSide(grids, risk, time, true);
          return InfeasibilitySearch.run(
              relaxed,
              heat,
              new PowerSubproblem(relaxed, heat, time, solver, control),
              integerSolver,
              control);
        };
  }

  /**
   * After a method has found no plan: the power side's limits that would have to give, or nothing
   * if that search fails too. Each heat operator can then tell its own.
   */
  public Optional<List<Concession>> blame() {
    return blameByScenario().map(all -> all.stream().flatMap(List::stream).toList());
  }

  /** The same, scenario by scenario. */
  public Optional<List<List<Concession>>> blameByScenario() {
    LOG.log(DEBUG, "Searching for the limits that would have to give");
    return diagnosis.get();
  }

  /**
   * The cheapest plan with operators that hold their temperatures, without corrections. One pass
   * finds it, unless sources can still share the heat between them.
   */
  public Outcome baseline() {
    heat.stopCorrecting();
    return switches.run(() -> heat.tangent(0), this::heldBaseline);
  }

  private Outcome heldBaseline() {
    List<Equivalent> equivalents = heat.tangent(0);
    return hasDirections(equivalents) ? new TangentMethod(this).run() : once(equivalents);
  }

  private static boolean hasDirections(List<Equivalent> equivalents) {
    return equivalents.stream()
        .anyMatch(
            one ->
                IntStream.range(one.centre().length, one.size())
                    .anyMatch(j -> one.lower()[j] < one.upper()[j]));
  }

  /** Whether a subproblem on these equivalents holds only to first order. */
  boolean isFirstOrder(List<Equivalent> equivalents) {
    return hasDirections(equivalents) || !power.products().isEmpty();
  }

  /** The method {@code bgep-t}. */
  public Outcome tangent() {
    Outcome first =
        switches.run(
            () -> heat.tangent(SWITCHING_TOLERANCE),
            () ->
                correctedIfPossible(iterates() ? () -> new TangentMethod(this).run() : this::once));
    return first.verdict() == Verdict.SOLVED && iterates() && options.starts() > 1
        ? furtherStarts()
        : first;
  }

  /**
   * Each begins near the best plan so far. One that finds no plan, or a dearer one, is forgotten.
   */
  private Outcome furtherStarts() {
    best.holdSwitches();
    for (int start = 1; start < options.starts() && heat.leap(start); start++) {
      Status status = new TangentMethod(this).fromLeap();
      if (status == Status.TIME_LIMIT || status == Status.CANCELLED) {
        return end(status, "");
      }
    }
    return end(Status.OPTIMAL, "");
  }

  /** The methods {@code bgep-d} and {@code nmse-d}, which differ on the heat side only. */
  public Outcome alternating() {
    requireConvex();
    return switches.run(
        heat::project,
        () ->
            correctedIfPossible(
                iterates()
                    ? () -> new AlternatingMethod(this, options.accelerator().isPresent()).run()
                    : this::once));
  }

  /**
   * If the operators' corrections leave no plan at all, one that fails its replay is better than
   * none.
   */
  private Outcome correctedIfPossible(Supplier<Outcome> method) {
    Outcome outcome = method.get();
    if (outcome.plan().isPresent() || !heat.stopCorrecting()) {
      return outcome;
    }
    LOG.log(DEBUG, "No plan meets the heat operators' corrections; starting again without them");
    return method.get();
  }

  /** The centralized methods. {@code operators} are those of this run, with their models open. */
  public Outcome centralized(List<? extends CentralizedHeat> operators) {
    requireConvex();
    return switches.run(
        heat::project,
        () ->
            correctedIfPossible(
                () -> operators.isEmpty() ? once() : new CentralizedMethod(this, operators).run()));
  }

  /** Where a method stood when a heat operator was lost. It asks the operators nothing. */
  public Outcome bestSoFar() {
    return end(Status.CANCELLED, "");
  }

  private boolean iterates() {
    return (options.mode().variesFlow() && !heat.couplings().isEmpty())
        || !power.products().isEmpty();
  }

  private void requireConvex() {
    if (scenarios.size() > 1 && !heat.couplings().isEmpty()) {
      throw new InvalidCaseException(
          "Method %s cannot plan heat networks for several scenarios; use bgep-t"
              .formatted(options.method()));
    }
    scenarios.get(0).power().grid().conditions().commitments().keySet().stream()
        .findFirst()
        .filter(id -> !heat.couplings().isEmpty())
        .ifPresent(
            id -> {
              throw new InvalidCaseException(
                  "Unit %s may stop, and %s cannot commit units; use bgep-t"
                      .formatted(id, options.method()));
            });
    if (!power.products().isEmpty()) {
      throw new InvalidCaseException(
          "Unit %s depends on the supply temperature, which %s cannot handle; use bgep-t"
              .formatted(power.products().get(0).asset(), options.method()));
    }
  }

  /**
   * At fixed flows the problem is convex, and one projection solves it. Only corrections call for
   * another.
   */
  private Outcome once() {
    return once(heat.project());
  }

  private Outcome once(List<Equivalent> first) {
    for (int pass = 0; pass < MOST_CORRECTIONS; pass++) {
      Proposal proposal =
          subproblem.solve(pass == 0 ? first : heat.project(), PowerSubproblem.Request.exact(1));
      if (proposal.exists() && proposal.slack() > FEASIBLE) {
        proposal = subproblem.solve(heat.project(), PowerSubproblem.Request.exact(1e3));
        if (proposal.status() == Status.FAILED) {
          // Slack that must be used at so high a price can be beyond the solver's precision.
          proposal = subproblem.solve(heat.project(), PowerSubproblem.Request.exact(30));
        }
      }
      if (!proposal.exists() || proposal.slack() > FEASIBLE) {
        return end(proposal.exists() ? Status.INFEASIBLE : proposal.status(), proposal.message());
      }
      Feedback feedback = follow(proposal, proposal.duals());
      if (pass > 0) {
        record(2, proposal.cost(), feedback.worst(), false, Optional.empty());
      }
      if (feedback.worst() <= FEASIBLE) {
        return end(Status.OPTIMAL, "");
      }
    }
    return end(Status.ITERATION_LIMIT, "");
  }

  /**
   * The same as {@link #follow} for a proposal that was solved only roughly. If the heat operators
   * can carry it but the grid cannot, it is no plan yet.
   */
  Feedback followRough(Proposal proposal, double[] duals) {
    Feedback feedback = subproblem.follow(proposal);
    if (feedback.mismatch() <= FEASIBLE && subproblem.gridMiss(proposal) > EXACT) {
      return new Feedback(2 * FEASIBLE, feedback.correction());
    }
    consider(proposal, duals, feedback);
    return feedback;
  }

  /** Has the heat operators take a proposal's steps, and considers it for the plan. */
  Feedback follow(Proposal proposal, double[] duals) {
    Feedback feedback = subproblem.follow(proposal);
    consider(proposal, duals, feedback);
    return feedback;
  }

  /** Offers a proposal that the heat operators have followed as the plan. */
  void consider(Proposal proposal, double[] duals, Feedback feedback) {
    if (best.takes(proposal, duals, feedback)) {
      bestRound = rounds.size();
    }
  }

  int roundsSinceBest() {
    return rounds.size() - bestRound;
  }

  int roundsIn(int stage) {
    return (int) rounds.stream().filter(round -> round.stage() == stage).count();
  }

  void record(
      int stage, double cost, double violation, boolean restarted, Optional<ClosureGap> gap) {
    Round round = new Round(stage, roundsIn(stage) + 1, cost, violation, restarted, gap);
    rounds.add(round);
    LOG.log(
        DEBUG,
        () ->
            "Stage %s, round %s: cost %s, violation %s"
                .formatted(stage, round.number(), Text.number(cost, 9), Text.number(violation, 2)));
    options.progress().accept(round);
  }

  /** The outcome of a method that ended with {@code status}. */
  Outcome end(Status status, String message) {
    String reason = Outcome.reason(status, message, best.exists());
    LOG.log(DEBUG, () -> "The method ends: " + (reason.isEmpty() ? "it has converged" : reason));
    Verdict verdict =
        status == Status.OPTIMAL
            ? Verdict.SOLVED
            : status == Status.INFEASIBLE && !best.exists() ? Verdict.INFEASIBLE : Verdict.STOPPED;
    List<PowerPlan> plans =
        best.proposal()
            .map(plan -> IntStream.range(0, power.size()).mapToObj(s -> read(s, plan)).toList())
            .orElse(List.of());
    return new Outcome(
        verdict,
        reason,
        status == Status.FAILED,
        plans.stream().findFirst(),
        best.gap(),
        new Convergence(
            rounds,
            subproblem.work.seconds(),
            heat.work.seconds(),
            heat.prediction.seconds(),
            subproblem.gap()),
        plans);
  }

  private PowerPlan read(int scenario, Proposal plan) {
    PowerOperator owner = scenarios.get(scenario).power();
    return owner.settled(
        owner.head(time, power.read(scenario, plan.values(), best.duals())),
        power.bidsMw(plan.values()));
  }
}
