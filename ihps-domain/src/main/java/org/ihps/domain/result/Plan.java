package org.ihps.domain.result;

import java.util.List;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.power.PowerPlan;

/**
 * A schedule for both sides, with its checks.
 *
 * @param power the grid's side
 * @param heat each network's side
 * @param closureGap the worst of the networks' closure gaps
 * @param residual the worst miss of the nonlinear model
 * @param replay what the water really does under it
 */
public record Plan(
    PowerPlan power, List<HeatPlan> heat, ClosureGap closureGap, Residual residual, Replay replay) {
  /** Copies the list. */
  public Plan {
    heat = List.copyOf(heat);
  }
}
