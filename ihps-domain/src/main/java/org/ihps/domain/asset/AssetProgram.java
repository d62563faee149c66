package org.ihps.domain.asset;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.power.Conditions;
import org.ihps.domain.power.PowerCost;
import org.ihps.domain.power.Ramp;

/**
 * One asset's part of the dispatch problem, which is convex. IHPS implements this interface, and
 * may add methods.
 *
 * <p>A kind states the limits of an asset that is fully in service. IHPS scales them by the share
 * of it that runs at each time, so a kind needs no code of its own for an asset that is out or
 * stands.
 */
public interface AssetProgram {
  /** The horizon. */
  TimeGrid time();

  /** The load of the asset's bus. */
  Trajectory busLoadMw();

  /**
   * Where an earlier horizon left the asset. Its power, heat and store go on from there by
   * themselves.
   */
  Optional<Conditions.Carried> carried();

  /**
   * Whether this is a search for the limits that make a case infeasible, in which costs do not
   * count.
   */
  boolean isRelaxed();

  /** New unknowns, each coefficient within the running share of its range. */
  Curve within(IntFunction<Range> range);

  /** New unknowns within the running share of a range. */
  default Curve within(Range range) {
    return within(i -> range);
  }

  /**
   * Names the limits on {@code limited}, which lies in {@code range}, so that an infeasible case
   * can blame them. Use the curve returned from here on.
   */
  Curve named(String quantity, Curve limited, Range range);

  /**
   * Limits how fast a curve within a finite range may change, which also keeps it from jumping
   * between intervals. The limit holds from one horizon to the next if the curve is the asset's
   * power or its negative, or the heat of an asset on no bus.
   */
  void limitRamp(Curve curve, Range range, Ramp ramp);

  /** New unknowns for a named quantity with a finite range and a ramp limit. */
  default Curve output(String quantity, Range range, Ramp ramp) {
    Curve output = named(quantity, within(range), range);
    limitRamp(output, range, ramp);
    return output;
  }

  /** New unknowns that equal a sum at every instant. */
  Curve sum(Curve.Term... terms);

  /** The supply temperature at the asset's heat source. */
  Curve supplyC();

  /**
   * New unknowns that equal a curve times a smooth function of {@link #supplyC}. That is not
   * convex, so only {@code bgep-t} takes it.
   */
  Curve timesSupplyFunction(Curve curve, IntFunction<DoubleUnaryOperator> factorAtCoefficient);

  /** Keeps a sum within the running share of a range at every instant. */
  void limit(Range range, Curve.Term... terms);

  /**
   * Adds one row, which keeps the sum over all coefficients of all terms within a range. With
   * {@link TimeGrid#weightHours} as factors it limits an energy.
   */
  void limitTotal(Range range, Curve.Term... terms);

  /** Makes a curve the power that the asset feeds into its bus; negative where it draws. */
  void feedPower(Curve powerMw);

  /** Makes a curve the heat that the asset feeds into its heat source. */
  void feedHeat(Curve heatMw);

  /** Makes a curve the demand that is cut in the network of a heat source. */
  void shedHeat(String source, Curve heatMw);

  /**
   * Lets the room between a curve and its range count as reserve, as far as it can ramp in an
   * interval.
   */
  void offerReserve(Curve powerMw, Range range, Ramp ramp);

  /**
   * Draws a net output from the asset's {@link org.ihps.domain.power.Asset#storage}, with no loss
   * on the way in or out.
   */
  void store(Curve outputMw);

  /**
   * Fills and empties the asset's {@link org.ihps.domain.power.Asset#storage} with losses, and
   * never both at once.
   */
  void store(
      Curve chargeMw, double chargeEfficiency, Curve dischargeMw, double dischargeEfficiency);

  /**
   * Puts a curve into the plan, the result files and the carried state. Its name is in lower case
   * and ends in its unit, such as {@code hydrogen_mw}.
   */
  void report(String name, Curve curve);

  /** Adds a price times the integral of a curve. */
  void addCost(Curve curve, double perMwh);

  /**
   * Adds the integral of a series of prices times a curve. Their mean size becomes the typical
   * price.
   */
  void addCost(Curve curve, Series perMwh);

  /** Adds a cost curve, with its constant cost for as long as the asset runs. */
  void addCost(Curve curve, PowerCost cost);

  /** Adds a price times the integral of a product. All such terms together must be convex. */
  void addCost(Curve first, Curve second, double perMw2h);

  /**
   * Adds a price on the energy by which a curve from {@link #within} stays below its finite upper
   * limit.
   */
  void addShortfallCost(Curve curve, double perMwh);

  /**
   * Tells the size of the asset's marginal cost. The median over all assets scales the methods'
   * penalties.
   */
  void typicalPrice(double perMwh);
}
