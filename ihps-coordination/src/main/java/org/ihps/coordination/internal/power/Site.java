package org.ihps.coordination.internal.power;

import java.util.Map;
import java.util.Optional;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.Conditions;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.power.Ramp;
import org.ihps.domain.power.Renewable;
import org.ihps.domain.power.Store;
import org.jspecify.annotations.Nullable;

/**
 * One asset's place on the {@link Workbench}. It holds all that is the same for every kind of
 * asset.
 */
final class Site {
  /**
   * How much dearer a jump is for an output with a ramp limit. The plan's check refuses any that
   * remains.
   */
  private static final double FIRMNESS = 10;

  final Workbench bench;
  final TimeGrid time;
  private final Asset asset;
  private final Grid grid;
  private final Trajectory availability;
  private final Conditions.Emission emission;
  private final Conditions.@Nullable Carried carried;
  private @Nullable Curve power;
  private @Nullable Curve heat;
  private @Nullable Level level;
  private boolean ramped;

  Site(Asset asset, Grid grid, Workbench bench) {
    this.asset = asset;
    this.grid = grid;
    this.bench = bench;
    time = bench.time;
    availability = grid.conditions().availabilityOf(asset.id(), time);
    emission =
        grid.conditions().emissions().getOrDefault(asset.id(), new Conditions.Emission(0, 0));
    carried = grid.conditions().carried().get(asset.id());
  }

  /** The share of its limits that the asset has at a coefficient. */
  double available(int coefficient) {
    return availability.coefficient(coefficient);
  }

  /** See {@link Conditions#offeredMw}. */
  Trajectory offeredMw(Renewable farm) {
    return grid.conditions().offeredMw(farm, time);
  }

  /** Unknowns within the available share of a finite range. */
  Curve within(Range range) {
    return bench.curve(i -> new Range(available(i) * range.min(), available(i) * range.max()));
  }

  /** The output that belongs to {@code allowed}; see {@link Workbench#output}. */
  Curve output(String quantity, Curve allowed, Range range) {
    return bench.output(asset.id(), quantity, allowed, range);
  }

  /**
   * Keeps every coefficient of the derivative within a ramp. An outage may move the output faster.
   */
  void limitRamp(Curve output, Ramp ramp, Range range) {
    double up = ramp.upMwPerH() * time.spacingHours();
    double down = ramp.downMwPerH() * time.spacingHours();
    double size = Math.max(Math.abs(range.min()), Math.abs(range.max()));
    ramped =
        Math.min(up, down) < range.width()
            || (Double.isFinite(Math.min(up, down)) && bench.give.isActive());
    for (int i = 1; i < time.size() && ramped; i++) {
      double forced = size * Math.abs(available(i) - available(i - 1));
      int row = bench.program.addRow(-down - forced, up + forced);
      bench.program.addTerm(row, output.at(i), 1).addTerm(row, output.at(i - 1), -1);
      bench.give.allow(name("ramp limit", "MW/h", 1 / time.spacingHours()), row, i - 1, 2);
    }
  }

  Give.Name name(String limit, String unit, double perMw) {
    return new Give.Name("unit " + asset.id(), limit, unit, perMw, 1);
  }

  /** Makes {@code curve} the power that the asset feeds into its bus. */
  void feedsPower(Curve curve) {
    power = curve;
    bench.injections.add(new Workbench.Connection(asset.gridBus().orElseThrow(), curve, 1));
    bench.addCost(curve, grid.conditions().co2PerT() * emission.tPerMwh());
  }

  /** Makes {@code curve} the heat that the asset feeds into its source. */
  void feedsHeat(Curve curve) {
    heat = curve;
    bench.heatFeeds.add(new Workbench.Connection(asset.heatSource().orElseThrow(), curve, 1));
    bench.addCost(curve, grid.conditions().co2PerT() * emission.tPerHeatMwh());
  }

  /** Makes {@code curve} the demand cut in the network of {@code source}. */
  void shedsHeat(String source, Curve curve) {
    heat = curve;
    bench.heatCuts.add(new Workbench.Connection(source, curve, 1));
  }

  /** Gives the asset a content that gains {@code factor} times each curve. */
  void stores(Store store, Map<Curve, Double> gains) {
    double start =
        carried == null
            ? store.startMwh()
            : Math.min(store.capacityMwh(), carried.levelMwh().orElse(store.startMwh()));
    level = new Level(store, start, gains, this);
  }

  /** The power at which an earlier horizon left the asset. */
  Optional<Double> carriedPowerMw() {
    return Optional.ofNullable(carried).map(Conditions.Carried::powerMw);
  }

  /** The load of the asset's bus. */
  Trajectory busLoadMw() {
    return grid.buses().stream()
        .filter(bus -> asset.gridBus().filter(bus.id()::equals).isPresent())
        .findAny()
        .orElseThrow()
        .loadMw()
        .on(time);
  }

  /**
   * Starts the outputs where an earlier horizon left them. Without a ramp limit they may leave, at
   * a price per MW.
   */
  void carryOver(double price) {
    if (carried != null && power != null) {
      pin(power, carried.powerMw(), ramped, price);
    }
    if (carried != null && heat != null) {
      pin(heat, carried.heatMw(), ramped && power == null, price);
    }
  }

  private void pin(Curve curve, double mw, boolean firmly, double price) {
    // Elastic even if firm: the outputs came from a plan that balanced only to its own tolerance.
    int row = bench.program.addRow(mw, mw);
    bench.program.addTerm(row, curve.at(0), 1);
    for (int sign = -1; sign <= 1; sign += 2) {
      int jump = bench.program.addVariable(0, Double.POSITIVE_INFINITY);
      bench.program.addTerm(row, jump, sign).addCost(jump, firmly ? FIRMNESS * price : price);
    }
  }

  PowerPlan.AssetSchedule read(AssetModel model, double[] values) {
    Trajectory p = power == null ? Trajectory.constant(time, 0) : power.read(time, values);
    Trajectory q = heat == null ? Trajectory.constant(time, 0) : heat.read(time, values);
    return schedule(model, p, q, Optional.ofNullable(level).map(content -> content.read(values)));
  }

  PowerPlan.AssetSchedule schedule(
      AssetModel model, Trajectory p, Trajectory q, Optional<Series> levelMwh) {
    double emitted = emission.tPerMwh() * p.integral() + emission.tPerHeatMwh() * q.integral();
    return new PowerPlan.AssetSchedule(
        p,
        q,
        model.cost(p, q) + grid.conditions().co2PerT() * emitted,
        model.curtailmentMwh(p),
        emitted,
        levelMwh);
  }
}
