package org.ihps.domain.boundary;

/**
 * How well a heat network carries the step that it has just taken, in row units.
 *
 * @param mismatch the most by which its nonlinear model breaks a limit, or differs from the
 *     boundary asked for
 * @param correction the most by which the operator's own corrections, which its next equivalent
 *     will hold, are not yet met
 */
public record Feedback(double mismatch, double correction) {
  /** Nothing amiss. */
  public static final Feedback NONE = new Feedback(0, 0);

  /** The larger of the two. */
  public double worst() {
    return Math.max(mismatch, correction);
  }

  /** The worse of two networks' feedback, figure by figure. */
  public Feedback worst(Feedback other) {
    return new Feedback(Math.max(mismatch, other.mismatch), Math.max(correction, other.correction));
  }
}
