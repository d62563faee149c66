package org.ihps.equivalent;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.Row;
import org.ihps.domain.central.CentralizedHeat;
import org.ihps.domain.central.Equations;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.Residual;
import org.ihps.equivalent.internal.HeatCheck;
import org.ihps.equivalent.internal.network.Leap;
import org.ihps.equivalent.internal.network.NetworkModel;
import org.ihps.equivalent.internal.projection.CarriedAllowances;
import org.ihps.equivalent.internal.projection.Closure;
import org.ihps.equivalent.internal.projection.FlowPrediction;
import org.ihps.equivalent.internal.projection.FullSpace;
import org.ihps.equivalent.internal.projection.HeatPlans;
import org.ihps.equivalent.internal.projection.HeatSubproblem;
import org.ihps.equivalent.internal.projection.Infeasibility;
import org.ihps.equivalent.internal.projection.OperatingPoint;
import org.ihps.equivalent.internal.projection.Surrogate;
import org.ihps.equivalent.internal.sweep.Controls;
import org.ihps.equivalent.internal.sweep.Sweep;
import org.ihps.solver.Solver;
import org.jspecify.annotations.Nullable;

/** The operator of the paper, which dictates the flow of every load. */
final class NetworkOperator implements LocalOperator, CentralizedHeat {
  private final HeatNetwork network;
  private final NetworkModel model;
  private final OperatorSettings settings;
  private final OperatingPoint point;

  /** Whether the flows only follow the demand, so that it offers no flow directions. */
  private final boolean heatLed;

  /** The model of the heat subproblem: the same, except in {@code nmse-d}. */
  private final NetworkModel own;

  private @Nullable FullSpace fullSpace;
  private @Nullable FlowPrediction prediction;
  private Controls roundStart;
  private Controls restart;
  private Controls kept;

  /**
   * The operator of {@code network}, which {@code model} was made from. It begins at {@code start}.
   */
  NetworkOperator(
      HeatNetwork network,
      NetworkModel model,
      NetworkModel own,
      Controls start,
      OperatorSettings settings,
      boolean heatLed) {
    this.heatLed = heatLed;
    this.network = network;
    this.model = model;
    this.own = own;
    this.settings = settings;
    kept = CarriedAllowances.allowedFor(model, start);
    roundStart = kept;
    restart = kept;
    point = new OperatingPoint(model, kept);
  }

  @Override
  public HeatPlan plan() {
    return HeatPlans.of(network, model, kept);
  }

  @Override
  public Residual check(HeatPlan plan) {
    return HeatCheck.of(model, plan, kept.corrections().largestAllowanceK());
  }

  @Override
  public List<Concession> shortfalls() {
    return Infeasibility.shortfalls(model);
  }

  @Override
  public List<String> notices() {
    return model.notices();
  }

  @Override
  public Coupling coupling() {
    return model.coupling();
  }

  @Override
  public Equivalent project() {
    return point.project(false, 0, 0);
  }

  @Override
  public Equivalent tangent(double tolerance) {
    return point.project(!heatLed, tolerance, 0);
  }

  @Override
  public List<Row> cuts(double[] step, double tolerance) {
    return point.cuts(step, tolerance);
  }

  @Override
  public Feedback follow(double[] step) {
    roundStart = point.controls();
    return point.follow(step);
  }

  @Override
  public boolean stopCorrecting() {
    return point.stopCorrecting();
  }

  @Override
  public void concentrate() {
    point.moveTo(
        point.controls().with(Infeasibility.reweighted(Sweep.states(model, point.controls()))));
  }

  @Override
  public List<Concession> concessions() {
    return Infeasibility.concessions(model, Sweep.states(model, point.controls()));
  }

  @Override
  public boolean approach() {
    roundStart = point.controls();
    Solver solver = settings.solver().get();
    return own == model
        ? HeatSubproblem.solve(model, point, point.asked(), true, solver, settings.control())
        : Surrogate.approach(model, own, point, solver, settings.control());
  }

  @Override
  public int[] addEquations(Equations program) {
    fullSpace = new FullSpace(model, point.controls(), program);
    return fullSpace.boundary();
  }

  @Override
  public Feedback adopt(double[] values) {
    FullSpace space = Objects.requireNonNull(fullSpace, "A solution needs its equations first");
    return point.arrive(
        space.controls(values),
        Arrays.stream(space.boundary()).mapToDouble(variable -> values[variable]).toArray());
  }

  @Override
  public boolean predict() {
    Sweep update = Sweep.states(model, point.controls());
    if (prediction == null) {
      prediction =
          new FlowPrediction(model, settings.predictors().get(), Sweep.states(model, roundStart));
    }
    Optional<Controls> next = prediction.next(update);
    restart = update.controls();
    next.ifPresent(point::moveTo);
    return next.isPresent();
  }

  @Override
  public void undo() {
    point.undo();
  }

  @Override
  public void restart() {
    point.moveTo(restart);
    prediction = null;
  }

  @Override
  public ClosureGap closureGap() {
    return Closure.of(model, Sweep.states(own, point.controls()));
  }

  @Override
  public boolean leap(long seed) {
    if (!model.mode().variesFlow()) {
      return false;
    }
    point.moveTo(
        kept.after(new Leap(model.time(), seed), model).with(point.controls().corrections()));
    return true;
  }

  @Override
  public void keep() {
    kept = point.followed();
  }
}
