package org.ihps.coordination.internal.power;

import java.util.Arrays;
import java.util.Map;
import org.ihps.domain.Series;
import org.ihps.domain.power.Store;
import org.ihps.solver.QuadraticProgram;

/**
 * A store's content. Each coefficient of an interval's flow acts for an equal part of it. Without
 * loss, the contents between those parts are the Bernstein coefficients of the flow's integral, so
 * their limits hold at every instant.
 */
final class Level {
  private final int first;
  private final int steps;
  private final double stepHours;

  Level(Store store, double startMwh, Map<Curve, Double> gains, Site site) {
    QuadraticProgram.Builder program = site.bench.program;
    Give give = site.bench.give;
    int n = site.time.degree();
    steps = site.time.intervals() * (n + 1);
    stepHours = site.time.intervalHours() / (n + 1);
    double kept = Math.exp(-store.lossPerH() * stepHours);
    double hours = store.lossPerH() > 0 ? (1 - kept) / store.lossPerH() : stepHours;
    first = program.addVariable(startMwh, startMwh);
    for (int step = 1; step <= steps; step++) {
      program.addVariable(0, store.capacityMwh());
    }
    for (int step = 0; step < steps; step++) {
      int row = program.addRow(0, 0);
      int coefficient = step / (n + 1) * n + step % (n + 1);
      program.addTerm(row, first + step + 1, -1).addTerm(row, first + step, kept);
      gains.forEach((curve, factor) -> program.addTerm(row, curve.at(coefficient), hours * factor));
    }
    int end = program.addRow(store.endMwh(), Double.POSITIVE_INFINITY);
    program.addTerm(end, first + steps, 1);
    give.allow(
        site.name("level at the end", "MWh", 1), end, -1, site.time.size() - 1, 1, store.endMwh());
  }

  Series read(double[] values) {
    return Series.sampled(stepHours, Arrays.copyOfRange(values, first, first + steps + 1));
  }
}
