package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.power.Reserve;

/**
 * Spinning reserve, which each generator can give up to its headroom and what it can ramp in an
 * interval.
 */
final class Reserves {
  private Reserves() {}

  static void add(Reserve reserve, Workbench bench) {
    add(reserve.upMw().on(bench.time), 1, bench);
    add(reserve.downMw().on(bench.time), -1, bench);
  }

  private static void add(Trajectory requirement, int direction, Workbench bench) {
    for (int slot = 0; slot < bench.slots.count(); slot++) {
      double needed = bench.slots.mean(slot, requirement::coefficient);
      if (needed <= 0) {
        continue;
      }
      int total = bench.program.addRow(needed, Double.POSITIVE_INFINITY);
      bench.give.allow(
          new Give.Name(
              "the grid", (direction > 0 ? "upward" : "downward") + " reserve", "MW", 1, 0.7),
          total,
          -1,
          bench.slots.first(slot),
          bench.slots.width(),
          needed);
      for (Workbench.ReserveOffer offer : bench.reserveOffers) {
        double ramp = direction > 0 ? offer.ramp().upMwPerH() : offer.ramp().downMwPerH();
        double share = bench.slots.mean(slot, offer.available());
        int held =
            bench.program.addVariable(
                0, Math.min(ramp * bench.time.intervalHours(), share * offer.powerMw().width()));
        int headroom =
            bench.program.addRow(
                Double.NEGATIVE_INFINITY,
                share * (direction > 0 ? offer.powerMw().max() : -offer.powerMw().min()));
        bench.program.addTerm(total, held, 1).addTerm(headroom, held, 1);
        bench.addMean(headroom, offer.power(), slot, direction);
      }
    }
  }
}
