package org.ihps.simulation.parcel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The flows and pressures of one instant, and the order in which the water passes the junctions.
 */
final class Flows {
  /** The part of the whole flow below which a strand has only the rounding of the balance. */
  private static final double ROUNDING = 1e-10;

  /** The loops are solved as closely as if the loads drew at least this much. */
  private static final double LEAST_WHOLE_KG_S = 1e-3;

  /** By strand, positive where supply water runs from end 0 to end 1. */
  final double[] kgS;

  /** By strand, the sign of that. */
  final int[] direction;

  /** The junctions, each after all that supply it, except through the strands that go ahead. */
  final int[] order;

  /**
   * A booster can drive water round a loop. One strand of each such loop then has to give its
   * outflow before it knows its inflow.
   */
  private final BitSet ahead = new BitSet();

  /**
   * The strands that carry water: first those that go ahead, then by the junction that feeds them.
   */
  final int[] passes;

  int aheadCount;

  /** By pass, the junction that its supply goes to. */
  final int[] downstream;

  /** By place in the order, where the passes of that junction end. */
  final int[] passesUpTo;

  private final Drops drops;

  private final Hydraulics network;
  private final Loops.Circulation circulation;

  Flows(Hydraulics network) {
    this.network = network;
    kgS = new double[network.ends.length];
    direction = new int[kgS.length];
    order = network.junctions.clone();
    passes = new int[kgS.length];
    downstream = new int[kgS.length];
    passesUpTo = new int[order.length];
    drops = new Drops(network.strands);
    circulation = network.loops.new Circulation(drops);
  }

  Flows(Flows other) {
    this(other.network);
    circulation.continueFrom(other.circulation);
    drops.continueFrom(other.drops);
  }

  /** Finds the flows from what each node draws, which is overwritten. */
  void balance(double[] drawnKgS, double wholeKgS) {
    Arrays.fill(kgS, 0);
    for (int o = network.outwards.length - 1; o >= 0; o--) {
      double beyond = drawnKgS[network.farNode[o]];
      drawnKgS[network.nearNode[o]] += beyond;
      kgS[network.outwards[o]] = network.outwardSign[o] * beyond;
    }
    if (network.loops.count > 0) {
      circulation.add(kgS, Math.max(LEAST_WHOLE_KG_S, wholeKgS));
    }
    double least = ROUNDING * Math.max(LEAST_WHOLE_KG_S, wholeKgS);
    boolean turned = false;
    for (int s = 0; s < kgS.length; s++) {
      int sign = kgS[s] > least ? 1 : kgS[s] < -least ? -1 : 0;
      kgS[s] = sign == 0 ? 0 : kgS[s];
      turned |= sign != direction[s];
      direction[s] = sign;
    }
    if (turned) {
      sortDownstream();
      listPasses();
    }
  }

  /** The end of a strand where the water enters on the supply (0) or return side (1). */
  int inletEnd(int strand, int side) {
    return direction[strand] < 0 ? 1 - side : side;
  }

  /** The node at that end. */
  int inletNode(int strand, int side) {
    return network.ends[strand][inletEnd(strand, side)];
  }

  /** Whether water leaves a node through a strand. */
  boolean leaves(int strand, int side, int node) {
    return direction[strand] != 0 && inletNode(strand, side) == node;
  }

  private void sortDownstream() {
    ahead.clear();
    int[] waiting = new int[network.strandsAt.length];
    for (int s = 0; s < kgS.length; s++) {
      waiting[inletNode(s, 1)] += Math.abs(direction[s]);
    }
    int found = 0;
    for (int node : network.junctions) {
      if (waiting[node] == 0) {
        order[found++] = node;
      }
    }
    for (int next = 0; next < order.length; next++) {
      while (next == found) {
        int s = slowestOfACircle(waiting);
        ahead.set(s);
        if (--waiting[inletNode(s, 1)] == 0) {
          order[found++] = inletNode(s, 1);
        }
      }
      for (int s : network.strandsAt[order[next]]) {
        if (leaves(s, 0, order[next]) && !ahead.get(s) && --waiting[inletNode(s, 1)] == 0) {
          order[found++] = inletNode(s, 1);
        }
      }
    }
  }

  private void listPasses() {
    int count = 0;
    for (int s = ahead.nextSetBit(0); s >= 0; s = ahead.nextSetBit(s + 1)) {
      passes[count++] = s;
    }
    aheadCount = count;
    for (int o = 0; o < order.length; o++) {
      for (int s : network.strandsAt[order[o]]) {
        if (leaves(s, 0, order[o]) && !ahead.get(s)) {
          passes[count++] = s;
        }
      }
      passesUpTo[o] = count;
    }
    for (int p = 0; p < count; p++) {
      downstream[p] = inletNode(passes[p], 1);
    }
  }

  /** Going upstream among the nodes that still wait ends in a circle. */
  private int slowestOfACircle(int[] waiting) {
    List<Integer> nodes = new ArrayList<>();
    List<Integer> strands = new ArrayList<>();
    int node =
        Arrays.stream(network.junctions).filter(n -> waiting[n] > 0).findFirst().orElseThrow();
    while (!nodes.contains(node)) {
      int at = node;
      int feeder =
          Arrays.stream(network.strandsAt[at])
              .filter(s -> leaves(s, 1, at) && !ahead.get(s) && waiting[inletNode(s, 0)] > 0)
              .findFirst()
              .orElseThrow();
      nodes.add(at);
      strands.add(feeder);
      node = inletNode(feeder, 0);
    }
    return Collections.max(
        strands.subList(nodes.indexOf(node), nodes.size()),
        Comparator.comparingDouble(s -> network.strands[s].massKg / Math.abs(kgS[s])));
  }

  /** Fills in each junction's difference between supply and return pressure, less the root's. */
  void pressures(double[] relativePa) {
    for (int o = 0; o < network.outwards.length; o++) {
      int s = network.outwards[o];
      relativePa[network.farNode[o]] =
          relativePa[network.nearNode[o]] - network.outwardSign[o] * drops.dropPa(s, kgS[s]);
    }
  }
}
