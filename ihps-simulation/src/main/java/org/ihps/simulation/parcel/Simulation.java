package org.ihps.simulation.parcel;

import java.util.Arrays;
import org.ihps.domain.heat.Booster;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.result.Replay;
import org.ihps.domain.support.Maps;

/**
 * A network as it runs under set points, a step at a time. Its figures are means over the last
 * step.
 *
 * <p>Valves and sources set their flows by the temperatures of the step before. A load then takes
 * its demand from the water that does arrive, so energy is conserved exactly.
 */
public final class Simulation {
  private static final int SUPPLY = Transport.SUPPLY;
  private static final int RETURN = Transport.RETURN;
  private static final double GRAVITY = 9.81;

  private final SteppedNetwork model;
  private final SetPoints set;
  private final double mwPerKgSK;
  private final int holder;

  private final Transport water;
  private final Flows flows;
  private final double[] servedMw;
  private final double[] loadKgS;
  private final double[] loadOutletC;
  private final double[] sourceKgS;

  /** By junction: what it draws, and supply less return pressure over that at the root. */
  private final double[] drawnKgS;

  private final double[] relativePa;
  private double rootPa;
  private int step = -1;
  private double leftKgS;
  private double deliveredMw;
  private double unmetMw;

  /** The network at time zero: as an earlier horizon left it, or else steady. */
  public static Simulation start(SteppedNetwork model, SetPoints set) {
    Simulation simulation =
        new Simulation(
            model,
            set,
            Transport.start(model, new SteadyState(model, set)),
            new Flows(model.hydraulics));
    if (model.network.operation().carried().isPresent()) {
      simulation.meetCarriedWater();
    }
    return simulation;
  }

  private Simulation(SteppedNetwork model, SetPoints set, Transport water, Flows flows) {
    this.model = model;
    this.set = set;
    this.water = water;
    this.flows = flows;
    mwPerKgSK = model.network.water().mwPerKgSK();
    holder = model.network.pressureSource();
    loadKgS = new double[model.loadNode.length];
    servedMw = new double[loadKgS.length];
    loadOutletC = new double[loadKgS.length];
    sourceKgS = new double[model.sourceNode.length];
    drawnKgS = new double[water.nodeKgS.length];
    relativePa = new double[drawnKgS.length];
  }

  /** Gives the valves the temperatures of the carried water, by trying the first step on copies. */
  private void meetCarriedWater() {
    for (int pass = 0; pass < 2; pass++) {
      Simulation trial = copy(set);
      trial.advance();
      System.arraycopy(trial.water.nodeC, 0, water.nodeC, 0, water.nodeC.length);
    }
  }

  /**
   * A simulation that goes on from here under other set points. It has figures after its first
   * step.
   */
  public Simulation copy(SetPoints other) {
    Simulation copy = new Simulation(model, other, water.copy(), new Flows(flows));
    copy.step = step;
    return copy;
  }

  /** Takes the next step. */
  public void advance() {
    step++;
    chooseFlows();
    for (int s = 0; s < sourceKgS.length; s++) {
      water.enter(model.sourceNode[s], sourceKgS[s], set.supplyC()[s][step]);
    }
    water.carrySupply(flows, set.supplyC()[holder][step]);
    consume();
    water.carryReturn(flows);
    water.cool(model.ambientC[step]);
  }

  private void chooseFlows() {
    Arrays.fill(drawnKgS, 0);
    double drawn = 0;
    for (int l = 0; l < loadKgS.length; l++) {
      int node = model.loadNode[l];
      servedMw[l] = model.demandMw(l, step) * set.servedShare()[step];
      loadKgS[l] =
          model.substations[l] == null
              ? Maps.at(set.loadFlowsKgS(), l)[step]
              : model.bypassKgS(l)
                  + model.valveKgS(
                      l, servedMw(l), model.coolingK(l, step, water.nodeC[SUPPLY][node]));
      drawnKgS[node] += loadKgS[l];
      drawn += loadKgS[l];
    }
    leftKgS = drawn;
    for (int s = 0; s < sourceKgS.length; s++) {
      sourceKgS[s] = s == holder ? 0 : wantedKgS(s);
      leftKgS -= sourceKgS[s];
    }
    for (int s = 0; s < sourceKgS.length; s++) {
      // The sources that follow set points cannot push in more than the valves let through.
      sourceKgS[s] =
          s == holder
              ? Math.max(0, leftKgS)
              : sourceKgS[s] * (leftKgS < 0 ? drawn / (drawn - leftKgS) : 1);
      drawnKgS[model.sourceNode[s]] -= sourceKgS[s];
    }
    flows.balance(drawnKgS, drawn);
    flows.pressures(relativePa);
    double mostPa = 0;
    for (int l = 0; l < loadKgS.length; l++) {
      double neededPa = model.marginPa[l] - relativePa[model.loadNode[l]];
      if (neededPa > mostPa) {
        mostPa = neededPa;
      }
    }
    rootPa = mostPa;
  }

  private double wantedKgS(int source) {
    double[] heatMw = set.heatMw().get(source);
    double riseK = set.supplyC()[source][step] - water.nodeC[RETURN][model.sourceNode[source]];
    return heatMw == null
        ? Maps.at(set.sourceFlowsKgS(), source)[step]
        : Math.max(0, heatMw[step]) / (mwPerKgSK * Math.max(SteppedNetwork.LEAST_COOLING_K, riseK));
  }

  private void consume() {
    double coldestC = Math.min(0, model.ambientC[step]);
    double delivered = 0;
    double unmet = 0;
    for (int l = 0; l < loadKgS.length; l++) {
      int node = model.loadNode[l];
      double arrivingC = water.nodeC[SUPPLY][node];
      double demand = servedMw(l);
      double valve = loadKgS[l] - model.bypassKgS(l);
      double coolingK = model.coolingK(l, step, arrivingC);
      double openKgS = model.substations[l] == null ? valve : model.openKgS(l, demand);
      double mostMw = mwPerKgSK * least(valve * (arrivingC - coldestC), openKgS * coolingK);
      double taken = mostMw > 0 ? least(demand, mostMw) : 0;
      loadOutletC[l] =
          loadKgS[l] > 0 ? arrivingC - taken / (mwPerKgSK * loadKgS[l]) : arrivingC - coolingK;
      water.enter(node, loadKgS[l], loadOutletC[l]);
      delivered += taken;
      unmet += demand - taken;
    }
    deliveredMw = delivered;
    unmetMw = unmet;
  }

  /** Quicker than {@link Math#min}, which must also order zeros and pass on what is no number. */
  private static double least(double one, double other) {
    return one < other ? one : other;
  }

  /** The network that it runs. */
  public SteppedNetwork model() {
    return model;
  }

  /** The last step taken, from 0. */
  public int step() {
    return step;
  }

  /** A load's demand, less what is cut on purpose. */
  public double servedMw(int load) {
    return servedMw[load];
  }

  /** The mixed temperature on a node's supply side. */
  public double supplyC(int node) {
    return water.atC(SUPPLY, node);
  }

  /** The mixed temperature on a node's return side. */
  public double returnC(int node) {
    return water.atC(RETURN, node);
  }

  /** The flow through the node of a load or source. */
  public double nodeKgS(int node) {
    return water.nodeKgS[node];
  }

  /**
   * Supply less return pressure at a node. The pumps give just what the worst-placed load needs.
   */
  public double pressurePa(int node) {
    int s = model.strands.around[node];
    if (s < 0) {
      return rootPa + relativePa[node];
    }
    Strand strand = model.strands.all[s];
    double share = strand.upToResistance[model.strands.place[node]];
    return rootPa + (1 - share) * relativePa[strand.end(0)] + share * relativePa[strand.end(1)];
  }

  /**
   * The pressure in a node's supply or return, above that of the air. It counts from the static
   * pressure of the source that holds it, or from zero if that has none.
   */
  public double gaugePa(int node, boolean supply) {
    HeatNetwork network = model.network;
    double belowM =
        network.nodes().get(model.sourceNode[holder]).heightM()
            - network.nodes().get(node).heightM();
    return network.sources().get(holder).pump().staticPressurePa().orElse(0)
        + network.water().densityKgPerM3() * GRAVITY * belowM
        + (rootPa + (supply ? 1 : -1) * pressurePa(node)) / 2;
  }

  /** The flow through a load, with its bypass. */
  public double loadKgS(int load) {
    return loadKgS[load];
  }

  /** The temperature leaving a load. */
  public double loadOutletC(int load) {
    return loadOutletC[load];
  }

  /**
   * A pipe's flow, positive where supply water runs from its {@code from} node to its {@code to}
   * node.
   */
  public double pipeKgS(int pipe) {
    return model.strands.signOfPipe[pipe] * flows.kgS[model.strands.ofPipe[pipe]];
  }

  /** The flow through a source. */
  public double sourceKgS(int source) {
    return sourceKgS[source];
  }

  /**
   * The flow that the others leave to the source that holds the pressure; negative if they ask for
   * more than the loads draw.
   */
  public double leftKgS() {
    return leftKgS;
  }

  /** The temperature that a source sends out. */
  public double sourceC(int source) {
    return set.supplyC()[source][step];
  }

  /** The heat that a source gives. */
  public double heatMw(int source) {
    return mwPerKgSK * sourceKgS[source] * (sourceC(source) - returnC(model.sourceNode[source]));
  }

  /**
   * The power of a source's pump. Where the network's own pressure would drive the water, it is
   * throttled.
   */
  public double pumpMw(int source) {
    return sourceKgS[source]
        * Math.max(0, pressurePa(model.sourceNode[source]))
        / (1e6
            * model.network.water().densityKgPerM3()
            * model.network.sources().get(source).pump().efficiency());
  }

  /**
   * The power drawn at a source: its pump's, and at the one that holds the pressure the boosters'.
   */
  public double pumpingMw(int source) {
    double mw = pumpMw(source);
    for (int b = 0; b < model.boosted.length && source == holder; b++) {
      Booster booster = model.network.pipes().get(model.boosted[b]).booster().orElseThrow();
      mw +=
          Math.max(0, pipeKgS(model.boosted[b]))
              * booster.pressurePa()
              / (1e6 * model.network.water().densityKgPerM3() * booster.efficiency());
    }
    return mw;
  }

  /** The heat in all pipes, above 0 °C, after the step. */
  public double contentMwh() {
    return water.contentKgK() * mwPerKgSK / 3600;
  }

  /** The step's balance. */
  Replay.Energy energyMw() {
    double lossMw = mwPerKgSK * water.lostKgK(model.ambientC[step]) / model.steps().stepSeconds();
    return new Replay.Energy(0, 0, deliveredMw, lossMw, unmetMw);
  }

  /** The water in its pipes. */
  Transport water() {
    return water;
  }
}
