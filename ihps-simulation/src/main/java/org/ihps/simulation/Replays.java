package org.ihps.simulation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Series;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.heat.HeatSchedule;
import org.ihps.domain.heat.NetworkState;
import org.ihps.domain.result.Replay;
import org.ihps.domain.support.Maps;
import org.ihps.domain.support.Text;
import org.ihps.simulation.parcel.ClosedLoopReplay;
import org.ihps.simulation.parcel.Reliefs;
import org.ihps.simulation.parcel.SetPoints;
import org.ihps.simulation.parcel.TimeSteps;

/**
 * Replays all networks of a case, and adds up what they show. A network with substations runs in
 * closed loop: its set points go in, and its valves decide.
 */
public final class Replays {
  private Replays() {}

  /** The replay of a plan for each network, in the same order. */
  public static Replay ofPlans(List<HeatNetwork> networks, TimeGrid time, List<HeatPlan> plans) {
    return ofStart(networks, time, plans).replay;
  }

  /**
   * The replay of the start of some plans.
   *
   * @param plans the plans, cut down to that start
   * @param replay what it shows
   * @param states gives, by network, where it leaves the real water and how its plan would go on
   */
  public record Start(
      List<HeatPlan> plans, Replay replay, Supplier<Map<String, NetworkState>> states) {}

  /** The replay of the plans over {@code head}, which is their horizon or the start of it. */
  public static Start ofStart(List<HeatNetwork> networks, TimeGrid head, List<HeatPlan> plans) {
    TimeSteps steps = TimeSteps.of(head);
    Map<String, IntToDoubleFunction> planned = new HashMap<>();
    List<HeatPlan> starts = new ArrayList<>();
    List<Replay> replays = new ArrayList<>();
    Map<String, Supplier<NetworkState>> states = new LinkedHashMap<>();
    for (HeatPlan plan : plans) {
      HeatNetwork network = networks.get(replays.size());
      plan.sources().forEach((id, source) -> planned.put(id, source.heatMw()::mean));
      HeatPlan start = plan.map(curve -> curve.head(head));
      starts.add(start);
      if (network.hasSubstations()) {
        ClosedLoopReplay run =
            new ClosedLoopReplay(network, head, SetPoints.of(network, start, steps));
        replays.add(run.result());
        states.put(plan.network(), () -> state(plan, head, run.endProfiles()));
      } else {
        replays.add(
            new NetworkReplay(network, steps, ReplayInputs.of(network, start, steps))
                .result(false));
        states.put(
            plan.network(),
            () ->
                state(
                    plan,
                    head,
                    new NetworkReplay(network, steps, ReplayInputs.of(network, plan, steps))
                        .endProfiles()));
      }
    }
    return new Start(
        starts, total(replays, head, planned), () -> Maps.mapped(states, Supplier::get));
  }

  private static NetworkState state(
      HeatPlan plan, TimeGrid head, Map<String, NetworkState.Profiles> water) {
    return new NetworkState(
        Maps.mapped(plan.loads(), load -> rest(load.flowKgS(), head)),
        Maps.mapped(
            plan.sources(),
            source ->
                new NetworkState.Source(
                    rest(source.flowKgS(), head),
                    rest(source.supplyC(), head),
                    source.heatMw().head(head).at(head.hours()))),
        water);
  }

  /**
   * The coefficients from the end of {@code head} on. Of the two at a joint, it has the earlier.
   */
  private static Series rest(Trajectory curve, TimeGrid head) {
    TimeGrid grid = curve.grid();
    int last = grid.withIntervals(head.intervals()).size() - 1;
    return Series.sampled(
        grid.spacingHours(),
        IntStream.range(last, grid.size())
            .filter(i -> grid.degree() == 0 || !grid.followsJoint(i))
            .mapToDouble(curve::coefficient)
            .toArray());
  }

  /**
   * A network of substations with its bands relaxed as far, and as long, as no set point can keep
   * its carried water within them. Any other network is returned as it is.
   */
  public static HeatNetwork relieved(HeatNetwork network, TimeGrid time) {
    Optional<NetworkState> carried =
        network.operation().carried().filter(state -> !network.hasDictatedFlows());
    return carried.isEmpty()
        ? network
        : network.with(
            network
                .operation()
                .from(
                    carried.map(
                        state ->
                            new NetworkState(
                                state.loadFlowsKgS(),
                                state.sources(),
                                state.pipes(),
                                state.measured(),
                                Reliefs.of(network, state, time)))));
  }

  /** How far the bands of such a network give way, a sentence each. */
  public static List<String> reliefNotes(HeatNetwork network) {
    return network.operation().carried().stream()
        .flatMap(state -> state.reliefs().stream())
        .map(
            relief ->
                "From the water that is in network %s, no set point can hold %s; it gives way by %s K until hour %s"
                    .formatted(
                        network.id(),
                        relief.band(),
                        Text.number(relief.kelvin(), 2),
                        Text.number(relief.untilHour(), 3)))
        .toList();
  }

  /** The replay of a user's schedule. */
  public static Replay ofSchedule(
      List<HeatNetwork> networks, TimeGrid time, HeatSchedule schedule) {
    return total(
        networks.stream().map(network -> ofSchedule(network, time, schedule)).toList(),
        time,
        Maps.mapped(schedule.heatMw(), heat -> means(heat, time)));
  }

  /** Given flows run as exact plugs where each pipe has a fixed inlet, and else as parcels. */
  private static Replay ofSchedule(HeatNetwork network, TimeGrid time, HeatSchedule schedule) {
    TimeSteps steps = TimeSteps.of(time);
    if (network.hasSubstations()) {
      return new ClosedLoopReplay(network, time, SetPoints.of(network, schedule, steps)).result();
    }
    ReplayInputs inputs = ReplayInputs.of(network, schedule, steps);
    return network.beyondPlainTree().isEmpty() && inputs.keepsDirections(network, steps)
        ? new NetworkReplay(network, steps, inputs).result(true)
        : new ClosedLoopReplay(network, time, inputs.setPoints(network, steps)).result();
  }

  private static IntToDoubleFunction means(Series series, TimeGrid time) {
    return k -> series.mean(k * time.intervalHours(), (k + 1) * time.intervalHours());
  }

  /** {@code plannedMw} gives the mean of each interval, for the sources whose heat is known. */
  static Replay total(
      List<Replay> replays, TimeGrid time, Map<String, IntToDoubleFunction> plannedMw) {
    double missed = 0;
    double planned = 0;
    List<Double> intervalPercents = new ArrayList<>();
    for (Replay replay : replays) {
      double worstMw = 0;
      for (Map.Entry<String, Replay.AtSource> source : replay.sources().entrySet()) {
        IntToDoubleFunction expected = plannedMw.get(source.getKey());
        if (expected != null) {
          IntToDoubleFunction real = means(source.getValue().heatMw(), time);
          DoubleSummaryStatistics misses =
              IntStream.range(0, time.intervals())
                  .mapToDouble(k -> real.applyAsDouble(k) - expected.applyAsDouble(k))
                  .summaryStatistics();
          missed += Math.abs(misses.getSum());
          planned += Math.abs(IntStream.range(0, time.intervals()).mapToDouble(expected).sum());
          worstMw = Math.max(worstMw, Math.max(misses.getMax(), -misses.getMin()));
        }
      }
      if (replay.intervalMismatchPercent().isPresent()) {
        intervalPercents.add(percent(worstMw, replay.energy().producedMwh() / time.hours()));
      }
    }
    return new Replay(
        replays.stream()
            .map(Replay::violation)
            .reduce(Replay.Violation.NONE, (a, b) -> b.kelvin() > a.kelvin() ? b : a),
        percent(missed, planned),
        replays.stream()
            .map(Replay::energy)
            .reduce(new Replay.Energy(0, 0, 0, 0, 0), Replay.Energy::plus),
        joined(replays, Replay::sources),
        joined(replays, Replay::loads),
        joined(replays, Replay::storedMwh),
        joined(replays, Replay::interiors),
        intervalPercents.stream().mapToDouble(percent -> percent).max(),
        new Replay.Flows(
            joined(replays, replay -> replay.flowsKgS().sources()),
            joined(replays, replay -> replay.flowsKgS().loads()),
            pipeFlows(replays)));
  }

  private static Map<String, Series> pipeFlows(List<Replay> replays) {
    Map<String, Series> all = new LinkedHashMap<>();
    for (Replay replay : replays) {
      String network = replay.storedMwh().keySet().iterator().next();
      replay
          .flowsKgS()
          .pipes()
          .forEach(
              (id, flow) -> {
                boolean shared =
                    replays.stream()
                            .filter(other -> other.flowsKgS().pipes().containsKey(id))
                            .count()
                        > 1;
                all.put(shared ? Replay.Flows.pipeKey(network, id) : id, flow);
              });
    }
    return all;
  }

  /** A miss below a watt is only rounding, however little was planned. */
  private static double percent(double missMw, double wholeMw) {
    return missMw > 1e-6 ? 100 * missMw / Math.abs(wholeMw) : 0;
  }

  private static <T> Map<String, T> joined(
      List<Replay> replays, Function<Replay, Map<String, T>> part) {
    Map<String, T> all = new LinkedHashMap<>();
    replays.forEach(replay -> all.putAll(part.apply(replay)));
    return all;
  }
}
