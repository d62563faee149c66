package org.ihps.domain.heat;

import java.util.OptionalInt;
import org.ihps.domain.central.Equations;

/**
 * A pipe model that can also write itself as bilinear equations, which the centralized methods
 * need.
 */
public interface PipeEquations extends PipeModel {
  /**
   * Adds rows that fix the outlet after time zero, and the mean at the end. They must agree with
   * {@link #respond} at {@code run}. If they do so only near it, the method solves again from where
   * it arrived, until the two agree.
   */
  void addEquations(PipeRun run, Unknowns unknowns, Equations program);

  /**
   * The variables of one pipe. A trajectory's coefficients are consecutive.
   *
   * @param flow the first of the flow
   * @param inlet the first of the inlet temperature
   * @param outlet the first of the outlet temperature
   * @param endMean the mean temperature at the end; empty where nothing needs it
   */
  record Unknowns(int flow, int inlet, int outlet, OptionalInt endMean) {}
}
