package org.ihps.solver;

/**
 * A solver's answer. The arrays belong to the receiver. Unless the status is {@link Status#OPTIMAL}
 * they hold the last iterate, or are empty.
 *
 * @param status how the solve ended
 * @param values a value for each variable
 * @param duals for each row, the change of the optimal objective per unit rise of its bounds: not
 *     negative at a lower bound, not positive at an upper one
 * @param iterations the solver's own count
 * @param message the cause of a failure, or empty
 */
public record Solution(
    Status status, double[] values, double[] duals, int iterations, String message) {
  /** An answer that has no point. */
  public static Solution without(Status status, String message) {
    return new Solution(status, new double[0], new double[0], 0, message);
  }

  /** Whether the status is {@link Status#OPTIMAL}. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }
}
