package org.ihps.equivalent.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ihps.domain.Range;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Row;
import org.ihps.equivalent.internal.network.NetworkModel;
import org.ihps.equivalent.internal.sweep.Controls;
import org.ihps.equivalent.internal.sweep.Directions;
import org.ihps.equivalent.internal.sweep.Hydraulics;
import org.ihps.equivalent.internal.sweep.Limit;
import org.ihps.equivalent.internal.sweep.Limits;
import org.ihps.equivalent.internal.sweep.Sweep;
import org.ihps.equivalent.internal.tape.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The equivalent of a network at one operation. Most limits never bind, so it starts with the rows
 * that are close to binding and derives each other row only when a step breaks it.
 */
public final class Projection {
  /** The largest change of a flow in one step, as a share of that flow. */
  private static final double LONGEST_STEP = 0.25;

  /**
   * Terms of a row that stay below this many row units are dropped: at fixed flows, and otherwise.
   */
  private static final double EXACT = 1e-11;

  private static final double FIRST_ORDER = 1e-2;

  private final NetworkModel model;
  private final Directions directions;
  private final Sweep sweep;
  private final List<Limit> limits;
  private final int size;
  private final double negligible;
  private final BitSet sent = new BitSet();
  private final double[] lower;
  private final double[] upper;
  private final double[] stiffness;

  /** The projection at {@code controls}, along {@code directions}. */
  public Projection(NetworkModel model, Controls controls, Directions directions) {
    this.model = model;
    this.directions = directions;
    size = model.time().size();
    negligible = directions.groups() > 0 ? FIRST_ORDER : EXACT;
    sweep = Sweep.linearised(model, controls, directions, negligible / 1000);
    limits = sweep.limits().all();
    int columns = model.coupling().size() + size * directions.count(controls.sourceFlows().length);
    lower = new double[columns];
    upper = new double[columns];
    stiffness = new double[columns];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    boundControls();
    boundDirections();
  }

  /** The sweep that it linearises. */
  public Sweep sweep() {
    return sweep;
  }

  private void boundControls() {
    for (int s = 0; s < model.network().sources().size(); s++) {
      Range band = model.tree().ofSource(s).node().supplyC();
      int column = model.coupling().column(s, Coupling.Quantity.SUPPLY_C);
      for (int i = 0; i < size; i++) {
        boolean free = i > 0 && model.mode().variesTemperature();
        double now = sweep.controls().supplyC()[s][i];
        lower[column + i] = free ? band.min() - now : 0;
        upper[column + i] = free ? band.max() - now : 0;
        stiffness[column + i] =
            heatMw(model.nominal().sources()[s])
                / (Limits.KELVIN_PER_SHARE * Limits.KELVIN_PER_SHARE);
      }
    }
    int column = model.coupling().column(0, Coupling.Quantity.PRESSURE_BAR);
    double most = model.network().sources().get(0).pump().maxPressurePa() / Hydraulics.PA_PER_BAR;
    for (int i = 0; i < size; i++) {
      lower[column + i] = -sweep.controls().pressureBar()[i];
      // In a search for the limits to blame, the pump's own limit may give like any other.
      upper[column + i] =
          (sweep.controls().corrections().weights().isEmpty() ? most : 100 * most)
              - sweep.controls().pressureBar()[i];
      // The pump's power is about a hundredth of the heat.
      stiffness[column + i] = 0.01 * heatMw(model.nominal().total()) / (most * most);
    }
  }

  private void boundDirections() {
    int first = model.coupling().size();
    for (int column = first; column < lower.length; column++) {
      upper[column] = (column - first) % size == 0 ? 0 : LONGEST_STEP;
      lower[column] = -upper[column];
      stiffness[column] = 1e-6 * heatMw(model.nominal().total());
    }
    for (int l = 0; l < directions.groupOfLoad().length; l++) {
      int column = first + directions.groupOfLoad()[l] * size;
      for (int i = 0; i < size; i++) {
        stiffness[column + i] += heatMw(sweep.controls().loadFlows()[l][i]);
      }
    }
    for (int d = directions.groups(); first + d * size < lower.length; d++) {
      for (int i = 0; i < size; i++) {
        stiffness[first + d * size + i] +=
            heatMw(sweep.controls().sourceFlows()[d - directions.groups()][i]);
      }
    }
  }

  private double heatMw(double flowKgS) {
    return flowKgS * model.network().water().mwPerKgSK() * Limits.KELVIN_PER_SHARE;
  }

  /**
   * The equivalent, with the limits that are within {@code reach(limit's index)} row units of
   * binding.
   */
  public Equivalent equivalent(IntToDoubleFunction reach) {
    List<Row> rows = new ArrayList<>();
    for (int s = 0; s < model.network().sources().size(); s++) {
      for (Coupling.Quantity quantity : Coupling.Quantity.values()) {
        Signal signal = sweep.boundary(s, quantity);
        Row.Kind kind =
            quantity == Coupling.Quantity.HEAT_MW ? Row.Kind.BALANCE : Row.Kind.DEFINITION;
        // Only the return temperature has a long tail worth dropping.
        double drop = quantity == Coupling.Quantity.RETURN_C ? 0.3 * negligible : EXACT;
        for (int i = 0; i < size && signal.isDefined(); i++) {
          rows.add(sweep.tape().row(signal, i, scale(model, quantity), kind, 0, drop));
        }
      }
    }
    rows.addAll(select(null, reach));
    return new Equivalent(
        sweep.boundaryVector(), lower, upper, stiffness, rows, model.mwPerKelvin());
  }

  /** Row units per unit of a boundary quantity. */
  static double scale(NetworkModel model, Coupling.Quantity quantity) {
    return quantity == Coupling.Quantity.HEAT_MW || quantity == Coupling.Quantity.PUMP_MW
        ? 1 / model.mwPerKelvin()
        : 1;
  }

  /** The rows not yet sent that {@code step} breaks by more than {@code tolerance}. */
  public List<Row> cuts(double[] step, double tolerance) {
    Function<Signal, double[]> change = sweep.tape().forward(step, true);
    if (IntStream.range(0, size).allMatch(i -> candidates(i, change, l -> -tolerance).isEmpty())) {
      return List.of();
    }
    // Another solve is due anyway, so take along the rows that it may break next.

    double[] reach = reach(change);
    return select(change, l -> 0.2 * reach[l]);
  }

  /** By limit, the typical change that a step makes in it, in row units. */
  public double[] reach(double[] step) {
    return reach(sweep.tape().forward(step, true));
  }

  private double[] reach(Function<Signal, double[]> change) {
    double[] reach = new double[limits.size()];
    for (int l = 0; l < reach.length; l++) {
      double squares = 0;
      for (double value : change.apply(limits.get(l).signal())) {
        squares += value * value;
      }
      reach[l] = limits.get(l).scale() * Math.sqrt(squares / size);
    }
    return reach;
  }

  private record Candidate(int limit, int side, double slack) {}

  /**
   * The unsent rows at a coefficient whose slack, after {@code change}, is less than {@code
   * within}.
   */
  private List<Candidate> candidates(
      int i, @Nullable Function<Signal, double[]> change, IntToDoubleFunction within) {
    List<Candidate> candidates = new ArrayList<>();
    for (int l = 0; l < limits.size(); l++) {
      Limit limit = limits.get(l);
      double moved = change == null ? 0 : limit.scale() * change.apply(limit.signal())[i];
      double threshold = limit.signal().varies() ? within.applyAsDouble(l) : -1e-9;
      for (int side = -1; side <= 1 && i >= limit.first(); side += 2) {
        double slack = limit.slack(i, side) - side * moved;
        if (slack < threshold && !sent.get(key(l, i, side))) {
          candidates.add(new Candidate(l, side, slack));
        }
      }
    }
    return candidates;
  }

  /** At each coefficient, the tightest candidates: twice as many as can bind there at once. */
  private List<Row> select(
      @Nullable Function<Signal, double[]> change, IntToDoubleFunction within) {
    int most =
        2 * (lower.length - model.coupling().size()) / size + 4 * model.network().sources().size();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<Candidate> candidates = candidates(i, change, within);
      candidates.sort(Comparator.comparingDouble(Candidate::slack));
      for (Candidate candidate : candidates.subList(0, Math.min(most, candidates.size()))) {
        Limit limit = limits.get(candidate.limit());
        sent.set(key(candidate.limit(), i, candidate.side()));
        double weight = sweep.controls().corrections().weight(candidate.limit(), candidate.side());
        rows.add(
            sweep
                .tape()
                .row(
                    limit.signal(),
                    i,
                    weight * candidate.side() * limit.scale(),
                    Row.Kind.LIMIT,
                    weight * limit.slack(i, candidate.side()),
                    weight * negligible));
      }
    }
    return rows;
  }

  private int key(int limit, int coefficient, int side) {
    return 2 * (limit * size + coefficient) + (side > 0 ? 1 : 0);
  }

  /** The controls after a step. */
  public Controls after(double[] step) {
    double[] bounded = new double[step.length];
    Arrays.setAll(bounded, j -> Math.max(lower[j], Math.min(upper[j], step[j])));
    return sweep.controls(sweep.tape().moved(bounded));
  }
}
