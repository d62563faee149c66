package org.ihps.coordination.internal.power;

import java.util.BitSet;
import java.util.Map;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.Battery;

/**
 * A battery. While power is worth less than nothing, a convex model would burn it by charging and
 * discharging at once, or by turns from one coefficient to the next. An interval in which a
 * solution does both is therefore held to the direction in which its content moves.
 */
final class BatteryModel implements AssetModel {
  private final Battery battery;
  private final Site site;
  private final Curve charge;
  private final Curve discharge;
  private final BitSet held = new BitSet();

  BatteryModel(Battery battery, Site site) {
    this.battery = battery;
    this.site = site;
    charge = site.within(new Range(0, battery.store().chargeMw()));
    discharge = site.within(new Range(0, battery.store().dischargeMw()));
    site.feedsPower(site.bench.difference(discharge, charge));
    site.stores(
        battery.store(),
        Map.of(charge, battery.chargeEfficiency(), discharge, -1 / battery.dischargeEfficiency()));
    site.bench.addCost(discharge, battery.perMwh());
    site.carriedPowerMw().ifPresent(mw -> bar(mw > 0 ? charge : discharge, 0, 0));
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return battery.perMwh() * Workbench.positivePart(powerMw).integral();
  }

  @Override
  public boolean forbid(double[] values) {
    TimeGrid time = site.time;
    Trajectory in = charge.read(time, values);
    Trajectory out = discharge.read(time, values);
    boolean forbidden = false;
    for (int k = held.nextClearBit(0); k < time.intervals(); k = held.nextClearBit(k + 1)) {
      if (Math.min(in.mean(k), out.mean(k))
          > 1e-6 * (battery.store().chargeMw() + battery.store().dischargeMw())) {
        // By content, not by power: one that empties itself while burning still draws power.
        boolean fills =
            in.mean(k) * battery.chargeEfficiency() > out.mean(k) / battery.dischargeEfficiency();
        // Time zero may be carried over, and is then not this interval's to choose.
        int first = k == 0 && site.carriedPowerMw().isPresent() ? 1 : k * time.degree();
        bar(fills ? discharge : charge, first, (k + 1) * time.degree());
        held.set(k);
        forbidden = true;
      }
    }
    return forbidden;
  }

  private void bar(Curve direction, int first, int last) {
    int row = site.bench.program.addRow(Double.NEGATIVE_INFINITY, 0);
    for (int i = first; i <= last; i++) {
      site.bench.program.addTerm(row, direction.at(i), 1);
    }
  }
}
