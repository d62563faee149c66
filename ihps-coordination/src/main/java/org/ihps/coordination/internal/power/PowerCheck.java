package org.ihps.coordination.internal.power;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Range;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.internal.Maps;
import org.ihps.domain.internal.ResidualTally;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.Bus;
import org.ihps.domain.power.ChpUnit;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.power.Ramp;
import org.ihps.domain.power.WindFarm;
import org.ihps.domain.result.Residual;

/** Recomputes the power side's equations and limits from a plan, without the optimiser's model. */
public final class PowerCheck {
  private final Grid grid;
  private final TimeGrid time;
  private final Slots slots;
  private final PowerPlan plan;
  private final ResidualTally tally = new ResidualTally();

  private PowerCheck(Grid grid, TimeGrid time, Fidelity fidelity, PowerPlan plan) {
    this.grid = grid;
    this.time = time;
    this.plan = plan;
    slots = new Slots(time, fidelity);
  }

  /** The worst miss of {@code plan}. */
  public static Residual of(
      Grid grid, TimeGrid time, Fidelity fidelity, List<Coupling.Point> points, PowerPlan plan) {
    PowerCheck check = new PowerCheck(grid, time, fidelity, plan);
    grid.assets().forEach(check::asset);
    check.flows(points);
    check.reserve();
    return check.tally.worst();
  }

  private Trajectory power(Asset asset) {
    return Maps.at(plan.assets(), asset.id()).powerMw();
  }

  private void asset(Asset asset) {
    Trajectory power = power(asset);
    Trajectory heat = Maps.at(plan.assets(), asset.id()).heatMw();
    if (asset instanceof Generator unit) {
      ramp(unit.id(), power, unit.ramp());
      Arrays.stream(power.coefficients())
          .forEach(mw -> tally.inside(mw, unit.powerMw(), "output of unit", unit.id()));
    } else if (asset instanceof WindFarm farm) {
      Trajectory available = farm.availableMw().on(time);
      for (int i = 0; i < time.size(); i++) {
        tally.inside(
            power.coefficient(i),
            new Range(0, Math.max(0, available.coefficient(i))),
            "output of wind farm",
            farm.id());
      }
    } else if (asset instanceof ChpUnit unit) {
      ramp(unit.id(), power, unit.ramp());
      for (int i = 0; i < time.size(); i++) {
        polygon(unit, power.coefficient(i), heat.coefficient(i));
      }
    }
  }

  private void ramp(String id, Trajectory power, Ramp ramp) {
    for (int i = 1; i < time.size(); i++) {
      double before = power.coefficient(i - 1);
      Range reach =
          new Range(
              before - ramp.downMwPerH() * time.spacingHours(),
              before + ramp.upMwPerH() * time.spacingHours());
      tally.inside(power.coefficient(i), reach, "ramp of unit", id);
    }
  }

  /**
   * A point is in a convex hull if it leads all extreme points in no direction: across any pair of
   * them, or along an axis.
   */
  private void polygon(ChpUnit unit, double power, double heat) {
    Set<Double> angles = new HashSet<>(List.of(0.0, Math.PI / 2, Math.PI, -Math.PI / 2));
    for (ChpUnit.Point a : unit.points()) {
      unit.points()
          .forEach(b -> angles.add(Math.atan2(b.powerMw() - a.powerMw(), a.heatMw() - b.heatMw())));
    }
    for (double angle : angles) {
      double lead = Double.POSITIVE_INFINITY;
      for (ChpUnit.Point point : unit.points()) {
        lead =
            Math.min(
                lead,
                Math.cos(angle) * (power - point.powerMw())
                    + Math.sin(angle) * (heat - point.heatMw()));
      }
      tally.note(
          lead / Math.max(1, Math.hypot(power, heat)), "operating region of unit", unit.id());
    }
  }

  /** The flows come from the power flow, and count only because they balance every bus. */
  private void flows(List<Coupling.Point> points) {
    Map<String, Integer> index = Maps.positions(grid.buses(), Bus::id);
    List<Trajectory> loads = grid.buses().stream().map(bus -> bus.loadMw().on(time)).toList();
    DcNetwork network = new DcNetwork(grid);
    double[][] flows = new double[time.size()][];
    for (int i = 0; i < flows.length; i++) {
      double[] net = new double[loads.size()];
      double size = 1;
      for (int bus = 0; bus < net.length; bus++) {
        net[bus] = -loads.get(bus).coefficient(i);
        size += Math.abs(net[bus]);
      }
      for (Asset asset : grid.assets()) {
        net[Maps.at(index, asset.bus())] += power(asset).coefficient(i);
      }
      for (Coupling.Point point : points) {
        if (point.pumpBus().isPresent()) {
          net[Maps.at(index, point.pumpBus().get())] -=
              Maps.at(plan.pumpMw(), point.source()).coefficient(i);
        }
      }
      flows[i] = network.flows(net);
      for (int l = 0; l < flows[i].length; l++) {
        net[Maps.at(index, grid.lines().get(l).from())] -= flows[i][l];
        net[Maps.at(index, grid.lines().get(l).to())] += flows[i][l];
      }
      for (int bus = 0; bus < net.length; bus++) {
        tally.note(Math.abs(net[bus]) / size, "power balance at bus", grid.buses().get(bus).id());
      }
    }
    for (int l = 0; l < grid.lines().size(); l++) {
      int line = l;
      for (int slot = 0; slot < slots.count(); slot++) {
        tally.inside(
            slots.mean(slot, i -> flows[i][line]),
            grid.lines().get(l).flowMw(),
            "flow of line",
            grid.lines().get(l).id());
      }
    }
  }

  private void reserve() {
    Trajectory up = grid.reserve().upMw().on(time);
    Trajectory down = grid.reserve().downMw().on(time);
    for (int slot = 0; slot < slots.count(); slot++) {
      double canRise = 0;
      double canFall = 0;
      for (Asset asset : grid.assets()) {
        if (asset instanceof Generator unit) {
          double power = unit.powerMw().clamp(slots.mean(slot, power(unit)::coefficient));
          canRise +=
              Math.min(unit.ramp().upMwPerH() * time.intervalHours(), unit.powerMw().max() - power);
          canFall +=
              Math.min(
                  unit.ramp().downMwPerH() * time.intervalHours(), power - unit.powerMw().min());
        }
      }
      tally.inside(
          canRise,
          new Range(slots.mean(slot, up::coefficient), Double.POSITIVE_INFINITY),
          "reserve",
          "upward");
      tally.inside(
          canFall,
          new Range(slots.mean(slot, down::coefficient), Double.POSITIVE_INFINITY),
          "reserve",
          "downward");
    }
  }
}
