package org.ihps.engine.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ihps.bernstein.TimeGrid;
import org.ihps.coordination.PowerOperator;
import org.ihps.domain.CarriedState;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.Fidelity;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Mode;
import org.ihps.domain.Series;
import org.ihps.domain.asset.AssetKinds;
import org.ihps.domain.heat.HeatLoad;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.NetworkState;
import org.ihps.domain.power.Conditions;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.Verdict;
import org.ihps.domain.result.Window;
import org.ihps.domain.support.Maps;
import org.ihps.domain.support.Text;
import org.ihps.simulation.NominalFlows;
import org.ihps.simulation.Replays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a case into the windows of a rolling horizon, and a window's result down to the part that is
 * carried out.
 */
public final class Windows {
  private Windows() {}

  /** {@code hours} in the intervals of {@code time}. An error calls them {@code what}. */
  public static TimeGrid grid(TimeGrid time, double hours, String what) {
    long intervals = Math.round(hours / time.intervalHours());
    if (Math.abs(intervals * time.intervalHours() - hours) > 1e-9
        || intervals < 1
        || intervals > TimeGrid.MAX_INTERVALS) {
      throw new InvalidCaseException(
          "The %s of %s h must be 1 to %s whole intervals of %s h"
              .formatted(
                  what,
                  Text.number(hours),
                  TimeGrid.MAX_INTERVALS,
                  Text.number(time.intervalHours())));
    }
    return time.withIntervals((int) intervals);
  }

  /**
   * At constant flow, the case with the flows of the state wherever it names none. A new forecast
   * would otherwise give other nominal flows, and a jump to them.
   */
  public static DispatchCase continuing(
      DispatchCase dispatchCase, Optional<CarriedState> state, Mode mode) {
    if (mode != Mode.CF_VT || state.isEmpty()) {
      return dispatchCase;
    }
    return dispatchCase.withNetworks(
        network -> {
          NetworkState carried = state.get().networks().get(network.id());
          return carried == null
              ? network
              : network.withLoads(load -> keepingFlow(load, carried.loadFlowsKgS().get(load.id())));
        });
  }

  private static HeatLoad keepingFlow(HeatLoad load, @Nullable Series flow) {
    return flow == null || flow.at(0) <= 0 || load.nominalFlowKgS().isPresent()
        ? load
        : load.withNominalFlow(flow.at(0));
  }

  /**
   * The case over {@code time}, from where {@code state} is, with bands that give way to measured
   * water.
   */
  public static DispatchCase of(
      DispatchCase dispatchCase,
      Optional<CarriedState> state,
      TimeGrid time,
      double storesDueHour) {
    return asItIs(dispatchCase, state, time, storesDueHour)
        .withNetworks(
            network ->
                network.operation().carried().filter(NetworkState::measured).isPresent()
                    ? Replays.relieved(network, time)
                    : network);
  }

  /** The same, with its bands as they are. */
  public static DispatchCase asItIs(
      DispatchCase dispatchCase,
      Optional<CarriedState> state,
      TimeGrid time,
      double storesDueHour) {
    state.ifPresent(carried -> StateFit.check(dispatchCase, carried));
    double hour = state.map(CarriedState::hour).orElse(0.0);
    Grid grid =
        dispatchCase
            .grid()
            .withSeries(series -> series.from(hour))
            .startingFrom(state.map(CarriedState::assets).orElse(Map.of()))
            .withStoresDueAt(storesDueHour);
    List<HeatNetwork> networks = new ArrayList<>();
    for (HeatNetwork network : dispatchCase.networks()) {
      // Nominal flows set limits and directions, so all windows keep those of the case's horizon.
      double[] nominal = NominalFlows.of(network, dispatchCase.time().hours()).loads();
      Map<String, Integer> position = Maps.positions(network.loads(), HeatLoad::id);
      UnaryOperator<HeatLoad> withNominal =
          load -> {
            double flow = nominal[Maps.at(position, load.id())];
            return flow > 0 ? load.withNominalFlow(flow) : load;
          };
      HeatNetwork window =
          network
              .with(
                  network
                      .operation()
                      .from(state.map(carried -> Maps.at(carried.networks(), network.id()))))
              .withSeries(series -> series.from(hour))
              .withLoads(withNominal);
      networks.add(window);
    }
    return dispatchCase.with(time, grid, networks).with(dispatchCase.notation().from(hour));
  }

  /** The start of {@code whole}, which began at {@code fromHour}, and the state after it. */
  public static Window cut(DispatchResult whole, AssetKinds kinds, double fromHour, TimeGrid head) {
    if (whole.plan().isEmpty()) {
      return new Window(whole, Optional.empty());
    }
    DispatchCase dispatchCase = whole.study();
    Plan plan = whole.plan().get();

    PowerPlan power =
        new PowerOperator(dispatchCase.grid(), kinds, whole.options().fidelity())
            .head(head, plan.power());
    Replays.Start start = Replays.ofStart(dispatchCase.networks(), head, plan.heat());
    Replay replay = start.replay();
    boolean fails =
        whole.verdict() == Verdict.SOLVED
            && whole.options().fidelity() == Fidelity.CHECKED
            && !replay.passes();
    DispatchResult result =
        new DispatchResult(
            dispatchCase.with(head, dispatchCase.grid(), dispatchCase.networks()),
            whole.options(),
            whole.solver(),
            fails ? Verdict.STOPPED : whole.verdict(),
            fails
                ? "The part that is carried out does not hold in the real pipes: see its replay"
                : whole.reason(),
            Optional.of(new Plan(power, start.plans(), plan.closureGap(), plan.residual(), replay)),
            List.of(),
            Optional.empty(),
            whole.convergence(),
            whole.assumptions(),
            whole.solveSeconds());
    Map<String, Conditions.Carried> assets = dispatchCase.grid().stateAfter(power, head.hours());
    return new Window(
        result,
        Optional.of(new CarriedState(fromHour + head.hours(), assets, start.states().get())));
  }
}
