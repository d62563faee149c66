package org.ihps.coordination.internal.power;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.power.Boiler;

/** A boiler that burns fuel. */
final class BoilerModel implements AssetModel {
  private final Boiler boiler;
  private final Workbench bench;

  BoilerModel(Boiler boiler, Site site) {
    this.boiler = boiler;
    bench = site.bench;
    Curve heat = site.output("heat", site.within(boiler.heatMw()), boiler.heatMw());
    site.limitRamp(heat, boiler.ramp(), boiler.heatMw());
    site.feedsHeat(heat);
    bench.addCost(heat, boiler.cost());
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return bench.costOf(heatMw, boiler.cost());
  }

  @Override
  public double priceScale() {
    return Math.abs(boiler.cost().marginal(boiler.heatMw().middle()));
  }
}
