package org.ihps.bernstein;

/**
 * A horizon of equal intervals, each with a polynomial of one degree. Neighbouring intervals share
 * a coefficient, so interval k owns coefficients k * degree to (k + 1) * degree.
 *
 * @param intervals how many intervals
 * @param intervalHours the paper's Δt
 * @param degree the paper's n_t
 */
public record TimeGrid(int intervals, double intervalHours, int degree) {
  /** The most intervals in one horizon. */
  public static final int MAX_INTERVALS = 2016;

  /** Checks the ranges. */
  public TimeGrid {
    if (intervals < 1 || intervals > MAX_INTERVALS) {
      throw new IllegalArgumentException(
          "The horizon has " + intervals + " intervals; use 1 to " + MAX_INTERVALS);
    }
    if (!(intervalHours > 0) || Double.isInfinite(intervalHours)) {
      throw new IllegalArgumentException(
          "The interval is " + intervalHours + " h long; it must be positive");
    }
    if (degree < 1 || degree > Bernstein.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "The degree in time is " + degree + "; use 1 to " + Bernstein.MAX_DEGREE);
    }
  }

  /** The number of coefficients of a trajectory. */
  public int size() {
    return intervals * degree + 1;
  }

  /** The length of the horizon. */
  public double hours() {
    return intervals * intervalHours;
  }

  /**
   * The time between neighbouring coefficients; their difference over it is a coefficient of d/dt.
   */
  public double spacingHours() {
    return intervalHours / degree;
  }

  /** The time at which a coefficient has most weight. */
  public double hourOf(int coefficient) {
    return coefficient * intervalHours / degree;
  }

  /** The integral over the horizon of a coefficient's basis function. */
  public double weightHours(int coefficient) {
    boolean shared = coefficient % degree == 0 && coefficient > 0 && coefficient < size() - 1;
    return (shared ? 2 : 1) * intervalHours / (degree + 1);
  }

  /** The interval that holds {@code hour}; the first or last one outside the horizon. */
  public int intervalAt(double hour) {
    return Math.max(0, Math.min(intervals - 1, (int) (hour / intervalHours)));
  }
}
