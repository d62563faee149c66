package org.ihps.model.kit;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.PipeResolution;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.heat.HeatLoad;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatNode;
import org.ihps.domain.heat.HeatSource;
import org.ihps.domain.heat.NetworkRun;
import org.ihps.domain.heat.Operation;
import org.ihps.domain.heat.Pipe;
import org.ihps.domain.heat.PipeRun;
import org.ihps.domain.heat.Pump;
import org.ihps.domain.heat.Water;

/** The contracts' networks. */
final class Networks {
  private Networks() {}

  /**
   * A run as the supply pipe "main". A small source beside the load keeps water passing the load
   * when the pipe stands still, and cannot reach the supply pipe.
   */
  static NetworkRun around(PipeRun run) {
    Trajectory drawn = Trajectory.of(run.time(), i -> run.flowKgS().coefficient(i) + 1);
    return network(
        run.ambientC(),
        List.of(
            new NetworkRun.Pair(
                pipe("main", "plant", "town", run.thermalMassKg(), run.coolingPerSecond()),
                "plant",
                "town",
                run.elements(),
                run.flowKgS(),
                run.startC(),
                x -> run.startC().applyAsDouble(1))),
        List.of(
            feed("plant", run.flowKgS(), run.inletC()),
            feed("town", Runs.constant(1), Runs.constant(80))),
        List.of(draw("town", drawn, 0)));
  }

  /**
   * Two sources whose water mixes at a fork, with a load there and one further on. The mill's pipe
   * is written against its flow. At time zero each pipe is at the temperature that enters it.
   */
  static NetworkRun fork(Trajectory plantFlow, Trajectory plantC) {
    Trajectory townFlow = Trajectory.of(Runs.TIME, i -> plantFlow.coefficient(i) + 10);
    Trajectory millFlow = Runs.constant(40);
    double mixedC = (100 * 80 + 40 * 108) / 140.0;
    double backC = mixedC - (110 * 40 + 30 * 12) / 140.0;
    double cooling = Runs.COOLING_PER_SECOND / 5;
    return network(
        Runs.constant(10),
        List.of(
            new NetworkRun.Pair(
                pipe("main", "plant", "fork", Runs.MASS_KG / 2, cooling),
                "plant",
                "fork",
                Runs.ELEMENTS,
                plantFlow,
                x -> 80,
                x -> backC),
            new NetworkRun.Pair(
                pipe("spur", "fork", "mill", Runs.MASS_KG / 8, cooling),
                "mill",
                "fork",
                Runs.ELEMENTS,
                millFlow,
                x -> 108,
                x -> backC),
            new NetworkRun.Pair(
                pipe("street", "fork", "town", Runs.MASS_KG / 3, cooling),
                "fork",
                "town",
                Runs.ELEMENTS,
                townFlow,
                x -> mixedC,
                x -> mixedC - 40)),
        List.of(feed("plant", plantFlow, plantC), feed("mill", millFlow, Runs.constant(108))),
        List.of(draw("fork", Runs.constant(30), 30 * 12), draw("town", townFlow, 110 * 40)));
  }

  private static Pipe pipe(String id, String from, String to, double massKg, double cooling) {
    double diameter = 0.5;
    double kgPerM = Water.DEFAULT.densityKgPerM3() * Math.PI * diameter * diameter / 4;
    double loss = cooling * kgPerM * Water.DEFAULT.heatCapacityJPerKgK();
    return new Pipe(id, from, to, massKg / kgPerM, diameter, 5e-4, loss, 0, Range.NOT_NEGATIVE);
  }

  private static NetworkRun.Feed feed(String node, Trajectory flow, Trajectory supplyC) {
    return new NetworkRun.Feed(HeatSource.of(node, node, Pump.at("bus")), flow, supplyC);
  }

  private static NetworkRun.Draw draw(String node, Trajectory flow, double flowTimesDrop) {
    double mw = flowTimesDrop * Water.DEFAULT.mwPerKgSK();
    return new NetworkRun.Draw(
        HeatLoad.of(node, node, Series.constant(mw)), flow, Runs.constant(mw));
  }

  private static NetworkRun network(
      Trajectory ambientC,
      List<NetworkRun.Pair> pairs,
      List<NetworkRun.Feed> feeds,
      List<NetworkRun.Draw> draws) {
    double[] samples =
        IntStream.range(0, Runs.TIME.size())
            .mapToDouble(i -> ambientC.at(Runs.TIME.hourOf(i)))
            .toArray();
    HeatNetwork network =
        new HeatNetwork(
            "contract",
            Water.DEFAULT,
            Series.sampled(Runs.TIME.spacingHours(), samples),
            pairs.stream()
                .flatMap(pair -> Stream.of(pair.upstream(), pair.downstream()))
                .distinct()
                .map(id -> new HeatNode(id, new Range(60, 130), new Range(10, 90)))
                .toList(),
            pairs.stream().map(NetworkRun.Pair::pipe).toList(),
            feeds.stream().map(NetworkRun.Feed::source).toList(),
            draws.stream().map(NetworkRun.Draw::load).toList(),
            Operation.DEFAULT);
    PipeResolution resolution =
        new PipeResolution("contract", Runs.DEGREE, OptionalInt.of(Runs.ELEMENTS));
    return new NetworkRun(network, resolution, ambientC, pairs, feeds, draws);
  }
}
