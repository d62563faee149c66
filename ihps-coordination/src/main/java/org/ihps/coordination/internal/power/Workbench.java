package org.ihps.coordination.internal.power;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.PowerCost;
import org.ihps.domain.power.Ramp;
import org.ihps.solver.QuadraticProgram;

/**
 * What an {@link AssetModel} builds with: trajectories of unknowns, their limits, costs and
 * connections.
 */
final class Workbench {
  /** A trajectory that enters a bus or a heat source, times a factor. */
  record Connection(String place, Curve curve, double factor) {}

  /** A generator that may hold reserve. */
  record ReserveOffer(Curve power, Range powerMw, Ramp ramp, IntToDoubleFunction available) {}

  final QuadraticProgram.Builder program = QuadraticProgram.builder();
  final List<Connection> injections = new ArrayList<>();
  final List<Connection> heatFeeds = new ArrayList<>();
  final List<Connection> heatCuts = new ArrayList<>();
  final List<ReserveOffer> reserveOffers = new ArrayList<>();
  final Slots slots;
  final TimeGrid time;
  final Give give;

  Workbench(Slots slots, boolean relaxed) {
    this.slots = slots;
    time = slots.time();
    give = new Give(program, time, relaxed);
  }

  /** New unknowns, each coefficient in its range. */
  Curve curve(IntFunction<Range> range) {
    Curve curve = new Curve(program.variables());
    for (int i = 0; i < time.size(); i++) {
      program.addVariable(range.apply(i).min(), range.apply(i).max());
    }
    return curve;
  }

  /**
   * The output of a unit whose limits hold on {@code inner}. It is that same curve, except in a
   * search for the limits to blame, where it may leave them; but never below zero, or {@code range}
   * if that is lower.
   */
  Curve output(String id, String quantity, Curve inner, Range range) {
    if (!give.isActive()) {
      return inner;
    }
    Curve outer = curve(i -> new Range(Math.min(0, range.min()), Double.POSITIVE_INFINITY));
    for (int i = 0; i < time.size(); i++) {
      int row = program.addRow(0, 0);
      program.addTerm(row, outer.at(i), 1).addTerm(row, inner.at(i), -1);
      give.allow(
          Give.Name.ofMw("unit " + id, "upper limit on the " + quantity),
          row,
          1,
          i,
          1,
          Double.POSITIVE_INFINITY);
      give.allow(
          Give.Name.ofMw("unit " + id, "lower limit on the " + quantity),
          row,
          -1,
          i,
          1,
          Double.POSITIVE_INFINITY);
    }
    return outer;
  }

  /** New unknowns that equal a curve times a factor, coefficient by coefficient. */
  Curve scaled(Curve curve, IntToDoubleFunction factor) {
    Curve product = curve(i -> Range.ANY);
    for (int i = 0; i < time.size(); i++) {
      int row = program.addRow(0, 0);
      program.addTerm(row, product.at(i), -1).addTerm(row, curve.at(i), factor.applyAsDouble(i));
    }
    return product;
  }

  /** New unknowns that equal one curve less another. */
  Curve difference(Curve plus, Curve minus) {
    int firstRow = program.rows();
    Curve difference = scaled(plus, i -> 1);
    for (int i = 0; i < time.size(); i++) {
      program.addTerm(firstRow + i, minus.at(i), -1);
    }
    return difference;
  }

  /**
   * The first of two curves whose difference is {@code net}, if they are never both used in a
   * coefficient.
   */
  static Trajectory positivePart(Trajectory net) {
    return Trajectory.of(net.grid(), i -> Math.max(0, net.coefficient(i)));
  }

  /** Adds the cost {@code perMwh} times the integral of a curve. */
  void addCost(Curve curve, double perMwh) {
    for (int i = 0; i < time.size(); i++) {
      program.addCost(curve.at(i), perMwh * time.weightHours(i));
    }
  }

  /** Adds the cost {@code perMw2h} times the integral of a product. */
  void addCost(Curve a, Curve b, double perMw2h) {
    double[][] weights = slots.productHours();
    for (int first = 0; first < time.size() - 1 && perMw2h != 0; first += time.degree()) {
      for (int j = 0; j < weights.length; j++) {
        for (int r = 0; r < weights.length; r++) {
          program.addQuadratic(a.at(first + j), b.at(first + r), perMw2h * weights[j][r]);
        }
      }
    }
  }

  /** Adds a unit's cost of power. */
  void addCost(Curve power, PowerCost cost) {
    program.addOffset(cost.perHour() * time.hours());
    addCost(power, cost.perMwh());
    addCost(power, power, cost.perMw2h());
    cost.kinks().forEach(kink -> addCost(power, kink));
  }

  /**
   * Charges each slot for its output above a kink. Taken coefficient by coefficient, this is exact
   * in an interval whose coefficients lie on one side of the kink, and an upper bound otherwise.
   */
  private void addCost(Curve power, PowerCost.Kink kink) {
    for (int slot = 0; slot < slots.count() && !give.isActive(); slot++) {
      int above = program.addVariable(0, Double.POSITIVE_INFINITY);
      int row = program.addRow(Double.NEGATIVE_INFINITY, kink.powerMw());
      addMean(row, power, slot, 1);
      program.addTerm(row, above, -1).addCost(above, kink.risePerMwh() * hoursOf(slot));
    }
  }

  private double hoursOf(int slot) {
    return slots.width() == 1 ? time.weightHours(slot) : time.intervalHours();
  }

  /** What {@link #addCost(Curve, PowerCost)} comes to for a schedule. */
  double costOf(Trajectory power, PowerCost cost) {
    double ofKinks = 0;
    for (int slot = 0; slot < slots.count(); slot++) {
      ofKinks += hoursOf(slot) * cost.ofKinksAt(slots.mean(slot, power::coefficient));
    }
    return ofKinks
        + cost.perHour() * time.hours()
        + cost.perMwh() * power.integral()
        + cost.perMw2h() * slots.integral(power, power);
  }

  /** Adds {@code factor} times a curve's mean over a slot to a row. */
  void addMean(int row, Curve curve, int slot, double factor) {
    for (int j = 0; j < slots.width(); j++) {
      program.addTerm(row, curve.at(slots.first(slot) + j), factor / slots.width());
    }
  }
}
