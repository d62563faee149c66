package org.ihps.domain.power;

import org.ihps.domain.internal.Require;

/**
 * The convex cost per hour c0 + c1 P + c2 P².
 *
 * @param perHour c0
 * @param perMwh c1
 * @param perMw2h c2
 */
public record PowerCost(double perHour, double perMwh, double perMw2h) {
  /** Checks convexity. */
  public PowerCost {
    Require.finite("Cost", "constant term", perHour);
    Require.finite("Cost", "linear term", perMwh);
    Require.notNegative("Cost", "quadratic term", perMw2h);
  }

  /** The cost per hour at an output. */
  public double at(double powerMw) {
    return perHour + powerMw * (perMwh + perMw2h * powerMw);
  }

  /** The cost of one more MWh at an output. */
  public double marginal(double powerMw) {
    return perMwh + 2 * perMw2h * powerMw;
  }
}
