package org.ihps.domain.boundary;

import java.util.List;

/**
 * A heat network's owner during one run. It holds a present operation, that is flows, source
 * temperatures and pump pressure, which the calls below describe and move. Calls come one at a
 * time.
 */
public interface HeatOperator {
  /** Where the network meets the grid. */
  Coupling coupling();

  /**
   * The equivalent at the present flows, with flow directions if asked for and the mode has any.
   */
  Equivalent project(boolean flowDirections);

  /**
   * Rows of the last equivalent, not sent before, that {@code step} breaks by more than {@code
   * tolerance}.
   */
  List<Row> cuts(double[] step, double tolerance);

  /**
   * Takes a step of the last equivalent.
   *
   * @return the largest amount, in row units, by which the nonlinear model then breaks a limit or
   *     differs from the boundary that the step asked for
   */
  double follow(double[] step);

  /**
   * Solves the heat subproblem P_H: moves to a feasible operation whose boundary is nearest to the
   * one that the last step asked for.
   *
   * @return whether it found one
   */
  boolean approach();

  /**
   * Replaces the flows that {@link #approach} found by a prediction from the rounds so far.
   *
   * @return whether that changed them
   */
  boolean predict();

  /** Goes back to the flows that the last prediction replaced, and forgets the rounds so far. */
  void restart();

  /** Takes back the last step. */
  void undo();

  /** The closure gap of the present operation. */
  ClosureGap closureGap();

  /** Marks the present operation as the one that belongs to the best plan so far. */
  void keep();
}
