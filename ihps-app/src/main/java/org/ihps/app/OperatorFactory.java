package org.ihps.app;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ihps.bernstein.TimeGrid;
import org.ihps.domain.AndersonSettings;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.domain.PipeResolution;
import org.ihps.domain.boundary.Accelerator;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.Operation;
import org.ihps.equivalent.internal.NetworkOperator;
import org.ihps.equivalent.internal.network.HeatModel;
import org.ihps.equivalent.internal.network.NetworkModel;
import org.ihps.equivalent.internal.sweep.Controls;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;

/** Sets up heat operators, for a run in one process or for a served one. */
final class OperatorFactory {
  private final TimeGrid time;
  private final TimeGrid kept;
  private final PipeResolution pipes;
  private final DispatchOptions options;
  private final Solver solver;
  private final SolveControl control;
  private final Method method;
  private final HeatModel heatModel;
  private final Supplier<Accelerator.Predictor> predictors;

  OperatorFactory(
      Extensions extensions,
      TimeGrid time,
      TimeGrid kept,
      PipeResolution pipes,
      AndersonSettings anderson,
      DispatchOptions options,
      Solver solver,
      SolveControl control) {
    this.time = time;
    this.kept = kept;
    this.pipes = pipes;
    this.options = options;
    this.solver = solver;
    this.control = control;
    method = Method.named(options.method());
    heatModel = extensions.heatModel(method.heatModel(pipes.model()));
    Optional<Accelerator> accelerator = options.accelerator().map(extensions::accelerator);
    predictors = () -> accelerator.orElseThrow().start(anderson);
  }

  /** The operator that a method coordinates with. */
  NetworkOperator planning(HeatNetwork network) {
    NetworkOperator operator = operator(network, options.mode(), Controls::initial);
    if (method == Method.NMSE_D && options.mode().variesFlow()) {
      operator.useSurrogate();
    }
    return operator;
  }

  /**
   * Heat-led operation has no say in its rates or in what it leaves in the pipes, so neither is
   * held against it. It starts from its own steady state, whatever is carried over.
   */
  NetworkOperator heatLed(HeatNetwork network) {
    OptionalDouble free = OptionalDouble.of(Double.POSITIVE_INFINITY);
    Operation led =
        new Operation(
            network.operation().start(),
            Operation.End.FREE,
            free,
            free,
            network.operation().mayShed(),
            Optional.empty());
    return operator(network.with(led), Mode.VF_CT, Controls::followingDemand);
  }

  private NetworkOperator operator(
      HeatNetwork network, Mode mode, Function<NetworkModel, Controls> start) {
    NetworkModel model =
        new NetworkModel(time, kept, pipes, network, mode, options.fidelity(), heatModel);
    return new NetworkOperator(network, model, start.apply(model), solver, control, predictors);
  }
}
