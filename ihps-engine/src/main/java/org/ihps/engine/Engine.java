package org.ihps.engine;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ihps.bernstein.TimeGrid;
import org.ihps.coordination.ControlRoom;
import org.ihps.domain.CarriedState;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.HeatCase;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Require;
import org.ihps.domain.Risk;
import org.ihps.domain.boundary.HeatParty;
import org.ihps.domain.boundary.Terms;
import org.ihps.domain.heat.HeatSchedule;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Realised;
import org.ihps.domain.result.Reality;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.ScenarioResult;
import org.ihps.domain.result.Window;
import org.ihps.domain.scenario.ScenarioSet;
import org.ihps.domain.support.Text;
import org.ihps.engine.internal.solve.ContinuousFallback;
import org.ihps.engine.internal.solve.Persistent;
import org.ihps.engine.internal.solve.Run;
import org.ihps.engine.internal.solve.TwoStage;
import org.ihps.engine.internal.window.CarryOut;
import org.ihps.engine.internal.window.Windows;
import org.ihps.engine.plugin.PluginFailedException;
import org.ihps.engine.plugin.PluginSet;
import org.ihps.engine.plugin.SolveInterceptor;
import org.ihps.engine.roll.RollSpan;
import org.ihps.engine.roll.WindowListener;
import org.ihps.engine.study.Attempt;
import org.ihps.engine.study.ComparisonRuns;
import org.ihps.engine.study.ForecastSampler;
import org.ihps.engine.study.Scenarios;
import org.ihps.simulation.Replays;
import org.ihps.solver.SolveControl;

/**
 * Solves dispatch cases. An engine keeps no state between calls, touches no file, prints nothing,
 * and may be used by several threads at once.
 */
public final class Engine {
  private static final System.Logger LOG = System.getLogger(Engine.class.getName());

  private final PluginSet plugins;

  /** An engine with exactly these plugins. */
  public Engine(PluginSet plugins) {
    this.plugins = plugins;
  }

  /** An engine with the plugins on the classpath of IHPS. */
  public static Engine create() {
    return create(Engine.class.getClassLoader());
  }

  /** An engine with the plugins that {@code loader} sees. */
  public static Engine create(ClassLoader loader) {
    return new Engine(PluginSet.discover(loader));
  }

  /** Begins an engine with the built-in models and with given plugins. It looks for no others. */
  public static EngineBuilder builder() {
    return new EngineBuilder();
  }

  /** The plugins at hand. */
  public PluginSet plugins() {
    return plugins;
  }

  /**
   * This engine, with each program that its solver is given passing through {@code interceptor}.
   */
  public Engine intercepting(SolveInterceptor interceptor) {
    return new Engine(plugins.intercepting(interceptor));
  }

  /** Looks for what would stop a solve before its first round. No solver is called. */
  public CaseInspection inspect(DispatchCase dispatchCase, DispatchOptions options) {
    return CaseInspection.of(plugins, dispatchCase, options);
  }

  /**
   * Schedules a case, and checks the plan. That it has no plan is a result, not an exception.
   *
   * @throws InvalidCaseException if the case cannot be solved as written, or names a method or
   *     plugin that is not there
   * @throws PluginFailedException if the solver throws
   */
  public DispatchResult solve(DispatchCase dispatchCase, DispatchOptions options) {
    return solve(dispatchCase, options, Engine::unreachable);
  }

  /**
   * Schedules a grid with the operators of its remote networks. If one is lost, the result is the
   * best feasible plan so far.
   *
   * @throws InvalidCaseException as {@link #solve(DispatchCase, DispatchOptions)} does, or if an
   *     operator refuses the run
   */
  public DispatchResult solve(
      DispatchCase dispatchCase, DispatchOptions options, HeatParty.Source operators) {
    SolveControl control = Run.begin(dispatchCase, options);
    return ContinuousFallback.solve(
        dispatchCase,
        control,
        version ->
            new Run(plugins, version, version.time(), options, operators, control).result(true));
  }

  /**
   * Makes one plan for several scenarios, and checks it in each. They share the commitment, the
   * supply temperatures and the markets' bids; all else adapts to the scenario.
   *
   * @throws InvalidCaseException as {@link #solve(DispatchCase, DispatchOptions)} does, or if there
   *     are heat networks and the method is not {@code bgep-t}
   */
  public ScenarioResult solve(ScenarioSet scenarios, Risk risk, DispatchOptions options) {
    SolveControl control = Run.begin(scenarios.members().get(0).dispatchCase(), options);
    return TwoStage.solve(
        scenarios,
        risk,
        control,
        one -> new Run(plugins, one, one.time(), options, Engine::unreachable, control));
  }

  private static HeatParty unreachable(Terms terms) {
    throw new InvalidCaseException(
        "Network %s is remote, and only a solve that is given its operator's address can reach it"
            .formatted(terms.network().id()));
  }

  /**
   * The other end of such a solve.
   *
   * @param solver the solver of the heat subproblem; empty for the default one
   * @param sensitivities whether to send flow directions, which {@code bgep-t} needs to move the
   *     flows
   * @throws InvalidCaseException if the network cannot be set up as written
   */
  public OperatorService heatService(
      HeatCase heatCase, Optional<String> solver, boolean sensitivities) {
    return new OperatorService(plugins, heatCase, solver, sensitivities);
  }

  /**
   * Follows the water of any schedule exactly, over the case's horizon. The pipes start in the
   * state that belongs to the schedule's first instant.
   *
   * @throws InvalidCaseException if the schedule lacks something, or does not balance
   */
  public Replay simulate(DispatchCase dispatchCase, HeatSchedule schedule) {
    return Replays.ofSchedule(dispatchCase.networks(), dispatchCase.time(), schedule);
  }

  /**
   * One step of a rolling horizon: plans {@code stepHours} and a look-ahead, and returns the first
   * part with the state after it. The case's series must reach to the end of the look-ahead. At
   * constant flow, a load that names no nominal flow keeps that of the state. A single step does
   * not know where the run ends, so the stores' final levels are due at the end of its look-ahead.
   *
   * @param state where the last step ended; empty to begin at hour 0
   * @throws InvalidCaseException if the state does not fit the case, or the series are too short
   */
  public Window roll(
      DispatchCase dispatchCase,
      DispatchOptions options,
      Optional<CarriedState> state,
      double stepHours,
      double lookAheadHours) {
    return window(
        Windows.continuing(dispatchCase, state, options.mode()),
        options,
        state,
        stepHours,
        lookAheadHours,
        stepHours + lookAheadHours);
  }

  /**
   * Plans the windows of a span, each from where the last one ended, until one has no plan. The
   * stores' final levels are due at the end of the span.
   */
  public <E extends Exception> void roll(RollSpan span, WindowListener<E> listener) throws E {
    resume(span, 0, span.start(), listener);
  }

  /**
   * The same for a span whose first {@code done} windows have ended in {@code state}.
   *
   * @throws InvalidCaseException if the state does not lie where those windows end
   */
  public <E extends Exception> void resume(
      RollSpan span, int done, Optional<CarriedState> state, WindowListener<E> listener) throws E {
    if (!span.isAfter(done, state)) {
      throw new InvalidCaseException(
          "The state is not at hour %s, where window %s of the span ends"
              .formatted(Text.number(span.hourAfter(done)), done));
    }
    Optional<CarriedState> from = state;
    for (int number = done + 1; number <= span.windows(); number++) {
      Window window = window(span, number, span.dispatchCase(), span.options(), from);
      listener.solved(number, window);
      from = window.next();
      if (from.isEmpty()) {
        return;
      }
    }
  }

  /**
   * Carries a plan's set points and commitment out on the actual case, over that case's horizon, by
   * the rule of {@link ActualRoll}.
   *
   * @param actual it has the ids and the intervals of the planned case, and a substation at every
   *     load
   * @param bidsMw by market, the import that was bid for each interval
   */
  public Realised carryOut(DispatchCase actual, Plan plan, Map<String, double[]> bidsMw) {
    return carryOut(actual, plan, bidsMw, DispatchOptions.defaults(), Reality.USUAL_UNMET_PER_MWH);
  }

  Realised carryOut(
      DispatchCase actual,
      Plan plan,
      Map<String, double[]> bidsMw,
      DispatchOptions options,
      double unmetPerMwh) {
    ControlRoom room =
        new ControlRoom(
            plugins.allAssetKinds(),
            Persistent.of(plugins, options.solver()),
            SolveControl.unlimited());
    return CarryOut.of(actual, plan, bidsMw, room, unmetPerMwh);
  }

  /**
   * A window of a span, planned on {@code known}. The stores' final levels are due at the span's
   * end.
   */
  Window window(
      RollSpan span,
      int number,
      DispatchCase known,
      DispatchOptions options,
      Optional<CarriedState> state) {
    return window(
        known,
        options,
        state,
        span.stepHours(number),
        span.lookAheadHours(number),
        span.hourAfter(Integer.MAX_VALUE) - span.hourAfter(number - 1));
  }

  private Window window(
      DispatchCase dispatchCase,
      DispatchOptions options,
      Optional<CarriedState> state,
      double stepHours,
      double lookAheadHours,
      double storesDueHour) {
    Require.notNegative("A rolling horizon", "look-ahead", lookAheadHours);
    TimeGrid head = Windows.grid(dispatchCase.time(), stepHours, "step");
    TimeGrid time =
        Windows.grid(dispatchCase.time(), stepHours + lookAheadHours, "step with its look-ahead");
    double hour = state.map(CarriedState::hour).orElse(0.0);
    LOG.log(
        DEBUG,
        () ->
            "The window from hour %s plans %s h and keeps %s h"
                .formatted(Text.number(hour), Text.number(time.hours()), Text.number(stepHours)));
    SolveControl control = Run.begin(dispatchCase, options);
    DispatchResult whole =
        ContinuousFallback.solve(
            Windows.of(dispatchCase, state, time, storesDueHour),
            control,
            version ->
                new Run(
                        plugins,
                        version,
                        version.time().withIntervals(head.intervals()),
                        options,
                        Engine::unreachable,
                        control)
                    .result(false));
    return Windows.cut(
        whole, plugins.allAssetKinds(), hour, whole.study().time().withIntervals(head.intervals()));
  }

  /**
   * Solves a case in several ways, one after the other. A run that is refused or breaks down does
   * not end the comparison.
   *
   * @param runs such as those of {@link ComparisonRuns#of}
   * @param starting hears of each run before it begins
   * @param finished hears what became of it
   */
  public void compare(
      DispatchCase dispatchCase,
      List<DispatchOptions> runs,
      Consumer<DispatchOptions> starting,
      Consumer<Attempt> finished) {
    for (DispatchOptions options : runs) {
      starting.accept(options);
      finished.accept(Attempt.of(options, () -> solve(dispatchCase, options)));
    }
  }

  /**
   * Solves scenarios on several threads. One that is refused or breaks down does not end the study.
   *
   * @param scenarios by name; each case is made on the thread that solves it, for example by a
   *     {@link ForecastSampler}
   * @param threads how many are under way at once
   */
  public <E extends Exception> void study(
      Map<String, Supplier<DispatchCase>> scenarios,
      DispatchOptions options,
      int threads,
      Scenarios.Listener<Attempt, E> listener)
      throws E, InterruptedException {
    Scenarios.run(
        scenarios,
        threads,
        scenario -> Attempt.of(options, () -> solve(scenario.get(), options)),
        error -> new Attempt(options, Optional.empty(), Optional.of(error)),
        listener);
  }
}
