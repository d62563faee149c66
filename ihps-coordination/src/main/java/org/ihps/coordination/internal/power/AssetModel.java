package org.ihps.coordination.internal.power;

import org.ihps.domain.power.Asset;
import org.ihps.domain.power.ChpUnit;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.power.WindFarm;

/** One asset's part of the dispatch problem. Making it adds its unknowns, limits and cost. */
interface AssetModel {
  /** The model of {@code asset}, built on {@code bench}. */
  static AssetModel of(Asset asset, Workbench bench) {
    if (asset instanceof Generator generator) {
      return new GeneratorModel(generator, bench);
    }
    if (asset instanceof ChpUnit unit) {
      return new ChpModel(unit, bench);
    }
    return new WindModel((WindFarm) asset, bench);
  }

  /** Its schedule in a solution. */
  PowerPlan.AssetSchedule read(double[] values);

  /** The size of its marginal cost per MWh, which sets the scale of penalties. */
  double priceScale();
}
