package org.ihps.solver;

/** How a solve ended. */
public enum Status {
  /** Optimal within tolerance; for a bilinear program, locally so. */
  OPTIMAL,
  /** No point meets the constraints; for a bilinear program, none was found near the start. */
  INFEASIBLE,
  /** The objective falls without end. */
  UNBOUNDED,
  /** The time ran out. */
  TIME_LIMIT,
  /** The iterations ran out. */
  ITERATION_LIMIT,
  /** The caller cancelled. */
  CANCELLED,
  /** Anything else; the solution's message says what. */
  FAILED
}
