package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.power.Generator;

/** A unit that makes only power. */
final class GeneratorModel implements AssetModel {
  private final Generator unit;
  private final Workbench bench;

  GeneratorModel(Generator unit, Site site) {
    this.unit = unit;
    bench = site.bench;
    Curve allowed = site.within(unit.powerMw());
    Curve power = site.output("power", allowed, unit.powerMw());
    site.limitRamp(power, unit.ramp(), unit.powerMw());
    site.feedsPower(power);
    bench.addCost(power, unit.cost());
    bench.reserveOffers.add(
        new Workbench.ReserveOffer(allowed, unit.powerMw(), unit.ramp(), site::available));
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return bench.costOf(powerMw, unit.cost());
  }

  @Override
  public double priceScale() {
    return Math.abs(unit.cost().marginal(unit.powerMw().middle()));
  }
}
