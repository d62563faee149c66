package org.ihps.domain.result;

/**
 * The worst miss of any equation or limit, recomputed from a plan.
 *
 * @param scaled the miss over the size of the quantities involved, taken as at least 1
 * @param where the equation or limit
 */
public record Residual(double scaled, String where) {
  /** No miss at all. */
  public static final Residual NONE = new Residual(0, "");

  /** The larger of two. One that is not a number counts as the larger. */
  public Residual worse(Residual other) {
    return other.scaled > scaled || Double.isNaN(other.scaled) ? other : this;
  }
}
