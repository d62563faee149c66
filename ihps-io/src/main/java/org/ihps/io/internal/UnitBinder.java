package org.ihps.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.internal.Text;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.ChpCost;
import org.ihps.domain.power.ChpUnit;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.PowerCost;
import org.ihps.domain.power.Ramp;
import org.ihps.domain.power.WindFarm;

/** Binds generators, CHP units and wind farms, which share one set of ids. */
final class UnitBinder {
  private static final String POWER_COST = "per_h per_mwh per_mw2_h points";

  private final Section grid;
  private final Set<String> buses;
  private final Set<String> sources;
  private final SeriesBinder series;
  private final Findings findings;
  private final Map<String, String> busBySource = new HashMap<>();

  UnitBinder(
      Section grid,
      Set<String> buses,
      Set<String> sources,
      SeriesBinder series,
      Findings findings) {
    this.grid = grid;
    this.buses = buses;
    this.sources = sources;
    this.series = series;
    this.findings = findings;
  }

  /** The units by kind, or in the order of their numbers if every id is a number. */
  List<Asset> bind() {
    List<Section> generators = grid.list("generators", "id bus power_mw ramp_mw_per_h cost");
    List<Section> chpUnits = grid.list("chp_units", "id bus source points ramp_mw_per_h cost");
    List<Section> farms = grid.list("wind_farms", "id bus available_mw penalty_per_mwh");
    Ids.of(Stream.of(generators, chpUnits, farms).flatMap(List::stream).toList(), "unit");
    List<Asset> assets = new ArrayList<>();
    generators.forEach(unit -> generator(unit.begin()).ifPresent(assets::add));
    chpUnits.forEach(unit -> chp(unit.begin()).ifPresent(assets::add));
    double penalty = assets.stream().mapToDouble(UnitBinder::topMarginalCost).reduce(0, Math::max);
    farms.forEach(unit -> wind(unit.begin(), penalty).ifPresent(assets::add));
    if (assets.stream().allMatch(asset -> asset.id().matches("\\d{1,9}"))) {
      assets.sort(Comparator.comparingInt(asset -> Integer.parseInt(asset.id())));
    }
    return assets;
  }

  /** For each heat source that is fed, the bus of the first unit that feeds it. */
  Map<String, String> busBySource() {
    return busBySource;
  }

  private Optional<Generator> generator(Section unit) {
    String id = unit.text("id");
    String bus = unit.reference("bus", "bus", buses);
    Range power = unit.range("power_mw", Quantity.FINITE);
    Optional<Ramp> ramp = ramp(unit, "generator");
    Optional<PowerCost> cost = powerCost(unit.required("cost", POWER_COST));
    return unit.build(() -> new Generator(id, bus, power, ramp.orElseThrow(), cost.orElseThrow()));
  }

  private Optional<ChpUnit> chp(Section unit) {
    String id = unit.text("id");
    String bus = unit.reference("bus", "bus", buses);
    String source = unit.reference("source", "heat source", sources);
    busBySource.putIfAbsent(
        Spelling.nearest(source, sources).filter(near -> !sources.contains(source)).orElse(source),
        bus);
    List<ChpUnit.Point> points = new ArrayList<>();
    for (Section point : unit.atLeastOne("points", "power_mw heat_mw")) {
      points.add(
          new ChpUnit.Point(
              point.number("power_mw", Quantity.FINITE),
              point.number("heat_mw", Quantity.NOT_NEGATIVE)));
    }
    Optional<Ramp> ramp = ramp(unit, "CHP unit");
    Optional<ChpCost> cost =
        chpCost(
            unit.required(
                "cost", POWER_COST + " per_heat_mwh per_heat_mw2_h per_power_heat_mw2_h"));
    return unit.build(
        () -> new ChpUnit(id, bus, source, points, ramp.orElseThrow(), cost.orElseThrow()));
  }

  private Optional<WindFarm> wind(Section unit, double usualPenalty) {
    String id = unit.text("id");
    String bus = unit.reference("bus", "bus", buses);
    Series available = series.read(unit, "available_mw", Quantity.NOT_NEGATIVE);
    unit.assume(
        "penalty_per_mwh",
        "Curtailed wind costs "
            + Text.number(usualPenalty)
            + " per MWh, the highest marginal cost of the other units at full output");
    double penalty = unit.number("penalty_per_mwh", Quantity.NOT_NEGATIVE, usualPenalty);
    return unit.build(() -> new WindFarm(id, bus, available, penalty));
  }

  private static double topMarginalCost(Asset asset) {
    if (asset instanceof ChpUnit chp) {
      ChpUnit.Point top =
          Collections.max(
              chp.points(),
              Comparator.comparingDouble(ChpUnit.Point::powerMw)
                  .thenComparingDouble(ChpUnit.Point::heatMw));
      return chp.cost().power().marginal(top.powerMw()) + chp.cost().perCrossMw2h() * top.heatMw();
    }
    return asset instanceof Generator unit ? unit.cost().marginal(unit.powerMw().max()) : 0;
  }

  private Optional<Ramp> ramp(Section unit, String kind) {
    String key = "ramp_mw_per_h";
    if (unit.find(key) instanceof Value.Fields) {
      Section both = unit.section(key, "up down");
      double up = both.number("up", Quantity.LIMIT);
      double down = both.number("down", Quantity.LIMIT);
      return both.build(() -> new Ramp(up, down));
    }
    if (!unit.has(key)) {
      findings.assume(
          "A " + kind + " with no ramp limit given changes its output freely", unit.path(key));
    }
    double limit = unit.number(key, Quantity.LIMIT, Double.POSITIVE_INFINITY);
    return unit.build(() -> new Ramp(limit, limit));
  }

  private static Optional<PowerCost> powerCost(Section cost) {
    if (cost.has("points")) {
      return piecewiseCost(cost);
    }
    double fixed = cost.number("per_h", Quantity.FINITE, 0);
    double linear = cost.number("per_mwh", Quantity.FINITE, 0);
    double quadratic = cost.number("per_mw2_h", Quantity.NOT_NEGATIVE, 0);
    return cost.build(() -> new PowerCost(fixed, linear, quadratic));
  }

  private static Optional<PowerCost> piecewiseCost(Section cost) {
    for (String term : List.of("per_h", "per_mwh", "per_mw2_h")) {
      if (cost.has(term)) {
        cost.problem(term, term + " cannot go with points; give the cost as a whole, in one form");
      }
    }
    List<Section> points = cost.atLeastOne("points", "power_mw per_h");
    double[] powerMw = column(points, "power_mw");
    double[] perHour = column(points, "per_h");
    return cost.build(() -> PowerCost.through(powerMw, perHour));
  }

  private static double[] column(List<Section> points, String key) {
    return points.stream().mapToDouble(point -> point.number(key, Quantity.FINITE)).toArray();
  }

  private static Optional<ChpCost> chpCost(Section cost) {
    Optional<PowerCost> power = powerCost(cost);
    double linear = cost.number("per_heat_mwh", Quantity.FINITE, 0);
    double quadratic = cost.number("per_heat_mw2_h", Quantity.NOT_NEGATIVE, 0);
    double cross = cost.number("per_power_heat_mw2_h", Quantity.FINITE, 0);
    return cost.build(() -> new ChpCost(power.orElseThrow(), linear, quadratic, cross));
  }
}
