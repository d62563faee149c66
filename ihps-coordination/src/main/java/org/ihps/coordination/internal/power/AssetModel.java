package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.power.Accumulator;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.Battery;
import org.ihps.domain.power.Boiler;
import org.ihps.domain.power.ChpUnit;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.HeatShedding;
import org.ihps.domain.power.LoadShedding;
import org.ihps.domain.power.Market;
import org.ihps.domain.power.PowerToHeat;
import org.ihps.domain.power.Renewable;

/**
 * One asset's part of the dispatch problem. Making it adds its unknowns, limits and costs to a
 * {@link Site}, which does the rest: connections, outages, emissions, carry-over and the schedule.
 */
interface AssetModel {
  /** The model of {@code asset}, built on {@code site}. */
  static AssetModel of(Asset asset, Site site) {
    if (asset instanceof Generator unit) {
      return new GeneratorModel(unit, site);
    } else if (asset instanceof ChpUnit unit) {
      return new ChpModel(unit, site);
    } else if (asset instanceof Renewable farm) {
      return new RenewableModel(farm, site);
    } else if (asset instanceof Boiler boiler) {
      return new BoilerModel(boiler, site);
    } else if (asset instanceof PowerToHeat unit) {
      return new PowerToHeatModel(unit, site);
    } else if (asset instanceof Accumulator tank) {
      return new AccumulatorModel(tank, site);
    } else if (asset instanceof Battery battery) {
      return new BatteryModel(battery, site);
    } else if (asset instanceof Market market) {
      return new MarketModel(market, site);
    } else if (asset instanceof LoadShedding cut) {
      return new SheddingModel(cut, site);
    }
    return new SheddingModel((HeatShedding) asset, site);
  }

  /** The cost of a schedule over the horizon, without emissions. */
  double cost(Trajectory powerMw, Trajectory heatMw);

  /** The energy that it was offered and did not use. */
  default double curtailmentMwh(Trajectory powerMw) {
    return 0;
  }

  /**
   * The size of its marginal cost per MWh, which sets the scale of penalties; zero if it is no
   * guide.
   */
  default double priceScale() {
    return 0;
  }

  /**
   * Adds rows if {@code values} do something that the asset cannot but a convex model allows, and
   * tells whether.
   */
  default boolean forbid(double[] values) {
    return false;
  }
}
