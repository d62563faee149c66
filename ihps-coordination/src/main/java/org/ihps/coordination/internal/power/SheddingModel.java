package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.HeatShedding;
import org.ihps.domain.power.LoadShedding;

/** Load or heat demand that is not served, at a price. */
final class SheddingModel implements AssetModel {
  private final double perMwh;

  SheddingModel(LoadShedding cut, Site site) {
    perMwh = cut.perMwh();
    Trajectory load = site.busLoadMw();
    Curve shed =
        site.bench.curve(i -> new Range(0, site.available(i) * Math.max(0, load.coefficient(i))));
    site.feedsPower(shed);
    site.bench.addCost(shed, perMwh);
  }

  /** The heat operator's rows keep the cut below its demand. */
  SheddingModel(HeatShedding cut, Site site) {
    perMwh = cut.perMwh();
    Curve shed =
        site.bench.curve(i -> site.available(i) > 0 ? Range.NOT_NEGATIVE : new Range(0, 0));
    site.shedsHeat(cut.source(), shed);
    site.bench.addCost(shed, perMwh);
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return perMwh * (powerMw.integral() + heatMw.integral());
  }
}
