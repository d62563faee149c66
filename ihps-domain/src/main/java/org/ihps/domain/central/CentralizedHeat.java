package org.ihps.domain.central;

import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatOperator;

/** A heat operator that will also hand over its whole model. */
public interface CentralizedHeat extends HeatOperator {
  /**
   * Adds the network's unknowns and equations, and returns the variable of each entry of the
   * boundary vector.
   */
  int[] addEquations(Equations program);

  /**
   * Moves to the operation in a solution of those equations, as {@link #follow} does for a step.
   */
  Feedback adopt(double[] values);
}
