package org.ihps.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihps.bernstein.Trajectory;
import org.ihps.coordination.internal.Coordinator;
import org.ihps.coordination.internal.Outcome;
import org.ihps.coordination.internal.power.PowerCheck;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Mode;
import org.ihps.domain.boundary.Accelerator;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.heat.Operation;
import org.ihps.domain.internal.Maps;
import org.ihps.domain.internal.ResidualTally;
import org.ihps.domain.internal.Text;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.Conditions;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.HeatShedding;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.Convergence;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.HeatLed;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Residual;
import org.ihps.domain.result.Verdict;
import org.ihps.equivalent.internal.NetworkOperator;
import org.ihps.equivalent.internal.network.HeatModel;
import org.ihps.equivalent.internal.network.NetworkModel;
import org.ihps.equivalent.internal.projection.Blame;
import org.ihps.equivalent.internal.replay.Replays;
import org.ihps.equivalent.internal.sweep.Controls;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;

/** One solve: sets up both sides, lets a method coordinate them, and checks what comes out. */
final class Run {
  /** The largest scaled residual of a plan that is called solved. */
  private static final double RESIDUAL_LIMIT = 1e-6;

  private final long startNanos = System.nanoTime();
  private final DispatchCase study;
  private final DispatchOptions options;
  private final Solver solver;
  private final SolveControl control;
  private final Method method;
  private final HeatModel heatModel;
  private final Optional<Accelerator> accelerator;
  private final List<NetworkOperator> operators;

  Run(Extensions extensions, DispatchCase study, DispatchOptions options) {
    this.study = study;
    this.options = options;
    solver = extensions.solver(options.solver());
    control =
        SolveControl.unlimited()
            .withCancellation(options.cancelled())
            .withTimeLimit(
                Duration.ofNanos((long) (1e9 * study.coordination().timeLimitSeconds())));
    method = Method.named(options.method());
    heatModel = extensions.heatModel(method.heatModel(study.pipes().model()));
    accelerator = options.accelerator().map(extensions::accelerator);
    operators =
        study.networks().stream()
            .map(network -> operator(network, options.mode(), Controls::initial))
            .toList();
  }

  private NetworkOperator operator(
      HeatNetwork network, Mode mode, Function<NetworkModel, Controls> start) {
    NetworkModel model =
        new NetworkModel(study.time(), study.pipes(), network, mode, options.fidelity(), heatModel);
    return new NetworkOperator(
        network,
        model,
        start.apply(model),
        solver,
        control,
        () -> accelerator.orElseThrow().start(study.coordination().anderson()));
  }

  private Coordinator coordinator(Grid grid, List<NetworkOperator> heat, DispatchOptions how) {
    return new Coordinator(grid, study.time(), study.coordination(), heat, how, solver, control);
  }

  DispatchResult result() {

    List<Concession> shortfalls =
        operators.stream()
            .flatMap(operator -> Blame.shortfalls(operator.model()).stream())
            .toList();
    if (!shortfalls.isEmpty()) {
      return withoutPlan(
          Verdict.INFEASIBLE,
          "Some demand cannot be carried at all",
          shortfalls,
          new Convergence(List.of(), 0, 0, 0));
    }
    Coordinator coordinator = coordinator(study.grid(), operators, options);
    Outcome outcome = method.run(coordinator, operators);
    if (outcome.verdict() == Verdict.INFEASIBLE) {
      return explained(coordinator.blame(), outcome);
    }
    if (outcome.plan().isEmpty()) {
      return withoutPlan(outcome.verdict(), outcome.reason(), List.of(), outcome.convergence());
    }
    Plan plan = checked(outcome.plan().get(), outcome.closureGap());
    String reason =
        Stream.concat(Stream.of(outcome.reason()), failure(plan).stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(". "));
    Optional<HeatLed> heatLed = operators.isEmpty() ? Optional.empty() : Optional.of(heatLed());
    return new DispatchResult(
        study,
        options,
        solver.name(),
        reason.isEmpty() ? Verdict.SOLVED : Verdict.STOPPED,
        reason,
        Optional.of(plan),
        List.of(),
        heatLed,
        outcome.convergence(),
        assumptions(),
        seconds());
  }

  private DispatchResult explained(Optional<List<Concession>> ofGrid, Outcome outcome) {
    if (ofGrid.isEmpty()) {
      return withoutPlan(
          Verdict.INFEASIBLE,
          outcome.reason() + ", and the search for the limits to blame did not finish",
          List.of(),
          outcome.convergence());
    }
    List<Concession> all = new ArrayList<>(ofGrid.get());
    operators.forEach(operator -> all.addAll(operator.concessions()));
    if (all.isEmpty()) {
      return withoutPlan(
          Verdict.STOPPED,
          "The method found no plan, though no limit would have to give noticeably; the case may be on the very edge of feasibility, or need another method",
          all,
          outcome.convergence());
    }
    return withoutPlan(Verdict.INFEASIBLE, outcome.reason(), all, outcome.convergence());
  }

  private DispatchResult withoutPlan(
      Verdict verdict, String reason, List<Concession> concessions, Convergence convergence) {
    return new DispatchResult(
        study,
        options,
        solver.name(),
        verdict,
        reason,
        Optional.empty(),
        concessions,
        Optional.empty(),
        convergence,
        assumptions(),
        seconds());
  }

  private List<String> assumptions() {
    return Stream.concat(
            study.assumptions().stream(),
            operators.stream().flatMap(operator -> operator.model().notices().stream()))
        .toList();
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Why a plan cannot be called solved, if so. */
  private Optional<String> failure(Plan plan) {
    if (!(plan.residual().scaled() <= RESIDUAL_LIMIT)) {
      return Optional.of(
          "The plan failed its check: it misses the "
              + plan.residual().where()
              + " by "
              + Text.number(plan.residual().scaled(), 2)
              + " (scaled)");
    }
    return options.fidelity() == Fidelity.CHECKED && !plan.replay().passes()
        ? Optional.of("The plan does not hold in the real pipes: see its replay. Shorter intervals may help")
        : Optional.empty();
  }

  /**
   * Heat-led operation has no say in its rates or in what it leaves in the pipes, so neither is
   * held against it. It starts from its own steady state, whatever is carried over.
   */
  private HeatLed heatLed() {
    OptionalDouble free = OptionalDouble.of(Double.POSITIVE_INFINITY);
    List<NetworkOperator> led = new ArrayList<>();
    for (HeatNetwork network : study.networks()) {
      led.add(
          operator(
              network.with(
                  new Operation(
                      network.operation().start(),
                      Operation.End.FREE,
                      free,
                      free,
                      network.operation().mayShed(),
                      Optional.empty())),
              Mode.VF_CT,
              Controls::followingDemand));
    }
    Conditions now = study.grid().conditions();
    Grid fresh =
        study
            .grid()
            .with(new Conditions(now.availability(), now.emissions(), now.co2PerT(), Map.of()));
    Outcome outcome = coordinator(fresh, led, options.withProgress(round -> {})).atFixedFlows();
    return new HeatLed(
        outcome.verdict(),
        outcome.plan().stream().mapToDouble(PowerPlan::totalCost).findAny(),
        outcome.plan().stream().mapToDouble(PowerPlan::curtailmentMwh).findAny());
  }

  private Plan checked(PowerPlan power, ClosureGap gap) {
    List<Coupling.Point> points =
        operators.stream().flatMap(operator -> operator.coupling().points().stream()).toList();
    Residual residual =
        PowerCheck.of(study.grid(), study.time(), options.fidelity(), points, power);
    List<HeatPlan> heat = new ArrayList<>();
    for (NetworkOperator operator : operators) {
      HeatPlan plan = operator.plan();
      heat.add(plan);
      residual = residual.worse(operator.check(plan)).worse(agreement(power, plan));
    }
    return new Plan(
        power, heat, gap, residual, Replays.ofPlans(study.networks(), study.time(), heat));
  }

  /** Whether the two sides mean the same heat and pump power. */
  private Residual agreement(PowerPlan power, HeatPlan heat) {
    ResidualTally tally = new ResidualTally();
    for (Asset asset : study.grid().assets()) {
      if (asset instanceof HeatShedding cut && heat.sources().containsKey(cut.source())) {
        Trajectory paid = Maps.at(power.assets(), cut.id()).heatMw();
        IntStream.range(0, study.time().size())
            .forEach(
                i ->
                    tally.equal(
                        paid.coefficient(i),
                        heat.shedMw().coefficient(i),
                        "demand cut by",
                        cut.id()));
      }
    }
    heat.sources()
        .forEach(
            (id, source) -> {
              for (int i = 0; i < study.time().size(); i++) {
                double made = 0;
                for (Asset asset : study.grid().assets()) {
                  if (asset.heatSource().filter(id::equals).isPresent()) {
                    made += Maps.at(power.assets(), asset.id()).heatMw().coefficient(i);
                  }
                }
                double size = Math.max(1, source.heatMw().integral() / study.time().hours());
                tally.note(
                    Math.abs(made - source.heatMw().coefficient(i)) / size,
                    "heat balance at source",
                    id);
                tally.note(
                    Math.abs(
                            Maps.at(power.pumpMw(), id).coefficient(i)
                                - source.pumpMw().coefficient(i))
                        / size,
                    "power of the pump at source",
                    id);
              }
            });
    return tally.worst();
  }
}
