package org.ihps.equivalent.internal.sweep;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ihps.bernstein.TimeGrid;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.heat.NetworkState;
import org.ihps.equivalent.internal.network.Continuity;
import org.ihps.equivalent.internal.network.Leap;
import org.ihps.equivalent.internal.network.NetworkModel;
import org.ihps.equivalent.internal.network.StartState;
import org.ihps.equivalent.internal.tape.Signal;
import org.ihps.equivalent.internal.tape.Tape;

/**
 * What the heat operator sets; every other state follows. Each innermost array holds a trajectory's
 * coefficients, and nobody changes them.
 *
 * @param loadFlows kg/s, by load
 * @param sourceFlows kg/s, by source; they add up to the loads' flows
 * @param supplyC by source
 * @param pressureBar the first source's pump pressure, which sets all others
 * @param shedMw the demand not served
 * @param corrections what it adds to its model
 */
public record Controls(
    double[][] loadFlows,
    double[][] sourceFlows,
    double[][] supplyC,
    double[] pressureBar,
    double[] shedMw,
    Corrections corrections) {
  /** Nominal flows are kept as a first guess unless some load's would be off by more than this. */
  private static final double MISFIT = 0.1;

  private static final double FADE_HOURS = 5;
  private static final int VALVE_PASSES = 100;
  private static final double ROUNDING = 1e-7;

  /** How far a leap scatters all flows, each load's, and each coefficient's, as logarithms. */
  private static final double LEAP_SPREAD = 0.25;

  /**
   * Where a run starts: starting source temperatures, and nominal flows if those roughly fit the
   * demand.
   */
  public static Controls initial(NetworkModel model) {
    Controls fresh = fresh(model);
    return model.network().operation().carried().isPresent()
        ? carriedOn(model, fresh).withValvesSettled(model)
        : fresh;
  }

  private static Controls fresh(NetworkModel model) {
    double[][] flows = new double[model.network().loads().size()][model.time().size()];
    boolean fits = !model.network().hasSubstations();
    for (int l = 0; l < flows.length; l++) {
      Arrays.fill(flows[l], model.nominal().loads()[l]);
      Range band = model.outlets().of(l);
      double arriving = model.start().arrivingC(l);
      fits &=
          model.start().carriedFlowKgS(l).isPresent()
              || model.start().loadFlowKgS(l) == flows[l][0];
      for (double demand : model.demandMw(l).coefficients()) {
        double drop = demand / (model.network().water().mwPerKgSK() * flows[l][0]);
        fits &= band.excess(arriving - drop) <= MISFIT * drop;
      }
    }
    return fits || !model.mode().variesFlow() ? withFlows(model, flows) : followingDemand(model);
  }

  /**
   * Starting source temperatures, and flows that keep each load's starting temperature drop as far
   * as their rate limit allows.
   */
  public static Controls followingDemand(NetworkModel model) {
    double[][] flows = new double[model.network().loads().size()][model.time().size()];
    for (int l = 0; l < flows.length; l++) {
      int load = l;
      double drop = model.start().followingDropK(l);
      flows[l][0] = model.start().loadFlowKgS(l);
      Continuity continuity = model.joints().loads();
      double most =
          model.fidelity() == Fidelity.CHECKED
              ? model.rates().loadSharePerH(l)
                  * model.nominal().loads()[l]
                  * model.time().spacingHours()
              : Double.POSITIVE_INFINITY;
      for (int i = continuity.first(); i < flows[l].length; i++) {
        double before = flows[l][Math.max(0, i - 1)];
        double wanted =
            model
                .loadFlowRange(l)
                .clamp(
                    model.demandMw(l).coefficient(i)
                        / (model.network().water().mwPerKgSK() * drop));
        flows[l][i] =
            continuity.isTied(i)
                ? before
                : continuity.isRated(i)
                    ? new Range(before - most, before + most).clamp(wanted)
                    : wanted;
      }
      if (model.valve(l).isPresent()) {
        followValve(model, l, i -> model.start().arrivingC(load), flows[l], 1);
      }
    }
    return withFlows(model, flows).withValvesSettled(model);
  }

  /**
   * Moves {@code flow} a share of the way to what a load's valve draws, and returns the largest
   * miss, in nominal flows.
   */
  private static double followValve(
      NetworkModel model, int load, IntToDoubleFunction arrivingC, double[] flow, double share) {
    double largest = 0;
    for (int i = model.joints().loads().first(); i < flow.length; i++) {
      double kgKPerS = model.demandMw(load).coefficient(i) / model.network().water().mwPerKgSK();
      double wanted =
          model
              .valve(load)
              .orElseThrow()
              .flowKgS(model.network().loads().get(load), i, kgKPerS, arrivingC.applyAsDouble(i));
      largest = Math.max(largest, Math.abs(wanted - flow[i]) / model.nominal().loads()[load]);
      flow[i] += share * (wanted - flow[i]);
    }
    return largest;
  }

  /**
   * These controls with the flows that the valves draw under them. The steps get shorter while the
   * miss grows.
   */
  private Controls withValvesSettled(NetworkModel model) {
    Controls now = this;
    double share = 1;
    double miss = Double.POSITIVE_INFINITY;
    for (int pass = 0;
        pass < VALVE_PASSES && miss > 1e-10 && model.network().hasSubstations();
        pass++) {
      Sweep states = Sweep.states(model, now);
      double[][] flows = Arrays.stream(now.loadFlows).map(double[]::clone).toArray(double[][]::new);
      double before = miss;
      miss = 0;
      for (int l = 0; l < flows.length; l++) {
        if (model.valve(l).isPresent()) {
          miss =
              Math.max(
                  miss,
                  followValve(
                      model,
                      l,
                      states.nodeSupply(model.tree().ofLoad(l).index())::at,
                      flows[l],
                      share));
        }
      }
      share = miss > before ? Math.max(0.1, share / 2) : share;
      now = withLeastPressure(model, flows, now.sourceFlows, supplyC);
    }
    return now;
  }

  /**
   * The rest of the earlier plan, as far as the mode lets things vary. Where that ends, it fades
   * into {@code fresh}.
   */
  private static Controls carriedOn(NetworkModel model, Controls fresh) {
    StartState start = model.start();
    boolean flows = model.mode().variesFlow();
    boolean temperatures = model.mode().variesTemperature();
    TimeGrid time = model.time();
    double[][] loadFlows = fresh.loadFlows.clone();
    Arrays.setAll(
        loadFlows, l -> faded(time, start.carriedFlowKgS(l).orElseThrow(), flows, loadFlows[l]));
    double[][] sourceFlows = fresh.sourceFlows.clone();
    double[][] supplyC = fresh.supplyC.clone();
    for (int s = 0; s < supplyC.length; s++) {
      NetworkState.Source carried = start.carriedSource(s).orElseThrow();
      sourceFlows[s] = faded(time, carried.flowKgS(), flows, sourceFlows[s]);
      supplyC[s] = faded(time, carried.supplyC(), temperatures, supplyC[s]);
    }
    return withLeastPressure(model, loadFlows, sourceFlows, supplyC);
  }

  private static double[] faded(TimeGrid time, Series earlier, boolean varies, double[] fresh) {
    double[] guess = new double[fresh.length];
    double knownHours = 0;
    for (int i = 0; i < guess.length; i++) {
      double hour = varies ? time.hourOf(i) : 0;
      knownHours = earlier.range().width() > 0 && earlier.covers(hour) ? hour : knownHours;
      double share = Math.min(1, (hour - knownHours) / FADE_HOURS);
      guess[i] = (1 - share) * earlier.at(hour) + share * fresh[i];
    }
    return guess;
  }

  private static Controls withFlows(NetworkModel model, double[][] loadFlows) {
    int size = model.time().size();
    double[][] sourceFlows = new double[model.network().sources().size()][size];
    double[][] supplyC = new double[sourceFlows.length][size];
    for (int s = 0; s < sourceFlows.length; s++) {
      Arrays.fill(sourceFlows[s], model.nominal().sources()[s]);
      Arrays.fill(supplyC[s], model.start().ownSourceC(s));
    }
    return withLeastPressure(model, loadFlows, sourceFlows, supplyC);
  }

  /** The controls with just the pressure that these flows need. */
  private static Controls withLeastPressure(
      NetworkModel model, double[][] loadFlows, double[][] sourceFlows, double[][] supplyC) {
    int size = model.time().size();
    Controls withoutPressure =
        new Controls(
                loadFlows,
                sourceFlows,
                supplyC,
                new double[size],
                new double[size],
                Corrections.NONE)
            .balanced();
    Tape tape = new Tape(size);
    Signal surplus =
        new Hydraulics(
                model,
                withoutPressure,
                Directions.NONE,
                tape,
                new Limits(model, tape, Corrections.NONE))
            .leastSurplusBar();
    double most = model.network().sources().get(0).pump().maxPressurePa() / Hydraulics.PA_PER_BAR;
    double[] pressure = new double[size];
    Arrays.setAll(pressure, i -> Math.min(most, -surplus.at(i)));
    return new Controls(
        loadFlows,
        withoutPressure.sourceFlows,
        supplyC,
        pressure,
        withoutPressure.shedMw,
        Corrections.NONE);
  }

  /** These controls with the sources' flows scaled so that they add up to the loads'. */
  public Controls balanced() {
    double[] drawn = total(loadFlows);
    double[] given = total(sourceFlows);
    double[][] scaled = new double[sourceFlows.length][drawn.length];
    for (int s = 0; s < scaled.length; s++) {
      double[] flow = sourceFlows[s];
      Arrays.setAll(scaled[s], i -> flow[i] / given[i] * drawn[i]);
    }
    return new Controls(loadFlows, scaled, supplyC, pressureBar, shedMw, corrections);
  }

  /** These controls with every source stopped whose flow is negative, or only rounding. */
  public Controls withoutTrickles() {
    double[] drawn = total(loadFlows);
    double[][] flows = new double[sourceFlows.length][drawn.length];
    for (int s = 0; s < flows.length; s++) {
      double[] flow = sourceFlows[s];
      Arrays.setAll(flows[s], i -> flow[i] < ROUNDING * drawn[i] ? 0 : flow[i]);
    }
    return new Controls(loadFlows, flows, supplyC, pressureBar, shedMw, corrections).balanced();
  }

  /** These controls with other corrections. */
  public Controls with(Corrections other) {
    return new Controls(loadFlows, sourceFlows, supplyC, pressureBar, shedMw, other);
  }

  private static double[] total(double[][] flows) {
    double[] total = new double[flows[0].length];
    for (double[] flow : flows) {
      Arrays.setAll(total, i -> total[i] + flow[i]);
    }
    return total;
  }

  /**
   * These controls with a leap's hours drawn afresh: a level for each supply temperature, and flows
   * that scatter around those that follow the demand.
   */
  public Controls after(Leap leap, NetworkModel model) {
    TimeGrid time = model.time();
    double[][] following = followingDemand(model).loadFlows;
    double all = leap.factor(LEAP_SPREAD);
    double[][] flows = Arrays.stream(loadFlows).map(double[]::clone).toArray(double[][]::new);
    for (int l = 0; l < flows.length; l++) {
      double own = all * leap.factor(LEAP_SPREAD);
      for (int i = model.joints().loads().first(); i < time.size(); i++) {
        double drawn =
            model.loadFlowRange(l).clamp(own * leap.factor(LEAP_SPREAD) * following[l][i]);
        flows[l][i] = leap.mix(time.hourOf(i), flows[l][i], drawn);
      }
      flows[l] = model.joints().loads().tied(flows[l]);
    }
    double[][] supply = Arrays.stream(supplyC).map(double[]::clone).toArray(double[][]::new);
    for (int s = 0; s < supply.length && model.mode().variesTemperature(); s++) {
      double levelC = leap.within(model.tree().ofSource(s).node().supplyC());
      for (int i = model.joints().supply().first(); i < time.size(); i++) {
        supply[s][i] = leap.mix(time.hourOf(i), supply[s][i], levelC);
      }
    }
    return new Controls(flows, sourceFlows, supply, pressureBar, shedMw, corrections).balanced();
  }
}
