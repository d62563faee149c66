package org.ihps.domain.boundary;

import java.util.Optional;
import org.ihps.domain.result.Verdict;

/**
 * How the power side ends a run.
 *
 * @param verdict how the method ended
 * @param blame whether the run's last steps were a finished search for the limits to blame
 * @param schedule if there is a plan, its heat, pump power and cut demand, laid out as the boundary
 *     vector with zeros elsewhere
 */
public record Ending(Verdict verdict, boolean blame, Optional<double[]> schedule) {
  /** The end of a run that has no agreed plan. */
  public static final Ending ABANDONED = new Ending(Verdict.STOPPED, false, Optional.empty());
}
