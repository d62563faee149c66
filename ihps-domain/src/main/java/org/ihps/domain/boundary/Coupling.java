package org.ihps.domain.boundary;

import java.util.List;
import java.util.Optional;

/**
 * Where a heat network meets the grid. It also fixes the order of the boundary vector z: point by
 * point, quantity by quantity, coefficient by coefficient.
 *
 * @param points one for each heat source
 * @param coefficients the size of the time grid
 */
public record Coupling(List<Point> points, int coefficients) {
  /**
   * One heat source.
   *
   * @param source the id by which the grid's units refer to it
   * @param pumpBus where its pump draws power, if from the grid
   */
  public record Point(String source, Optional<String> pumpBus) {}

  /** What crosses the boundary at each point. */
  public enum Quantity {
    /** The heat fed in. */
    HEAT_MW,
    /** The temperature of the water sent out. */
    SUPPLY_C,
    /** The temperature of the water coming back. */
    RETURN_C,
    /** The pump's pressure rise. */
    PRESSURE_BAR,
    /** The pump's power. */
    PUMP_MW,
    /** The network's demand that is not served. It is zero at all points but the first. */
    SHED_MW;

    /** Whether it is a power, which the grid's schedule fixes. */
    public boolean isInMw() {
      return this == HEAT_MW || this == PUMP_MW || this == SHED_MW;
    }
  }

  private static final int QUANTITIES = Quantity.values().length;

  /** Copies the list. */
  public Coupling {
    points = List.copyOf(points);
  }

  /** The length of z. */
  public int size() {
    return points.size() * QUANTITIES * coefficients;
  }

  /** The position in z of a quantity's first coefficient. */
  public int column(int point, Quantity quantity) {
    return (point * QUANTITIES + quantity.ordinal()) * coefficients;
  }
}
