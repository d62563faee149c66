package org.ihps.coordination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.coordination.internal.IntervalRule;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Series;
import org.ihps.domain.asset.AssetKinds;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.power.Conditions;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.result.Realised;
import org.ihps.domain.support.Maps;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;

/** Carries a plan out on the actual grid, an interval at a time, by a fixed rule. */
public final class ControlRoom {
  private final AssetKinds kinds;
  private final Solver solver;
  private final SolveControl control;

  /**
   * One that knows these kinds of asset, and solves each interval's small program with {@code
   * solver}.
   */
  public ControlRoom(AssetKinds kinds, Solver solver, SolveControl control) {
    this.kinds = kinds;
    this.solver = solver;
    this.control = control;
  }

  /**
   * What a source's network really took.
   *
   * @param point the source
   * @param heatMw its heat
   * @param pumpMw its pump's power
   * @param supplyC its set point
   */
  public record Source(Coupling.Point point, Series heatMw, Series pumpMw, Trajectory supplyC) {}

  /**
   * What the plant did.
   *
   * @param intervals in each interval
   * @param end where that left the assets
   */
  public record Log(List<Realised.Interval> intervals, Map<String, Conditions.Carried> end) {}

  /** Carries out {@code plan} over {@code time}. The bids are by market and interval. */
  public Log carryOut(
      Grid actual,
      TimeGrid time,
      PowerPlan plan,
      Map<String, double[]> bidsMw,
      List<Source> sources) {
    TimeGrid one = time.withIntervals(1);
    Map<String, Conditions.Carried> state = actual.conditions().carried();
    List<Realised.Interval> intervals = new ArrayList<>();
    for (int k = 0; k < time.intervals(); k++) {
      int interval = k;
      double from = k * one.hours();
      // A store's final level is the plan's concern, and no reason to leave demand unmet.
      Grid grid =
          actual
              .withSeries(series -> series.from(from))
              .startingFrom(state)
              .withStoresDueAt(Double.POSITIVE_INFINITY);
      List<IntervalRule.Taken> taken =
          sources.stream()
              .map(
                  source ->
                      new IntervalRule.Taken(
                          source.point,
                          source.heatMw.mean(from, from + one.hours()),
                          source.pumpMw.mean(from, from + one.hours()),
                          source.supplyC))
              .toList();
      Realised.Interval met =
          new IntervalRule(grid, kinds, one, plan, k, taken)
              .apply(
                  Maps.mapped(bidsMw, bids -> bids[interval]),
                  power -> new PowerOperator(grid, kinds, Fidelity.CHECKED).head(one, power),
                  solver,
                  control);
      intervals.add(met);
      state = grid.stateAfter(met.power(), one.hours());
    }
    return new Log(intervals, state);
  }
}
