package org.ihps.equivalent.internal.setpoint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.NetworkState;
import org.ihps.domain.heat.Operation;
import org.ihps.domain.support.Maps;
import org.ihps.equivalent.internal.network.Leap;
import org.ihps.simulation.parcel.SetPoints;
import org.ihps.simulation.parcel.SteadyState;
import org.ihps.simulation.parcel.SteppedNetwork;
import org.ihps.simulation.parcel.TimeSteps;

/**
 * The layout and the bounds of a vector of set points: each source's supply temperature at every
 * joint, then for every interval each source's heat. The source that holds the pressure has no heat
 * set point; its place holds the demand that is cut.
 */
final class Decisions {

  /** The start is put this far inside the loads' bands, if the case leaves it open. */
  private static final double START_MARGIN_K = 1;

  /** How far a leap scatters a source's heat around that of the first start, as a logarithm. */
  private static final double LEAP_SPREAD = 0.5;

  final double[] lower;
  final double[] upper;

  /** The total demand's mean in each interval. */
  final double[] demandMw;

  /** The sources' temperatures at time zero, were nothing carried over. */
  final double[] ownStartC;

  final double mostKPerInterval;
  private final HeatNetwork network;
  private final TimeGrid time;
  private final int sources;
  private final int holder;
  private final int intervals;
  private final double[] initial;

  /**
   * {@code fixedC} gives the supply temperature by hour and starting temperature, if it is no
   * decision.
   */
  Decisions(SteppedNetwork stepped, TimeGrid time, Optional<DoubleBinaryOperator> fixedC) {
    network = stepped.network();
    this.time = time;
    sources = network.sources().size();
    holder = network.pressureSource();
    intervals = time.intervals();
    mostKPerInterval =
        network.operation().supplyRateKPerH().orElse(Operation.USUAL_SUPPLY_RATE_K_PER_H)
            * time.intervalHours();
    demandMw = new double[intervals];
    Arrays.setAll(
        demandMw,
        k ->
            network.loads().stream()
                .mapToDouble(
                    load ->
                        load.demandMw()
                            .mean(k * time.intervalHours(), (k + 1) * time.intervalHours()))
                .sum());
    ownStartC = startingTemperatures(stepped);
    initial = new double[sources * (2 * intervals + 1)];
    lower = new double[initial.length];
    upper = new double[initial.length];
    for (int s = 0; s < sources; s++) {
      boundSupply(s, band(stepped, s), fixedC);
      boundHeat(s);
    }
  }

  static Range band(SteppedNetwork stepped, int source) {
    return stepped.network().nodes().get(stepped.nodeOfSource(source)).supplyC();
  }

  /**
   * Those that the case gives. The others start in the middle of their band, or as much hotter as
   * the loads need.
   */
  private double[] startingTemperatures(SteppedNetwork stepped) {
    double[] startC = new double[sources];
    double riseK = 0;
    for (int pass = 0; pass < 12; pass++) {
      for (int s = 0; s < sources; s++) {
        Range band = band(stepped, s);
        startC[s] = network.sources().get(s).supplyC().orElse(band.clamp(band.middle() + riseK));
      }
      SteadyState steady = new SteadyState(stepped, startC, load -> 0);
      double lackK =
          IntStream.range(0, network.loads().size())
              .filter(l -> network.loads().get(l).demandMw().range().max() > 0)
              .map(stepped::nodeOfLoad)
              .mapToDouble(node -> network.nodes().get(node).supplyC().min() - steady.supplyC(node))
              .max()
              .orElse(0);
      if (lackK <= 0) {
        break;
      }
      riseK += lackK + START_MARGIN_K;
    }
    return startC;
  }

  private Optional<NetworkState.Source> carried(int source) {
    return network
        .operation()
        .carried()
        .map(state -> Maps.at(state.sources(), network.sources().get(source).id()));
  }

  private void boundSupply(int s, Range band, Optional<DoubleBinaryOperator> fixedC) {
    Series guess =
        carried(s).map(NetworkState.Source::supplyC).orElse(Series.constant(ownStartC[s]));
    for (int joint = 0; joint <= intervals; joint++) {
      int at = supply(s, joint);
      double hour = joint * time.intervalHours();
      double wanted =
          fixedC.isPresent() ? fixedC.get().applyAsDouble(hour, guess.at(0)) : guess.at(hour);
      initial[at] =
          joint == 0
              ? guess.at(0)
              : band.clamp(
                  new Range(initial[at - 1] - mostKPerInterval, initial[at - 1] + mostKPerInterval)
                      .clamp(wanted));
      boolean free = joint > 0 && fixedC.isEmpty();
      lower[at] = free ? band.min() : initial[at];
      upper[at] = free ? band.max() : initial[at];
    }
  }

  private void boundHeat(int s) {
    for (int k = 0; k < intervals; k++) {
      double hour = (k + 0.5) * time.intervalHours();
      IntToDoubleFunction share =
          source ->
              carried(source)
                  .map(state -> state.flowKgS().at(hour))
                  .orElse(network.sources().get(source).share());
      boolean follows = s != holder;
      initial[heat(s, k)] =
          follows
              ? demandMw[k]
                  * share.applyAsDouble(s)
                  / Math.max(
                      Double.MIN_NORMAL, IntStream.range(0, sources).mapToDouble(share).sum())
              : 0;
      upper[heat(s, k)] =
          follows ? Double.POSITIVE_INFINITY : network.operation().mayShed() ? demandMw[k] : 0;
    }
  }

  double[] initial() {
    return initial.clone();
  }

  /** The initial temperatures, with no heat from the sources that follow a set point. */
  double[] cautious() {
    double[] x = initial();
    Arrays.fill(x, heat(0, 0), x.length, 0);
    return x;
  }

  /**
   * {@code x} with a leap's hours drawn afresh: a level for each temperature, and a factor on each
   * heat.
   */
  double[] after(Leap leap, double[] x) {
    double[] next = x.clone();
    for (int s = 0; s < sources; s++) {
      double levelC = leap.within(new Range(lower[supply(s, 1)], upper[supply(s, 1)]));
      double factor = leap.factor(LEAP_SPREAD);
      for (int k = 0; k < intervals; k++) {
        int at = supply(s, k + 1);
        if (isFree(at)) {
          next[at] =
              new Range(next[at - 1] - mostKPerInterval, next[at - 1] + mostKPerInterval)
                  .clamp(leap.mix((k + 1) * time.intervalHours(), x[at], levelC));
        }
        next[heat(s, k)] =
            leap.mix((k + 0.5) * time.intervalHours(), x[heat(s, k)], factor * initial[heat(s, k)]);
      }
    }
    return next;
  }

  int size() {
    return initial.length;
  }

  int supply(int source, int joint) {
    return source * (intervals + 1) + joint;
  }

  int heat(int source, int interval) {
    return sources * (intervals + 1) + source * intervals + interval;
  }

  int shed(int interval) {
    return heat(holder, interval);
  }

  boolean isTemperature(int entry) {
    return entry < heat(0, 0);
  }

  boolean isFree(int entry) {
    return lower[entry] < upper[entry];
  }

  /** The first interval that an entry acts on. */
  int firstInterval(int entry) {
    return isTemperature(entry)
        ? Math.max(0, entry % (intervals + 1) - 1)
        : (entry - heat(0, 0)) % intervals;
  }

  /** A source's temperature: straight lines between the joints. */
  Trajectory supplyC(double[] x, int source) {
    return new Trajectory(
        new TimeGrid(intervals, time.intervalHours(), 1),
        Arrays.copyOfRange(x, supply(source, 0), supply(source + 1, 0)));
  }

  SetPoints setPoints(double[] x, TimeSteps steps) {
    double[][] supplyC = new double[sources][];
    double[] startC = new double[sources];
    Map<Integer, double[]> heatMw = new HashMap<>();
    for (int s = 0; s < sources; s++) {
      int source = s;
      startC[s] = x[supply(s, 0)];
      supplyC[s] =
          steps.middles(
              hour -> {
                int k = time.intervalAt(hour);
                int at = supply(source, k);
                return x[at] + (hour / time.intervalHours() - k) * (x[at + 1] - x[at]);
              });
      if (s != holder) {
        heatMw.put(s, held(steps, k -> x[heat(source, k)]));
      }
    }
    return new SetPoints(
        startC,
        supplyC,
        heatMw,
        Map.of(),
        Map.of(),
        held(steps, k -> x[shed(k)] > 0 ? Math.max(0, 1 - x[shed(k)] / demandMw[k]) : 1));
  }

  /** A value for each interval, at each of its steps. */
  private double[] held(TimeSteps steps, IntToDoubleFunction ofInterval) {
    double[] values = new double[steps.count()];
    int each = values.length / intervals;
    for (int k = 0; k < intervals; k++) {
      Arrays.fill(values, k * each, (k + 1) * each, ofInterval.applyAsDouble(k));
    }
    return values;
  }
}
