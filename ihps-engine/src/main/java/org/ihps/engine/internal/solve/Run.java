package org.ihps.engine.internal.solve;

import static java.lang.System.Logger.Level.DEBUG;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.coordination.BoundSearch;
import org.ihps.coordination.Coordinator;
import org.ihps.coordination.Outcome;
import org.ihps.coordination.Parties;
import org.ihps.coordination.PowerOperator;
import org.ihps.domain.Activity;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Risk;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.domain.boundary.HeatParty;
import org.ihps.domain.boundary.OperatorLostException;
import org.ihps.domain.power.ChpRegion;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.Convergence;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.HeatLed;
import org.ihps.domain.result.LowerBound;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Residual;
import org.ihps.domain.result.Verdict;
import org.ihps.engine.internal.solve.HeatSide.Causes;
import org.ihps.engine.internal.solve.HeatSide.Checked;
import org.ihps.engine.plugin.PluginSet;
import org.ihps.engine.plugin.SolverChoice;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;

/**
 * One solve, or one scenario of it: sets up both sides, lets a method coordinate them, and checks
 * what comes out.
 */
public final class Run {
  private static final System.Logger LOG = System.getLogger(Run.class.getName());

  private static final Convergence NO_ROUNDS = new Convergence(List.of(), 0, 0, 0);

  private final long startNanos = System.nanoTime();
  private final DispatchCase dispatchCase;
  private final DispatchOptions options;
  private final PluginSet plugins;
  private final Solver solver;
  private final SolveControl control;
  private final Method method;
  private final PowerOperator power;
  private final HeatSide heatSide;
  private final Set<String> solverNotes = new LinkedHashSet<>();

  /**
   * A run that reaches any remote networks through {@code remote}. Only the start of its horizon,
   * {@code kept}, is carried out.
   */
  public Run(
      PluginSet plugins,
      DispatchCase dispatchCase,
      TimeGrid kept,
      DispatchOptions options,
      HeatParty.Source remote,
      SolveControl control) {
    this.dispatchCase = dispatchCase;
    this.options = options;
    this.plugins = plugins;
    this.control = control;
    solver = noted(plugins.continuousSolver(options.solver()));
    method = Method.named(options.method());
    method.requireStarts(options.starts(), !dispatchCase.remote().isEmpty());
    dispatchCase.networks().forEach(network -> method.requireHandles(network, options.mode()));
    power = new PowerOperator(dispatchCase.grid(), plugins.allAssetKinds(), options.fidelity());
    heatSide =
        dispatchCase.remote().isEmpty()
            ? new LocalHeatSide(
                dispatchCase,
                new HeatSetup(dispatchCase, kept)
                    .operators(plugins, options, () -> solver, control))
            : new RemoteHeatSide(dispatchCase, options, remote);
  }

  /** Begins a solve, whose runs all share the control that is returned, and so one time limit. */
  public static SolveControl begin(DispatchCase dispatchCase, DispatchOptions options) {
    options.activity().accept(Activity.SETTING_UP);
    return SolveControl.unlimited()
        .withCancellation(options.cancelled())
        .withTimeLimit(
            Duration.ofNanos((long) (1e9 * dispatchCase.coordination().timeLimitSeconds())));
  }

  private Solver noted(SolverChoice choice) {
    choice.warning().ifPresent(solverNotes::add);
    return new Persistent(choice.solver(), plugins.solvers(), control, solverNotes::add);
  }

  List<? extends HeatOperator> operators() {
    return heatSide.operators();
  }

  private Coordinator coordinator(List<Parties> scenarios, Risk risk, DispatchOptions how) {
    return new Coordinator(
        scenarios,
        risk,
        dispatchCase.time(),
        dispatchCase.coordination(),
        how,
        solver,
        () -> noted(plugins.integerSolver(options.solver())),
        control);
  }

  /** Solves the case. */
  public DispatchResult result(boolean compares) {
    return together(List.of(this), List.of(1.0), Risk.NEUTRAL, compares).get(0);
  }

  /**
   * Solves the runs of some scenarios as one. Only a run that is alone may have remote networks.
   */
  static List<DispatchResult> together(
      List<Run> runs, List<Double> probabilities, Risk risk, boolean compares) {
    return runs.get(0).lead(runs, probabilities, risk, compares);
  }

  private static <T> List<T> each(List<Run> runs, BiFunction<Run, Integer, T> ofRunAndPlace) {
    return IntStream.range(0, runs.size())
        .mapToObj(s -> ofRunAndPlace.apply(runs.get(s), s))
        .toList();
  }

  private List<DispatchResult> lead(
      List<Run> runs, List<Double> probabilities, Risk risk, boolean compares) {
    LOG.log(
        DEBUG,
        () ->
            "Solving %s by %s in %s with %s"
                .formatted(
                    dispatchCase.name(), method.label(), options.mode().label(), solver.name()));
    List<Causes> shortfalls;
    try {
      shortfalls = each(runs, (run, s) -> run.heatSide.open());
    } catch (OperatorLostException e) {
      return List.of(lost(e, NO_ROUNDS));
    }
    if (!shortfalls.stream().allMatch(Causes::isEmpty)) {
      return each(
          runs,
          (run, s) ->
              run.withoutPlan(
                  Verdict.INFEASIBLE,
                  "Some demand cannot be carried at all",
                  shortfalls.get(s),
                  NO_ROUNDS));
    }
    Coordinator coordinator =
        coordinator(
            each(runs, (run, s) -> new Parties(run.power, run.operators(), probabilities.get(s))),
            risk,
            options);
    try {
      return coordinated(runs, coordinator, compares);
    } catch (OperatorLostException e) {
      Outcome best = coordinator.bestSoFar();
      return List.of(
          best.plan().isEmpty()
              ? lost(e, best.convergence())
              : withPlan(
                  RemoteHeatSide.unattested(best, gridResidual(best)),
                  e.getMessage()
                      + ". This is the best feasible plan so far; the heat side has not confirmed it",
                  Optional.empty(),
                  LowerBound.absent("A heat operator was lost"),
                  best));
    }
  }

  private DispatchResult lost(OperatorLostException e, Convergence convergence) {
    return withoutPlan(Verdict.STOPPED, String.valueOf(e.getMessage()), Causes.NONE, convergence);
  }

  private List<DispatchResult> coordinated(
      List<Run> runs, Coordinator coordinator, boolean compares) {
    options.activity().accept(Activity.ROUNDS);
    Outcome outcome = heatSide.run(method, coordinator);
    // On the edge of feasibility a solver often fails, or the rounds run out, so those may have a
    // cause too.
    boolean gaveUp =
        outcome.solverFailed()
            || outcome.convergence().roundsIn(1) >= dispatchCase.coordination().stage1Rounds();
    if (outcome.verdict() == Verdict.INFEASIBLE || (gaveUp && outcome.plan().isEmpty())) {
      options.activity().accept(Activity.CAUSE);
      Optional<List<List<Concession>>> ofGrid = coordinator.blameByScenario();
      List<Causes> causes = each(runs, (run, s) -> run.causes(ofGrid.map(all -> all.get(s))));
      boolean found = !causes.stream().allMatch(Causes::isEmpty);
      return each(
          runs, (run, s) -> run.explained(causes.get(s), ofGrid.isPresent(), found, outcome));
    }
    return each(runs, (run, s) -> run.ended(outcome.in(s), coordinator, compares));
  }

  private DispatchResult ended(Outcome outcome, Coordinator coordinator, boolean compares) {
    if (outcome.plan().isEmpty()) {
      return withoutPlan(
          outcome.verdict(),
          outcome.reason(),
          heatSide.endWithoutPlan(outcome.verdict(), false),
          outcome.convergence());
    }
    Supplier<Checked> checking = heatSide.endWith(outcome, gridResidual(outcome));
    Optional<Function<Plan, HeatLed>> heatLed =
        compares && !heatSide.operators().isEmpty() ? Optional.of(heatLed()) : Optional.empty();
    LowerBound bound = compares ? bound(outcome, coordinator) : LowerBound.NOT_SOUGHT;
    options.activity().accept(Activity.CHECK);
    Checked checked = checking.get();
    Plan plan = checked.plan();
    Optional<String> failure =
        PlanCheck.failure(plan.residual(), plan.replay(), options.fidelity())
            .or(checked::objection);
    String reason =
        Stream.concat(Stream.of(outcome.reason()), failure.stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(". "));
    return withPlan(plan, reason, heatLed.map(beside -> beside.apply(plan)), bound, outcome);
  }

  private LowerBound bound(Outcome outcome, Coordinator coordinator) {
    options.activity().accept(Activity.BOUND);
    BoundSearch search =
        new BoundSearch(
            coordinator,
            power.grid(),
            solver,
            () -> plugins.integerSolver(options.solver()).solver());
    return new Bounding(dispatchCase, options, control).of(outcome, operators(), search, seconds());
  }

  private Residual gridResidual(Outcome outcome) {
    List<Coupling.Point> points =
        heatSide.operators().stream()
            .flatMap(operator -> operator.coupling().points().stream())
            .toList();
    return power.check(dispatchCase.time(), points, outcome.plan().orElseThrow());
  }

  private Causes causes(Optional<List<Concession>> ofGrid) {
    Causes ofHeat = heatSide.endWithoutPlan(Verdict.INFEASIBLE, ofGrid.isPresent());
    return new Causes(
        Stream.concat(ofGrid.orElse(List.of()).stream(), ofHeat.named().stream()).toList(),
        ofHeat.withheld());
  }

  /** {@code found} tells whether the search for causes found any, here or in another scenario. */
  private DispatchResult explained(Causes all, boolean searched, boolean found, Outcome outcome) {
    if (!searched) {
      return withoutPlan(
          outcome.verdict(),
          outcome.reason()
              + ", and the search for the limits to blame did not finish"
              + (control.secondsLeft() > 0 ? "" : " within the time limit"),
          all,
          outcome.convergence());
    }
    if (!found) {
      return withoutPlan(
          Verdict.STOPPED,
          outcome.verdict() == Verdict.STOPPED
              ? outcome.reason()
              : "The method found no plan, though no limit would have to give noticeably; the case may be on the very edge of feasibility, or need another method",
          all,
          outcome.convergence());
    }
    return withoutPlan(
        Verdict.INFEASIBLE,
        outcome.verdict() == Verdict.STOPPED ? "No plan meets all limits" : outcome.reason(),
        all,
        outcome.convergence());
  }

  private DispatchResult withPlan(
      Plan plan, String reason, Optional<HeatLed> heatLed, LowerBound bound, Outcome outcome) {
    return new DispatchResult(
        dispatchCase,
        options,
        solver.name(),
        reason.isEmpty() ? Verdict.SOLVED : Verdict.STOPPED,
        reason,
        Optional.of(plan),
        List.of(),
        heatLed,
        outcome.convergence(),
        assumptions(IntervalNotes.turns(power.grid(), plan.power())),
        seconds(),
        bound);
  }

  private DispatchResult withoutPlan(
      Verdict verdict, String reason, Causes causes, Convergence convergence) {
    return new DispatchResult(
        dispatchCase,
        options,
        solver.name(),
        verdict,
        Stream.concat(Stream.of(reason), causes.withheld().stream())
            .collect(Collectors.joining(". ")),
        Optional.empty(),
        causes.named(),
        Optional.empty(),
        convergence,
        assumptions(IntervalNotes.withoutPlan(power.grid(), dispatchCase.time())),
        seconds());
  }

  private List<String> assumptions(Stream<String> notes) {
    return Stream.of(
            dispatchCase.assumptions().stream(),
            solverNotes.stream(),
            ChpRegion.warnings(dispatchCase.grid()).stream(),
            heatSide.notices().stream(),
            IntervalNotes.peaks(dispatchCase),
            notes)
        .flatMap(part -> part)
        .toList();
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /**
   * The grid, like the pipes, starts afresh. An operator that is lost by now costs only this
   * comparison.
   */
  private Function<Plan, HeatLed> heatLed() {
    HeatLed missing = new HeatLed(Verdict.STOPPED, OptionalDouble.empty(), OptionalDouble.empty());
    if (control.stop().isPresent()) {
      return plan -> missing;
    }
    options.activity().accept(Activity.BASELINE);
    LOG.log(DEBUG, "Dispatching the grid under heat-led operation, for comparison");
    PowerOperator fresh =
        new PowerOperator(power.grid().startingFrom(Map.of()), power.kinds(), power.fidelity());
    try {
      Baseline baseline =
          heatSide.heatLed(
              led ->
                  coordinator(
                          List.of(new Parties(fresh, led, 1)),
                          Risk.NEUTRAL,
                          options.withProgress(round -> {}).withActivity(next -> {}))
                      .baseline());
      return plan -> baseline.beside(plan, power.grid(), dispatchCase.time());
    } catch (OperatorLostException e) {
      return plan -> missing;
    }
  }
}
