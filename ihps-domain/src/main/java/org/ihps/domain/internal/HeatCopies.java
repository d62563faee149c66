package org.ihps.domain.internal;

import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.ihps.domain.Series;
import org.ihps.domain.heat.HeatLoad;
import org.ihps.domain.heat.HeatNetwork;

/**
 * Copies of a network or a load with a part replaced. As methods of the records they would be API.
 */
public final class HeatCopies {
  private HeatCopies() {}

  /** The network with {@code change} applied to each load. */
  public static HeatNetwork withLoads(HeatNetwork network, UnaryOperator<HeatLoad> change) {
    return new HeatNetwork(
        network.id(),
        network.water(),
        network.ambientC(),
        network.nodes(),
        network.pipes(),
        network.sources(),
        network.loads().stream().map(change).toList(),
        network.operation());
  }

  /** The load with this demand and nominal flow. */
  public static HeatLoad with(HeatLoad load, Series demandMw, OptionalDouble nominalFlowKgS) {
    return new HeatLoad(
        load.id(),
        load.node(),
        demandMw,
        load.pressureMarginPa(),
        nominalFlowKgS,
        load.minFlowShare(),
        load.maxFlowKgS());
  }
}
