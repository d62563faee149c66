package org.ihps.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihps.coordination.internal.Coordinator;
import org.ihps.coordination.internal.Outcome;
import org.ihps.coordination.internal.power.PowerCheck;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.boundary.Accelerator;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.internal.Maps;
import org.ihps.domain.internal.ResidualTally;
import org.ihps.domain.internal.Text;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Residual;
import org.ihps.domain.result.Verdict;
import org.ihps.equivalent.internal.HeatCheck;
import org.ihps.equivalent.internal.NetworkOperator;
import org.ihps.equivalent.internal.network.NetworkModel;
import org.ihps.equivalent.internal.replay.Replays;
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
  private final List<NetworkOperator> operators = new ArrayList<>();

  Run(Extensions extensions, DispatchCase study, DispatchOptions options) {
    this.study = study;
    this.options = options;
    solver = extensions.solver(options.solver());
    control =
        SolveControl.unlimited()
            .withCancellation(options.cancelled())
            .withTimeLimit(
                Duration.ofNanos((long) (1e9 * study.coordination().timeLimitSeconds())));
    PipeModel pipeModel = extensions.pipeModel(study.pipes().model());
    Optional<Accelerator> accelerator = options.accelerator().map(extensions::accelerator);
    for (HeatNetwork network : study.networks()) {
      NetworkModel model =
          new NetworkModel(study, network, options.mode(), options.fidelity(), pipeModel);
      operators.add(
          new NetworkOperator(
              network,
              model,
              solver,
              control,
              () -> accelerator.orElseThrow().start(study.coordination().anderson())));
    }
  }

  DispatchResult result() {
    Coordinator coordinator =
        new Coordinator(
            study.grid(), study.time(), study.coordination(), operators, options, solver, control);
    Outcome outcome =
        switch (options.method()) {
          case "bgep-t" -> coordinator.tangent();
          case "bgep-d" -> coordinator.alternating();
          default ->
              throw new InvalidCaseException(
                  "There is no method named " + options.method() + "; there are: bgep-t, bgep-d");
        };
    Optional<Plan> plan = outcome.plan().map(power -> checked(power, outcome.closureGap()));
    Verdict verdict = outcome.verdict();
    String reason = outcome.reason();
    if (plan.isPresent() && !(plan.get().residual().scaled() <= RESIDUAL_LIMIT)) {
      verdict = Verdict.STOPPED;
      reason =
          "The plan failed its check: it misses the "
              + plan.get().residual().where()
              + " by "
              + Text.number(plan.get().residual().scaled(), 2)
              + " (scaled)";
    }
    return new DispatchResult(
        study,
        options,
        solver.name(),
        verdict,
        reason,
        plan,
        outcome.convergence(),
        study.assumptions(),
        (System.nanoTime() - startNanos) / 1e9);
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
      residual = residual.worse(HeatCheck.of(operator.model(), plan)).worse(agreement(power, plan));
    }
    return new Plan(
        power, heat, gap, residual, Replays.ofPlans(study.networks(), study.time(), heat));
  }

  /** Whether the two sides mean the same heat and pump power. */
  private Residual agreement(PowerPlan power, HeatPlan heat) {
    ResidualTally tally = new ResidualTally();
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
