package org.ihps.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.heat.HeatLoad;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatNode;
import org.ihps.domain.heat.HeatSource;
import org.ihps.domain.heat.Operation;
import org.ihps.domain.heat.Pipe;
import org.ihps.domain.heat.Pump;
import org.ihps.domain.heat.Water;

/**
 * A seeded heat network that is feasible by construction. Demand stays within 15% of its mean, so
 * that nominal flow at a fixed 97.5 °C keeps every return within 45 to 60 °C less losses. The bands
 * leave at least 5 K beyond that, and pipes and pumps are sized for the nominal flow.
 */
final class RandomNetwork {
  private static final Range SUPPLY = new Range(80, 115);
  private static final Range RETURN = new Range(37.5, 67.5);
  private static final double MW_PER_KG_S =
      Water.DEFAULT.mwPerKgSK() * (SUPPLY.middle() - RETURN.middle());

  private final Random random;
  private final int[] parent;
  private final double[] meanMw;
  private final double[] share;
  private final double[] flow;

  private RandomNetwork(Random random, int nodes) {
    this.random = random;
    parent = new int[nodes];
    meanMw = new double[nodes];
    share = new double[nodes];
    flow = new double[nodes];
  }

  /**
   * A network whose loads take {@code totalMw} on average. Its sources' ids are {@code s0}, {@code
   * s1} and so on.
   */
  static HeatNetwork of(
      Random random, int nodes, int sources, double totalMw, int hours, String pumpBus) {
    RandomNetwork draft;
    do {
      draft = new RandomNetwork(random, nodes);
    } while (!draft.draw(sources, totalMw));
    return draft.network(hours, pumpBus);
  }

  /** Draws tree, loads and shares; false if some pipe between two sources would hardly flow. */
  private boolean draw(int sources, double totalMw) {
    int plain = parent.length - sources + 1;
    boolean[] inner = new boolean[parent.length];
    for (int n = 1; n < parent.length; n++) {
      // A trunk first, then each node on one of the later two thirds of those before it.
      int before = Math.min(n, plain);
      parent[n] = n == 1 ? 0 : Math.max(1, before / 3 + random.nextInt(before - before / 3));
      inner[parent[n]] |= n < plain;
      share[n] = n < plain ? 0 : 0.15 + 0.3 * random.nextDouble();
    }
    share[0] = 1;
    for (int n = 1; n < plain; n++) {
      meanMw[n] = !inner[n] || random.nextInt(5) == 0 ? 1 + 2 * random.nextDouble() : 0;
    }
    double perUnit = totalMw / Arrays.stream(meanMw).sum();
    double shares = Arrays.stream(share).sum();
    for (int n = parent.length - 1; n > 0; n--) {
      meanMw[n] *= perUnit;
      flow[n] += (meanMw[n] - totalMw * share[n] / shares) / MW_PER_KG_S;
      flow[parent[n]] += flow[n];
    }
    return Arrays.stream(flow).skip(1).allMatch(kgS -> Math.abs(kgS) > 0.5 * perUnit / MW_PER_KG_S);
  }

  private HeatNetwork network(int hours, String pumpBus) {
    List<HeatNode> nodes = new ArrayList<>();
    List<Pipe> pipes = new ArrayList<>();
    List<HeatSource> sources = new ArrayList<>();
    List<HeatLoad> loads = new ArrayList<>();
    for (int n = 0; n < parent.length; n++) {
      String id = "n" + n;
      nodes.add(new HeatNode(id, SUPPLY, RETURN));
      if (n > 0) {
        pipes.add(pipe(n));
      }
      if (share[n] > 0) {
        sources.add(
            new HeatSource(
                "s" + sources.size(),
                id,
                share[n],
                Range.NOT_NEGATIVE,
                Range.NOT_NEGATIVE,
                OptionalDouble.empty(),
                new Pump(Optional.of(pumpBus), 0.8, 25e5, Range.NOT_NEGATIVE)));
      }
      if (meanMw[n] > 0) {
        loads.add(
            HeatLoad.of(
                id,
                id,
                daily(
                    meanMw[n],
                    0.05 + 0.1 * random.nextDouble(),
                    5 + 4 * random.nextDouble(),
                    hours)));
      }
    }
    Operation operation =
        new Operation(
            Operation.Start.STEADY,
            random.nextBoolean() ? Operation.End.HOLD : Operation.End.FREE,
            OptionalDouble.empty(),
            OptionalDouble.empty());
    return new HeatNetwork(
        "net", Water.DEFAULT, daily(4, 0.5, 14, hours), nodes, pipes, sources, loads, operation);
  }

  /** Sized for 0.9 m/s in a pipe of 0.3 m, and for the same pressure gradient in others. */
  private Pipe pipe(int n) {
    double diameter =
        Math.pow(Math.abs(flow[n]) / 1000 / (Math.PI / 4) * Math.sqrt(0.3) / 0.9, 0.4);
    double length =
        n == 1
            ? 2000 + 3000 * random.nextDouble()
            : (150 + 850 * random.nextDouble()) * Math.min(1, Math.sqrt(20.0 / parent.length));
    double wall = random.nextBoolean() ? 0 : Math.PI * diameter * 0.006 * 8000 * 500;
    return new Pipe(
        "p" + n,
        "n" + parent[n],
        "n" + n,
        length,
        diameter,
        0.0005,
        0.15 + 0.4 * diameter,
        wall,
        Range.NOT_NEGATIVE);
  }

  /** Hourly samples of a daily wave. */
  static Series daily(double mean, double swing, double peakHour, int hours) {
    return Series.sampled(
        1,
        IntStream.rangeClosed(0, hours)
            .mapToDouble(h -> mean * (1 + swing * Math.cos((h - peakHour) * Math.PI / 12)))
            .toArray());
  }
}
