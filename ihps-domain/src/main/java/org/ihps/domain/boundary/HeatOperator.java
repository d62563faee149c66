package org.ihps.domain.boundary;

/**
 * A {@link BoundaryModel} with the further steps that particular methods ask of it: corrections
 * after a replay, the search for the cause of infeasibility, and the alternation of {@code bgep-d}.
 * A model that has no use for them can get them from {@link HeatParty#of}.
 */
public interface HeatOperator extends BoundaryModel {
  /** Whether it works in another process, so that others can be asked while it does. */
  default boolean isRemote() {
    return false;
  }

  /**
   * In checked fidelity, {@link #follow} replays the operation, and corrects the operator's own
   * limits where the real water would break them. This drops those corrections and makes no more,
   * for when they cannot be met.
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

  /**
   * Moves to a new start for a search: the operation last kept, with some hours drawn afresh. The
   * same seed draws the same hours in every network.
   *
   * @return whether it can do that
   */
  default boolean leap(long seed) {
    return false;
  }

  /** The closure gap of the present operation. */
  ClosureGap closureGap();
}
