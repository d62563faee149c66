package org.ihps.coordination.internal.power;

import java.util.Arrays;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.Market;

/** A connection to a market. */
final class MarketModel implements AssetModel {
  private final Market market;
  private final Slots slots;
  private final Trajectory price;

  MarketModel(Market market, Site site) {
    this.market = market;
    Workbench bench = site.bench;
    slots = bench.slots;
    price = market.pricePerMwh().on(site.time);
    Range in = new Range(0, market.importMw());
    Range out = new Range(0, market.exportMw());
    Curve imported = site.output("import", site.within(in), in);
    Curve power = bench.difference(imported, site.output("export", site.within(out), out));
    site.feedsPower(power);
    bench.addCost(power, price);
    bench.addCost(imported, market.importFeePerMwh());
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return slots.integral(price, powerMw)
        + market.importFeePerMwh() * Workbench.positivePart(powerMw).integral();
  }

  @Override
  public double priceScale() {
    return Arrays.stream(price.coefficients()).map(Math::abs).average().orElse(0);
  }
}
