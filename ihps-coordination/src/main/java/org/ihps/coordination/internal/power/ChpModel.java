package org.ihps.coordination.internal.power;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.ChpCost;
import org.ihps.domain.power.ChpUnit;

/** A combined heat and power unit, held inside the sides of its polygon. */
final class ChpModel implements AssetModel {
  private final ChpUnit unit;
  private final Workbench bench;
  private final Range powerRange;
  private final Range heatRange;
  private final Site site;

  ChpModel(ChpUnit unit, Site site) {
    this.unit = unit;
    this.site = site;
    bench = site.bench;
    powerRange = span(ChpUnit.Point::powerMw);
    heatRange = span(ChpUnit.Point::heatMw);
    Curve allowedPower = site.within(powerRange);
    Curve allowedHeat = site.within(heatRange);
    List<ChpUnit.Point> corners = hull(unit.points());
    boolean line = corners.size() == 2;
    for (int c = 0; c < (line ? 1 : corners.size()); c++) {
      addSide(
          allowedPower, allowedHeat, corners.get(c), corners.get((c + 1) % corners.size()), line);
    }
    Curve power = site.output("power", allowedPower, powerRange);
    Curve heat = site.output("heat", allowedHeat, heatRange);
    site.limitRamp(power, unit.ramp(), powerRange);
    bench.addCost(power, unit.cost().power());
    bench.addCost(heat, unit.cost().perHeatMwh());
    bench.addCost(heat, heat, unit.cost().perHeatMw2h());
    bench.addCost(power, heat, unit.cost().perCrossMw2h());
    site.feedsPower(power);
    site.feedsHeat(heat);
  }

  private Range span(ToDoubleFunction<ChpUnit.Point> axis) {
    double[] values = unit.points().stream().mapToDouble(axis).sorted().toArray();
    return new Range(values[0], values[values.length - 1]);
  }

  /** Keeps the operating point on, or to the left of, the line from one corner to the next. */
  private void addSide(Curve p, Curve q, ChpUnit.Point from, ChpUnit.Point to, boolean exactly) {
    double dp = to.powerMw() - from.powerMw();
    double dq = to.heatMw() - from.heatMw();
    double length = Math.hypot(dp, dq);
    // The ranges already stand for a side along an axis.
    for (int i = 0; i < bench.time.size() && dp != 0 && dq != 0; i++) {
      double bound = site.available(i) * (dp * from.heatMw() - dq * from.powerMw()) / length;
      int row = bench.program.addRow(bound, exactly ? bound : Double.POSITIVE_INFINITY);
      bench.program.addTerm(row, q.at(i), dp / length).addTerm(row, p.at(i), -dq / length);
    }
  }

  /** The corners of the convex hull, anticlockwise, by the monotone chain. */
  private static List<ChpUnit.Point> hull(List<ChpUnit.Point> points) {
    Set<ChpUnit.Point> distinct =
        new TreeSet<>(
            Comparator.comparingDouble(ChpUnit.Point::powerMw)
                .thenComparingDouble(ChpUnit.Point::heatMw));
    distinct.addAll(points);
    List<ChpUnit.Point> sorted = new ArrayList<>(distinct);
    List<ChpUnit.Point> corners = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      int base = corners.size();
      for (ChpUnit.Point point : sorted) {
        while (corners.size() >= base + 2
            && !turnsLeft(
                corners.get(corners.size() - 2), corners.get(corners.size() - 1), point)) {
          corners.remove(corners.size() - 1);
        }
        corners.add(point);
      }
      corners.remove(corners.size() - 1);
      Collections.reverse(sorted);
    }
    return corners;
  }

  private static boolean turnsLeft(ChpUnit.Point a, ChpUnit.Point b, ChpUnit.Point c) {
    double left = (b.powerMw() - a.powerMw()) * (c.heatMw() - a.heatMw());
    double right = (b.heatMw() - a.heatMw()) * (c.powerMw() - a.powerMw());
    return left - right > 1e-12 * Math.abs(left);
  }

  @Override
  public double cost(Trajectory p, Trajectory q) {
    ChpCost cost = unit.cost();
    return bench.costOf(p, cost.power())
        + cost.perHeatMwh() * q.integral()
        + cost.perHeatMw2h() * bench.slots.integral(q, q)
        + cost.perCrossMw2h() * bench.slots.integral(p, q);
  }

  @Override
  public double priceScale() {
    ChpCost cost = unit.cost();
    return Math.abs(cost.power().marginal(powerRange.middle()))
        + Math.abs(cost.perHeatMwh())
        + 2 * cost.perHeatMw2h() * heatRange.middle();
  }
}
