package org.ihps.coordination.internal.power;

import java.util.stream.IntStream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.power.Market;

/** A connection to a market. */
final class MarketModel implements AssetModel {
  private final Market market;
  private final TimeGrid time;
  private final Settlement settlement;

  MarketModel(Market market, Site site) {
    this.market = market;
    Workbench bench = site.bench;
    time = site.time;
    settlement = new Settlement(market.pricePerMwh(), bench.slots);
    // Without a fee, nothing would settle how much is bought and sold at once.
    Curve power =
        market.importFeePerMwh() > 0 || bench.give.isActive()
            ? importLessExport(market, site)
            : site.within(new Range(-market.exportMw(), market.importMw()));
    site.feedsPower(power);
    for (int i = 0; i < time.size(); i++) {
      bench.program.addCost(power.at(i), settlement.perMw(i));
    }
  }

  private static Curve importLessExport(Market market, Site site) {
    Range in = new Range(0, market.importMw());
    Range out = new Range(0, market.exportMw());
    Curve imported = site.output("import", site.within(in), in);
    site.bench.addCost(imported, market.importFeePerMwh());
    return site.bench.difference(imported, site.output("export", site.within(out), out));
  }

  @Override
  public double cost(Trajectory powerMw, Trajectory heatMw) {
    return settlement.of(powerMw)
        + market.importFeePerMwh() * Workbench.positivePart(powerMw).integral();
  }

  @Override
  public double priceScale() {
    return IntStream.range(0, time.size()).mapToDouble(i -> Math.abs(settlement.perMw(i))).sum()
        / time.hours();
  }
}
