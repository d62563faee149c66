package org.ihps.domain.heat;

import java.util.Optional;
import org.ihps.bernstein.Trajectory;

/**
 * What a {@link PipeModel} makes of a run.
 *
 * @param outletC the temperature at the outlet
 * @param endMeanC the mean temperature along the pipe at the end of the horizon
 * @param sensitivity their derivatives; if empty, finite differences stand in
 */
public record PipeResponse(Trajectory outletC, double endMeanC, Optional<Sensitivity> sensitivity) {
  /** A response without derivatives. */
  public PipeResponse(Trajectory outletC, double endMeanC) {
    this(outletC, endMeanC, Optional.empty());
  }

  /**
   * Derivatives by one input coefficient at a time. {@code result} arrives as zeros, with an entry
   * for each coefficient of the outlet temperature and a last one for the mean at the end.
   */
  public interface Sensitivity {
    /** Writes the derivatives by a coefficient of the inlet temperature. */
    void toInlet(int coefficient, double[] result);

    /** Writes the derivatives by a coefficient of the flow. */
    void toFlow(int coefficient, double[] result);
  }
}
