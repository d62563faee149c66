package org.ihps.domain.power;

import java.util.List;
import java.util.Set;
import org.ihps.domain.internal.Require;

/**
 * A power grid under DC power flow. Each island balances by itself.
 *
 * @param buses at least one
 * @param lines those in service
 * @param assets those in service, with unique ids
 * @param reserve what the generators must hold back together
 */
public record Grid(List<Bus> buses, List<Line> lines, List<Asset> assets, Reserve reserve) {
  /** The most buses in a grid. */
  public static final int MAX_BUSES = 5000;

  /** Checks ids and references. */
  public Grid {
    buses = List.copyOf(buses);
    lines = List.copyOf(lines);
    assets = List.copyOf(assets);
    Require.within("The grid", "number of buses", buses.size(), 1, MAX_BUSES);
    Set<String> ids = Require.unique("Bus", buses, Bus::id);
    Require.unique("Line", lines, Line::id);
    Require.unique("Unit", assets, Asset::id);
    for (Line line : lines) {
      Require.known("Line " + line.id(), "bus", line.from(), ids);
      Require.known("Line " + line.id(), "bus", line.to(), ids);
    }
    for (Asset asset : assets) {
      Require.known("Unit " + asset.id(), "bus", asset.bus(), ids);
    }
  }
}
