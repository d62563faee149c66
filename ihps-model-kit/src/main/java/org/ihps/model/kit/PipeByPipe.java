package org.ihps.model.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.NetworkRun;
import org.ihps.domain.heat.NetworkThermalModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.ihps.domain.heat.Water;

/** A network put together from single pipes, by the rules of {@link NetworkRun}. */
final class PipeByPipe {
  private record Inflow(String node, Trajectory flowKgS, Trajectory temperatureC) {}

  private PipeByPipe() {}

  static Map<String, NetworkThermalModel.Outlets> respond(
      NetworkRun run, Function<PipeRun, PipeResponse> model) {
    List<Inflow> supply = new ArrayList<>();
    run.sources()
        .forEach(
            feed -> supply.add(new Inflow(feed.source().node(), feed.flowKgS(), feed.supplyC())));
    List<PipeResponse> outward = new ArrayList<>();
    for (NetworkRun.Pair pair : run.pipes()) {
      PipeResponse response =
          model.apply(single(run, pair, pair.supplyStartC(), mixed(supply, pair.upstream())));
      outward.add(response);
      supply.add(new Inflow(pair.downstream(), pair.flowKgS(), response.outletC()));
    }
    List<Inflow> back = new ArrayList<>();
    double capacity = run.network().water().mwPerKgSK();
    for (NetworkRun.Draw draw : run.loads()) {
      Trajectory arriving = mixed(supply, draw.load().node());
      Trajectory leaving =
          Trajectory.of(
              run.time(),
              i ->
                  arriving.coefficient(i)
                      - draw.demandMw().coefficient(i)
                          / (capacity * draw.flowKgS().coefficient(i)));
      back.add(new Inflow(draw.load().node(), draw.flowKgS(), leaving));
    }
    Map<String, NetworkThermalModel.Outlets> outlets = new LinkedHashMap<>();
    for (int p = run.pipes().size() - 1; p >= 0; p--) {
      NetworkRun.Pair pair = run.pipes().get(p);
      PipeResponse response =
          model.apply(single(run, pair, pair.returnStartC(), mixed(back, pair.downstream())));
      back.add(new Inflow(pair.upstream(), pair.flowKgS(), response.outletC()));
      outlets.put(pair.pipe().id(), new NetworkThermalModel.Outlets(outward.get(p), response));
    }
    return outlets;
  }

  private static PipeRun single(
      NetworkRun run, NetworkRun.Pair pair, DoubleUnaryOperator startC, Trajectory inletC) {
    Water water = run.network().water();
    return new PipeRun(
        pair.pipe().thermalMassKg(water),
        pair.pipe().coolingPerSecond(water),
        run.resolution().degree(),
        pair.elements(),
        startC,
        pair.flowKgS(),
        inletC,
        run.ambientC());
  }

  private static Trajectory mixed(List<Inflow> all, String node) {
    List<Inflow> here = all.stream().filter(inflow -> inflow.node().equals(node)).toList();
    if (here.size() == 1) {
      return here.get(0).temperatureC();
    }
    return Trajectory.of(
        Runs.TIME,
        i ->
            here.stream()
                    .mapToDouble(
                        in -> in.flowKgS().coefficient(i) * in.temperatureC().coefficient(i))
                    .sum()
                / here.stream().mapToDouble(in -> in.flowKgS().coefficient(i)).sum());
  }
}
