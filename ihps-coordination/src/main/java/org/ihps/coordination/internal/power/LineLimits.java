package org.ihps.coordination.internal.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.internal.Maps;
import org.ihps.domain.power.Bus;
import org.ihps.domain.power.Grid;

/**
 * Line ratings. Few ever bind, so a line gets a row only where a solution has come near its rating.
 */
final class LineLimits {
  /** With an overload anywhere, lines loaded beyond this share are taken along. */
  private static final double NEARLY = 0.95;

  private record Watched(int line, int slot, int row) {}

  private final Grid grid;
  private final DcNetwork network;
  private final Workbench bench;
  private final List<Trajectory> loads;
  private final int[] injectionBus;
  private final Map<Integer, double[]> factors = new HashMap<>();
  private final List<Watched> watched = new ArrayList<>();
  private final BitSet isWatched = new BitSet();

  LineLimits(Grid grid, DcNetwork network, Workbench bench, List<Trajectory> loads) {
    this.grid = grid;
    this.network = network;
    this.bench = bench;
    this.loads = loads;
    Map<String, Integer> index = Maps.positions(grid.buses(), Bus::id);
    injectionBus =
        bench.injections.stream()
            .mapToInt(injection -> Maps.at(index, injection.place()))
            .toArray();
  }

  /** Adds rows to the model if {@code values} overload a line, and tells whether they do. */
  boolean watch(double[] values) {
    return watch(values, NEARLY, false);
  }

  /**
   * Adds rows for the lines loaded beyond a share of their rating, if {@code anyway} or any is
   * overloaded.
   */
  boolean watch(double[] values, double share, boolean anyway) {
    List<int[]> near = new ArrayList<>();
    boolean overloaded = false;
    for (int slot = 0; slot < bench.slots.count() && !grid.lines().isEmpty(); slot++) {
      double[] net = withdrawals(slot);
      for (int c = 0; c < injectionBus.length; c++) {
        Workbench.Connection injection = bench.injections.get(c);
        net[injectionBus[c]] +=
            injection.factor() * bench.slots.mean(slot, i -> values[injection.curve().at(i)]);
      }
      double[] flows = network.flows(net);
      for (int line = 0; line < flows.length; line++) {
        Range rating = grid.lines().get(line).flowMw();
        double miss = Math.max(rating.excess(flows[line]), rating.excess(flows[line] / share));
        if (miss > 0 && !isWatched.get(slot * flows.length + line)) {
          near.add(new int[] {line, slot});
          overloaded |= rating.excess(flows[line]) > 1e-8 * Math.max(1, Math.abs(flows[line]));
        }
      }
    }
    if (overloaded || anyway) {
      addRows(near);
    }
    return overloaded;
  }

  private double[] withdrawals(int slot) {
    double[] net = new double[loads.size()];
    Arrays.setAll(net, bus -> -bench.slots.mean(slot, loads.get(bus)::coefficient));
    return net;
  }

  private void addRows(List<int[]> places) {
    Map<Integer, double[]> flowsOfLoads = new HashMap<>();
    for (int[] place : places) {
      int line = place[0];
      int slot = place[1];
      double fixed = flowsOfLoads.computeIfAbsent(slot, s -> network.flows(withdrawals(s)))[line];
      double[] shift = factors.computeIfAbsent(line, network::shiftFactors);
      Range rating = grid.lines().get(line).flowMw();
      int row = bench.program.addRow(rating.min() - fixed, rating.max() - fixed);
      for (int c = 0; c < injectionBus.length; c++) {
        if (Math.abs(shift[injectionBus[c]]) > 1e-11) {
          Workbench.Connection injection = bench.injections.get(c);
          bench.addMean(row, injection.curve(), slot, injection.factor() * shift[injectionBus[c]]);
        }
      }
      bench.give.allow(
          new Give.Name("line " + grid.lines().get(line).id(), "rating", "MW", 1, 0.8),
          row,
          bench.slots.first(slot),
          bench.slots.width());
      watched.add(new Watched(line, slot, row));
      isWatched.set(slot * grid.lines().size() + line);
    }
  }

  /**
   * Adds to {@code cost[bus][i]} what congestion adds to the cost of one more MW in that
   * coefficient of load.
   */
  void addCongestion(double[] duals, double[][] cost) {
    for (Watched limit : watched) {
      double[] shift = Maps.at(factors, limit.line());
      for (int j = 0; j < bench.slots.width() && limit.row() < duals.length; j++) {
        for (int bus = 0; bus < cost.length; bus++) {
          cost[bus][bench.slots.first(limit.slot()) + j] +=
              duals[limit.row()] * shift[bus] / bench.slots.width();
        }
      }
    }
  }
}
