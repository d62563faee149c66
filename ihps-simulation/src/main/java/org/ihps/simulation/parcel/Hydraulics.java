package org.ihps.simulation.parcel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How strands and junctions hang together: a tree that spans them, and a loop for each strand that
 * is left over. The tree takes the strands of least resistance, which keeps the loops' equations
 * well conditioned.
 */
final class Hydraulics {
  final Strand[] strands;

  /** By strand, its node at end 0 and at end 1. */
  final int[][] ends;

  /** The nodes that the strands which are not idle end at, and the root. */
  final int[] junctions;

  /** By node, the strands that end at it and are not idle. */
  final int[][] strandsAt;

  /** The node of the source that holds the pressure. */
  final int root;

  /** The tree's strands, each after the one that leads to it from the root. */
  final int[] outwards;

  /**
   * In that order: their nodes nearer to the root, those further from it, and 1 where that is end
   * 1, or else -1.
   */
  final int[] nearNode;

  final int[] farNode;
  final double[] outwardSign;

  /** By strand of the tree, its end that is further from the root. */
  private final int[] farEnd;

  final Loops loops;

  Hydraulics(Strand[] strands, int nodes, int root) {
    this.strands = strands;
    this.root = root;
    ends =
        Arrays.stream(strands)
            .map(strand -> new int[] {strand.end(0), strand.end(1)})
            .toArray(int[][]::new);
    List<List<Integer>> touching =
        Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
    double[] dropPa = new double[strands.length];
    for (int s = 0; s < ends.length; s++) {
      if (!strands[s].idle) {
        touching.get(ends[s][0]).add(s);
        touching.get(ends[s][1]).add(s);
        dropPa[s] = strands[s].friction.dropPa(1, new double[1]) + strands[s].friction.boostPa;
      }
    }
    strandsAt =
        touching.stream()
            .map(list -> list.stream().mapToInt(s -> s).toArray())
            .toArray(int[][]::new);
    farEnd = new int[ends.length];
    int[] reachedBy = new int[nodes];
    int[] depth = new int[nodes];
    depth[root] = 1;
    List<Integer> tree = new ArrayList<>();
    List<Integer> chords = new ArrayList<>();
    BitSet met = new BitSet();
    PriorityQueue<Integer> waiting =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(s -> dropPa[s]).thenComparing(s -> s));
    waiting.addAll(touching.get(root));
    while (!waiting.isEmpty()) {
      int s = waiting.remove();
      if (met.get(s)) {
        continue;
      }
      met.set(s);
      farEnd[s] = depth[ends[s][0]] > 0 ? 1 : 0;
      int far = ends[s][farEnd[s]];
      if (depth[far] > 0) {
        chords.add(s);
      } else {
        tree.add(s);
        depth[far] = depth[ends[s][1 - farEnd[s]]] + 1;
        reachedBy[far] = s;
        waiting.addAll(touching.get(far));
      }
    }
    outwards = tree.stream().mapToInt(s -> s).toArray();
    nearNode = Arrays.stream(outwards).map(s -> ends[s][1 - farEnd[s]]).toArray();
    farNode = Arrays.stream(outwards).map(s -> ends[s][farEnd[s]]).toArray();
    outwardSign = Arrays.stream(outwards).mapToDouble(s -> 2 * farEnd[s] - 1).toArray();
    junctions = IntStream.range(0, nodes).filter(node -> depth[node] > 0).toArray();
    loops = new Loops(strands, chords.stream().map(s -> loop(s, reachedBy, depth)).toList());
  }

  /** The strands around the loop that a chord closes, with 1 for those that point its way or -1. */
  private Map<Integer, Integer> loop(int chord, int[] reachedBy, int[] depth) {
    Map<Integer, Integer> signs = new TreeMap<>(Map.of(chord, 1));
    int[] at = ends[chord].clone();
    while (at[0] != at[1]) {
      // The loop comes down the tree to the chord's end 0, and goes up from its end 1.
      int side = depth[at[0]] > depth[at[1]] ? 0 : 1;
      int s = reachedBy[at[side]];
      signs.put(s, farEnd[s] == side ? -1 : 1);
      at[side] = ends[s][1 - farEnd[s]];
    }
    return signs;
  }

  /** Which end of a strand lies at one of its nodes. */
  int endAt(int strand, int node) {
    return ends[strand][0] == node ? 0 : 1;
  }
}
