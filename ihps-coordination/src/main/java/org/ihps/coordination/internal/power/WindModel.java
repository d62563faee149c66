package org.ihps.coordination.internal.power;

import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.power.WindFarm;

/** A wind farm. */
final class WindModel implements AssetModel {
  private final WindFarm farm;
  private final TimeGrid time;
  private final Trajectory available;
  private final Curve power;

  WindModel(WindFarm farm, Workbench bench) {
    this.farm = farm;
    time = bench.time;
    available = farm.availableMw().on(time);
    power = bench.curve(i -> new Range(0, Math.max(0, available.coefficient(i))));
    bench.addCost(power, -farm.penaltyPerMwh());
    bench.program.addOffset(farm.penaltyPerMwh() * available.integral());
    bench.injections.add(new Workbench.Connection(farm.bus(), power, 1));
  }

  @Override
  public PowerPlan.AssetSchedule read(double[] values) {
    Trajectory output = power.read(time, values);
    double curtailed = Math.max(0, available.integral() - output.integral());
    return new PowerPlan.AssetSchedule(
        output, Trajectory.constant(time, 0), farm.penaltyPerMwh() * curtailed, curtailed);
  }

  @Override
  public double priceScale() {
    return farm.penaltyPerMwh();
  }
}
