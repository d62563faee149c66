package org.ihps.equivalent.internal.network;

import java.util.SplittableRandom;
import org.ihps.bernstein.TimeGrid;
import org.ihps.domain.Range;

/**
 * The chance behind a further start of a search: the hours that are drawn afresh, and the draws.
 * Local optima differ in a few hours each, so keeping the others lets the gains of many starts add
 * up.
 */
public final class Leap {

  /** Successive seeds put the middles of their hours far apart. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** How far they reach to either side, as a share of the horizon. */
  private static final Range REACH = new Range(0.15, 0.8);

  private final SplittableRandom random;
  private final double middleHour;
  private final double reachHours;

  /** The leap of that seed. */
  public Leap(TimeGrid time, long seed) {
    random = new SplittableRandom(seed);
    middleHour = time.hours() * (seed * GOLDEN % 1);
    reachHours = time.hours() * random.nextDouble(REACH.min(), REACH.max());
  }

  /**
   * What an hour's value becomes: {@code drawn} within the hours, and fading over one at their
   * ends.
   */
  public double mix(double hour, double kept, double drawn) {
    return kept
        + (drawn - kept) * Math.max(0, Math.min(1, reachHours - Math.abs(hour - middleHour)));
  }

  /** Draws a value from a range. */
  public double within(Range range) {
    return range.min() + random.nextDouble() * range.width();
  }

  /** Draws a factor whose logarithm is at most {@code spread} in size. */
  public double factor(double spread) {
    return Math.exp(random.nextDouble(-spread, spread));
  }
}
