package org.ihps.coordination.internal.power;

import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;

/**
 * A trajectory of unknowns: one variable for each coefficient.
 *
 * @param first the first one's index
 */
record Curve(int first) {
  int at(int coefficient) {
    return first + coefficient;
  }

  Trajectory read(TimeGrid time, double[] values) {
    return Trajectory.of(time, i -> values[first + i]);
  }
}
