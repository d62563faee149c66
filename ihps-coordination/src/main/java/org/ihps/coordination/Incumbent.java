package org.ihps.coordination;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.List;
import java.util.Optional;
import org.ihps.coordination.internal.PowerSide;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.domain.support.Text;
import org.jspecify.annotations.Nullable;

/** The best plan of a run so far. The heat operators keep their side of it. */
final class Incumbent {

  private static final System.Logger LOG = System.getLogger(Coordinator.class.getName());

  private final HeatSide heat;
  private final PowerSide power;
  private final double costTolerance;
  private @Nullable Proposal proposal;
  private boolean corrected;
  private double[] duals = new double[0];
  private List<Integer> switchedOn = List.of();
  private ClosureGap gap = ClosureGap.NONE;

  Incumbent(HeatSide heat, PowerSide power, double costTolerance) {
    this.heat = heat;
    this.power = power;
    this.costTolerance = costTolerance;
  }

  /**
   * If the heat operators' models carry a proposal, it becomes the plan, unless the one kept is
   * cheaper or, unlike this one, needs no more correction.
   */
  boolean takes(Proposal offered, double[] itsDuals, Feedback feedback) {
    boolean done = feedback.correction() <= Coordinator.FEASIBLE;
    if (!(feedback.mismatch() <= Coordinator.FEASIBLE)
        || (proposal != null && corrected && !(done && offered.cost() < proposal.cost()))) {
      return false;
    }
    LOG.log(
        DEBUG,
        () ->
            "Keeping a plan that costs "
                + Text.number(offered.cost(), 9)
                + (done ? "" : ", though it needs correcting"));
    proposal = offered;
    duals = itsDuals;
    corrected = done;
    switchedOn = power.switches().on();
    gap = heat.closureGap();
    heat.tell(HeatOperator::keep);
    return true;
  }

  Optional<Proposal> proposal() {
    return Optional.ofNullable(proposal);
  }

  boolean exists() {
    return proposal != null;
  }

  boolean is(Proposal other) {
    return proposal == other;
  }

  double[] duals() {
    return duals;
  }

  /** Gives it newer duals. */
  void reprice(double[] newer) {
    duals = newer;
  }

  ClosureGap gap() {
    return gap;
  }

  /**
   * By how many cost tolerances it is dearer than {@code cost}; infinitely many while it needs
   * correcting.
   */
  double above(double cost) {
    return proposal == null || !corrected
        ? Double.POSITIVE_INFINITY
        : (proposal.cost() - cost) / (costTolerance * Math.max(1, Math.abs(cost)));
  }

  /** Holds the on/off variables as they are in it. */
  void holdSwitches() {
    double[] values = new double[power.program().variables()];
    switchedOn.forEach(variable -> values[variable] = 1);
    power.holdSwitches(values);
  }
}
