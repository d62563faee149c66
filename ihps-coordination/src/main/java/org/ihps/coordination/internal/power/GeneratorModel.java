package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.PowerPlan;

/** A unit that makes only power. */
final class GeneratorModel implements AssetModel {
  private final Generator unit;
  private final Workbench bench;
  private final Curve power;

  GeneratorModel(Generator unit, Workbench bench) {
    this.unit = unit;
    this.bench = bench;
    Curve allowed = bench.curve(i -> unit.powerMw());
    power = bench.output(unit.id(), "power", allowed, unit.powerMw());
    bench.limitRamp(unit.id(), power, unit.ramp(), unit.powerMw().width());
    bench.addCost(power, unit.cost());
    bench.injections.add(new Workbench.Connection(unit.bus(), power, 1));
    bench.reserveOffers.add(new Workbench.ReserveOffer(allowed, unit.powerMw(), unit.ramp()));
  }

  @Override
  public PowerPlan.AssetSchedule read(double[] values) {
    Trajectory output = power.read(bench.time, values);
    return new PowerPlan.AssetSchedule(
        output, Trajectory.constant(bench.time, 0), bench.costOf(output, unit.cost()), 0);
  }

  @Override
  public double priceScale() {
    return Math.abs(unit.cost().marginal(unit.powerMw().middle()));
  }
}
