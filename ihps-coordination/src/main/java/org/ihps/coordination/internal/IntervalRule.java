package org.ihps.coordination.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Fidelity;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Risk;
import org.ihps.domain.Series;
import org.ihps.domain.asset.AssetKinds;
import org.ihps.domain.asset.Curve;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.Bus;
import org.ihps.domain.power.Commitment;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.HeatShedding;
import org.ihps.domain.power.LoadShedding;
import org.ihps.domain.power.Market;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.power.Renewable;
import org.ihps.domain.power.Reserve;
import org.ihps.domain.result.Realised;
import org.ihps.domain.support.Maps;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;
import org.ihps.solver.Verified;

/**
 * How the plant meets one interval that is not as planned, knowing nothing of the next. Whatever
 * was to run, runs. The error goes to the markets and the stores first, then to the running units,
 * the cheapest first; what is left is unmet. That order is a program over the assets' own rows, in
 * which leaving the plan costs far more than any fuel, so it holds every limit of any kind of
 * asset.
 */
public final class IntervalRule {
  /** What a megawatt of change costs, in multiples of a price that outweighs all real ones. */
  private static final double STORE = 1;

  private static final double UNIT = 3;
  private static final double WEATHER = 5;
  private static final double SHEDDING = 10;
  private static final double UNMET = 30;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * What a source's network really took, as means over the interval.
   *
   * @param point the source
   * @param heatMw its heat
   * @param pumpMw its pump's power
   * @param supplyC its set point, over the plan's whole horizon
   */
  public record Taken(Coupling.Point point, double heatMw, double pumpMw, Trajectory supplyC) {}

  private final Grid grid;
  private final PowerPlan plan;
  private final int interval;
  private final TimeGrid time;
  private final List<Taken> taken;
  private final List<Market> valves = new ArrayList<>();
  private final PowerSide side;
  private final double weight;
  private final List<Integer> unmet = new ArrayList<>();
  private final List<Integer> dumped = new ArrayList<>();

  /**
   * The rule for an interval of a plan.
   *
   * @param grid the actual grid, from the start of that interval
   * @param time that interval alone
   */
  public IntervalRule(
      Grid grid, AssetKinds kinds, TimeGrid time, PowerPlan plan, int interval, List<Taken> taken) {
    this.grid = grid;
    this.time = time;
    this.plan = plan;
    this.interval = interval;
    this.taken = taken;
    double dearest =
        Stream.concat(plan.busPrices().values().stream(), plan.heatPrices().values().stream())
            .mapToDouble(price -> Math.min(1e4, Math.abs(price.mean(interval))))
            .max()
            .orElse(0);
    for (Asset asset : grid.assets()) {
      dearest =
          asset instanceof Market market
              ? Math.max(
                  dearest, Math.abs(market.pricePerMwh().at(0)) + market.imbalanceFeePerMwh())
              : dearest;
    }
    weight = 10 * Math.max(100, dearest);
    // Two markets at each bus stand for the power that is missing, and that nothing can take.
    for (Bus bus : grid.buses()) {
      valves.add(
          new Market(
              "missing at " + bus.id() + "\n",
              bus.id(),
              Series.constant(UNMET * weight),
              1e6,
              0,
              0));
      valves.add(
          new Market(
              "left at " + bus.id() + "\n", bus.id(), Series.constant(-UNMET * weight), 0, 1e6, 0));
    }
    Grid open =
        new Grid(
                grid.buses(),
                grid.lines(),
                Stream.<Asset>concat(grid.assets().stream(), valves.stream()).toList(),
                Reserve.NONE)
            .with(
                grid.conditions()
                    .withCommitments(
                        Maps.mapped(
                            grid.conditions().commitments(), IntervalRule::withoutForesight)));
    side =
        new PowerSide(
            List.of(
                new PowerSide.Scenario(
                    open, kinds, Fidelity.CHECKED, taken.stream().map(Taken::point).toList(), 1)),
            Risk.NEUTRAL,
            time,
            false);
  }

  private static Commitment withoutForesight(Commitment terms) {
    return new Commitment(
        terms.startCosts(),
        terms.minUpHours(),
        terms.minDownHours(),
        terms.before(),
        Series.constant(0),
        terms.startUpMw(),
        INFINITY);
  }

  /**
   * What the plant does, with the assets' costs that {@code pricing} fills in.
   *
   * @throws InvalidCaseException if the actual assets' own limits contradict each other
   */
  public Realised.Interval apply(
      Map<String, Double> bidsMw,
      UnaryOperator<PowerPlan> pricing,
      Solver solver,
      SolveControl control) {
    double[] values = solve(side.open(), bidsMw, solver, control);
    side.holdSwitches(values);
    while (side.overloads(values)) {
      values = solve(side.program(), bidsMw, solver, control);
    }
    double[] found = values;
    PowerPlan power = side.read(0, found, new double[side.program().rows()]);
    double imbalanceMwh = 0;
    double imbalanceCost = 0;
    for (Asset asset : grid.assets()) {
      if (asset instanceof Market market) {
        double mwh =
            time.hours()
                * cleaned(
                    Math.abs(
                        Maps.at(power.assets(), market.id()).powerMw().mean(0)
                            - Maps.at(bidsMw, market.id())));
        imbalanceMwh += mwh;
        imbalanceCost += mwh * market.imbalanceFeePerMwh();
      }
    }
    return new Realised.Interval(
        pricing.apply(power),
        bidsMw,
        imbalanceMwh,
        imbalanceCost,
        time.hours() * cleaned(unmet.stream().mapToDouble(v -> found[v]).sum()),
        time.hours() * cleaned(dumped.stream().mapToDouble(v -> found[v]).sum()),
        cleaned(
            valves.stream()
                .mapToDouble(
                    valve -> Math.abs(Maps.at(power.assets(), valve.id()).powerMw().integral()))
                .sum()));
  }

  /** Less than ten watts is the solver's rounding. */
  private static double cleaned(double mw) {
    return mw < 1e-5 ? 0 : mw;
  }

  private double[] solve(
      QuadraticProgram own, Map<String, Double> bidsMw, Solver solver, SolveControl control) {
    QuadraticProgram.Builder program = own.toBuilder();
    unmet.clear();
    dumped.clear();
    double[] fixed = new double[own.variables()];
    taken.forEach(source -> serve(source, program, fixed));
    side.products().forEach(product -> product.addTangent(program, fixed));
    for (Asset asset : grid.assets()) {
      AssetRows rows = side.model(0).rowsOf(asset.id());
      rows.runsAtFirst()
          .ifPresent(runs -> program.fix(runs, own.upper(runs) > 0 && runs(asset) ? 1 : 0));
      Curve output = rows.output().orElse(null);
      if (asset instanceof Market market && output != null) {
        int row = mean(program, output, Maps.at(bidsMw, market.id()));
        slack(program, row, 1, market.imbalanceFeePerMwh() * time.hours());
        slack(program, row, -1, market.imbalanceFeePerMwh() * time.hours());
      } else if (output != null && !(asset instanceof HeatShedding)) {
        follow(asset, output, program);
      }
    }
    Solution solution = Verified.solve(solver, program.build(), control.withTolerance(1e-10));
    if (solution.status() == Status.FAILED) {
      // The price of what is unmet can put that precision beyond the solver.
      solution = Verified.solve(solver, program.build(), control.withTolerance(1e-8));
    }
    if (!solution.isOptimal()) {
      throw new InvalidCaseException(
          "Interval %s cannot be carried out: the actual units' own limits leave no way (%s)"
              .formatted(interval + 1, solution.status()));
    }
    return solution.values();
  }

  private void serve(Taken source, QuadraticProgram.Builder program, double[] fixed) {
    Map<Coupling.Quantity, Integer> shared = side.model(0).sharedVariables(source.point().source());
    int row = mean(program, new Curve(Maps.at(shared, Coupling.Quantity.HEAT_MW)), source.heatMw());
    unmet.add(slack(program, row, 1, UNMET * weight * time.hours()));
    dumped.add(slack(program, row, -1, UNMET * weight * time.hours()));
    Optional<Trajectory> shedMw =
        grid.assets().stream()
            .filter(
                asset ->
                    asset instanceof HeatShedding cut
                        && cut.source().equals(source.point().source()))
            .map(asset -> Maps.at(plan.assets(), asset.id()).heatMw())
            .findAny();
    for (int i = 0; i < time.size(); i++) {
      program.fix(Maps.at(shared, Coupling.Quantity.PUMP_MW) + i, source.pumpMw());
      program.fix(
          Maps.at(shared, Coupling.Quantity.SHED_MW) + i,
          shedMw.map(mw -> Math.max(0, mw.mean(interval))).orElse(0.0));
      if (shared.containsKey(Coupling.Quantity.SUPPLY_C)) {
        int variable = Maps.at(shared, Coupling.Quantity.SUPPLY_C) + i;
        fixed[variable] =
            time.degree() == 0 ? source.supplyC().mean(interval) : planned(source.supplyC(), i);
        program.fix(variable, fixed[variable]);
      }
    }
  }

  private double planned(Trajectory curve, int coefficient) {
    return curve.coefficient(curve.grid().first(interval) + coefficient);
  }

  /** As planned, unless an outage has upset the plan and a least time is not yet over. */
  private boolean runs(Asset asset) {
    Commitment terms = grid.conditions().commitmentOf(asset).orElseThrow();
    boolean ran = terms.before().running();
    boolean bound =
        terms.before().forHours() < (ran ? terms.minUpHours() : terms.minDownHours()) - 1e-9;
    return bound ? ran : running(asset).mean(interval) > 0.5;
  }

  private Trajectory running(Asset asset) {
    return Maps.at(Maps.at(plan.assets(), asset.id()).outputs(), Commitment.RUNNING);
  }

  /** Whether the plan stops it next, and it must come down to a limit for that. */
  private boolean isRunningDown(Asset asset) {
    return grid.conditions()
            .commitmentOf(asset)
            .filter(terms -> Double.isFinite(terms.shutDownMw()))
            .isPresent()
        && interval + 1 < running(asset).grid().intervals()
        && running(asset).mean(interval + 1) < 0.5;
  }

  private void follow(Asset asset, Curve output, QuadraticProgram.Builder program) {
    PowerPlan.AssetSchedule schedule = Maps.at(plan.assets(), asset.id());
    double down =
        asset.storage().isPresent()
            ? STORE
            : asset instanceof Renewable ? WEATHER : asset instanceof LoadShedding ? 0 : UNIT;
    double up = asset instanceof LoadShedding ? SHEDDING : isRunningDown(asset) ? 2 * UNMET : down;
    for (int i = 0; i < time.size(); i++) {
      double wantedMw =
          planned(asset.heatSource().isPresent() ? schedule.heatMw() : schedule.powerMw(), i);
      // A farm gives all that there is, unless the plan has no use for more.
      if (asset instanceof Renewable farm
          && planned(Maps.at(plan.busPrices(), asset.gridBus().orElseThrow()), i) > 1e-3) {
        wantedMw = grid.conditions().offeredMw(farm, time).coefficient(i);
      }
      int row = program.addRow(wantedMw, wantedMw);
      program.addTerm(row, output.at(i), 1);
      slack(program, row, 1, down * weight * time.hours() / time.size());
      slack(program, row, -1, up * weight * time.hours() / time.size());
    }
  }

  private int mean(QuadraticProgram.Builder program, Curve curve, double mw) {
    int row = program.addRow(mw, mw);
    for (int i = 0; i < time.size(); i++) {
      program.addTerm(row, curve.at(i), 1.0 / time.size());
    }
    return row;
  }

  private static int slack(QuadraticProgram.Builder program, int row, int sign, double price) {
    int variable = program.addVariable(0, INFINITY);
    program.addTerm(row, variable, sign).addCost(variable, price);
    return variable;
  }
}
