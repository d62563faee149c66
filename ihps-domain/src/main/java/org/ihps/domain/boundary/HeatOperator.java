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

  /** Whether it works in another process, so that others can be asked while it does. */
  default boolean isRemote() {
    return false;
  }

  /** The equivalent at the present flows, which is exact. */
  Equivalent project();

  /**
   * The same with flow directions, if the mode has any.
   *
   * @param tolerance terms that a large step would move by fewer row units may be left out
   */
  Equivalent tangent(double tolerance);

  /**
   * Rows of the last equivalent, not sent before, that {@code step} breaks by more than {@code
   * tolerance}.
   */
  List<Row> cuts(double[] step, double tolerance);

  /**
   * Takes a step of the last equivalent. In checked fidelity the operator then replays its
   * operation, and corrects its own limits where the real water would break them.
   */
  Feedback follow(double[] step);

  /**
   * Drops those corrections and makes no more, for when they cannot be met.
   *
   * @return whether there were any
   */
  boolean stopCorrecting();

  /**
   * In a search for the limits to blame: makes those most broken now cheaper to break, and the
   * others dearer.
   */
  void concentrate();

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
