package org.ihps.equivalent.internal.sweep;

import org.ihps.domain.Range;
import org.ihps.equivalent.internal.tape.Signal;

/**
 * A range that some coefficients of a signal must stay in.
 *
 * @param kind what is limited
 * @param asset the id of the node, pipe, load or source
 * @param signal its values
 * @param range the range
 * @param scale row units per unit of the signal
 * @param first the first coefficient limited
 */
public record Limit(Kind kind, String asset, Signal signal, Range range, double scale, int first) {
  /** What can be limited. */
  public enum Kind {
    /** The temperature at a supply pipe's outlet. */
    SUPPLY_PIPE_OUTLET,
    /** The temperature at a return pipe's outlet. */
    RETURN_PIPE_OUTLET,
    /** The temperature at a load's outlet. */
    LOAD_OUTLET,
    /** A pipe's flow. */
    PIPE_FLOW,
    /** A source's flow. */
    SOURCE_FLOW,
    /** A load's flow. */
    LOAD_FLOW,
    /** A source's heat. */
    SOURCE_HEAT,
    /** The pressure difference at a load. */
    LOAD_PRESSURE,
    /** A pump's pressure. */
    PUMP_PRESSURE,
    /** A pump's power. */
    PUMP_POWER,
    /** The heat in the pipes at the end. */
    END_CONTENT
  }

  /** By how many row units a coefficient is inside its upper (side 1) or lower (side −1) end. */
  public double slack(int coefficient, int side) {
    return scale
        * (side > 0 ? range.max() - signal.at(coefficient) : signal.at(coefficient) - range.min());
  }
}
