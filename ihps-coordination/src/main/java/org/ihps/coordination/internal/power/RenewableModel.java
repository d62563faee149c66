package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.Renewable;

/** A wind or solar farm. What an outage takes from it is not curtailment. */
final class RenewableModel implements AssetModel {
  private final double penalty;
  private final double offeredMwh;

  RenewableModel(Renewable farm, Site site) {
    penalty = farm.penaltyPerMwh();
    Trajectory offered = site.offeredMw(farm);
    offeredMwh = offered.integral();
    Curve power = site.bench.curve(i -> new Range(0, offered.coefficient(i)));
    site.feedsPower(power);
    site.bench.addCost(power, -penalty);
    site.bench.program.addOffset(penalty * offeredMwh);
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return penalty * curtailmentMwh(powerMw);
  }

  @Override
  public double curtailmentMwh(Trajectory powerMw) {
    return Math.max(0, offeredMwh - powerMw.integral());
  }

  @Override
  public double priceScale() {
    return penalty;
  }
}
