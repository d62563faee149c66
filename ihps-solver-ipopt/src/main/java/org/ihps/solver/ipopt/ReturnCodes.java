package org.ihps.solver.ipopt;

import org.ihps.solver.Status;

/** Ipopt's {@code ApplicationReturnStatus}, in the port's terms. */
final class ReturnCodes {
  static final int USER_STOP = 5;

  private ReturnCodes() {}

  /** Diverging iterates prove nothing, so they are a failure until a ray is found. */
  static Status status(int code) {
    return switch (code) {
      case 0, 1 -> Status.OPTIMAL;
      case 2 -> Status.INFEASIBLE;
      case -1 -> Status.ITERATION_LIMIT;
      case -4, -5 -> Status.TIME_LIMIT;
      default -> Status.FAILED;
    };
  }

  static String message(int code) {
    return switch (code) {
      case 0, 1, USER_STOP -> "";
      case 2 -> "Ipopt converged to a point of local infeasibility";
      case 3 -> "Ipopt's search direction became too small";
      case 4 -> "Ipopt's iterates diverged";
      case -1 -> "Ipopt ran out of iterations";
      case -2 -> "Ipopt's restoration phase failed";
      case -3 -> "Ipopt could not compute a step";
      case -4, -5 -> "Ipopt ran out of time";
      case -12 -> "Ipopt refused an option; it must be built with MUMPS";
      case -13 -> "Ipopt met a number that is not finite";
      case -102 -> "Ipopt ran out of memory";
      default -> "Ipopt ended with return code " + code;
    };
  }
}
