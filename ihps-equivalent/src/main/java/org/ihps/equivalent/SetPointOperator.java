package org.ihps.equivalent;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.Row;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.Residual;
import org.ihps.equivalent.internal.setpoint.SetPointBoundary;
import org.ihps.equivalent.internal.setpoint.SetPointModel;
import org.ihps.equivalent.internal.setpoint.StoreRelaxation;

/**
 * The operator of a network of substations, which decides only its sources' set points. Its model
 * is the replay, so it has nothing to correct; asked to stop correcting, it makes a more cautious
 * start.
 */
final class SetPointOperator implements LocalOperator {
  private final SetPointModel model;
  private final SetPointBoundary boundary;

  SetPointOperator(SetPointModel model) {
    this.model = model;
    boundary = new SetPointBoundary(model);
  }

  @Override
  public Coupling coupling() {
    return boundary.coupling();
  }

  @Override
  public Equivalent project() {
    return boundary.project();
  }

  @Override
  public Equivalent tangent(double tolerance) {
    return boundary.tangent(tolerance);
  }

  @Override
  public List<Row> cuts(double[] step, double tolerance) {
    return boundary.cuts(step, tolerance);
  }

  @Override
  public Feedback follow(double[] step) {
    return boundary.follow(step);
  }

  @Override
  public void undo() {
    boundary.undo();
  }

  @Override
  public void keep() {
    boundary.keep();
  }

  @Override
  public boolean leap(long seed) {
    boundary.leap(seed);
    return true;
  }

  @Override
  public void concentrate() {
    boundary.concentrate();
  }

  @Override
  public HeatPlan plan() {
    return boundary.plan();
  }

  @Override
  public OptionalDouble drawnFromPipesMwh() {
    return OptionalDouble.of(boundary.drawnFromPipesMwh());
  }

  @Override
  public Optional<Equivalent> relaxation() {
    return Optional.of(StoreRelaxation.of(model));
  }

  @Override
  public Residual check(HeatPlan plan) {
    return boundary.residual();
  }

  @Override
  public List<Concession> shortfalls() {
    return model.shortfalls();
  }

  @Override
  public List<Concession> concessions() {
    return boundary.concessions();
  }

  @Override
  public List<String> notices() {
    return boundary.notices();
  }

  @Override
  public boolean stopCorrecting() {
    return boundary.retreat();
  }

  @Override
  public boolean approach() {
    return false;
  }

  @Override
  public boolean predict() {
    return false;
  }

  @Override
  public void restart() {}

  @Override
  public ClosureGap closureGap() {
    return ClosureGap.NONE;
  }
}
