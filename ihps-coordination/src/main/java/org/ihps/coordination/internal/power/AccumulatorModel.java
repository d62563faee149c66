package org.ihps.coordination.internal.power;

import java.util.Map;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.Accumulator;

/** A hot-water tank. It loses heat only by standing, so one net flow describes it. */
final class AccumulatorModel implements AssetModel {
  AccumulatorModel(Accumulator tank, Site site) {
    Curve heat = site.within(new Range(-tank.store().chargeMw(), tank.store().dischargeMw()));
    site.feedsHeat(heat);
    site.stores(tank.store(), Map.of(heat, -1.0));
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return 0;
  }
}
