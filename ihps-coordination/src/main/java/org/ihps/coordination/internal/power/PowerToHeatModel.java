package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.power.PowerToHeat;

/** A heat pump or an electric boiler. Its power is negative. */
final class PowerToHeatModel implements AssetModel {
  private final double perMwh;

  PowerToHeatModel(PowerToHeat unit, Site site) {
    perMwh = unit.perMwh();
    Workbench bench = site.bench;
    Curve drawn = site.output("power drawn", site.within(unit.drawMw()), unit.drawMw());
    Trajectory cop = unit.cop().on(site.time);
    site.limitRamp(drawn, unit.ramp(), unit.drawMw());
    site.feedsPower(bench.scaled(drawn, i -> -1));
    site.feedsHeat(bench.scaled(drawn, cop::coefficient));
    bench.addCost(drawn, perMwh);
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return -perMwh * powerMw.integral();
  }
}
