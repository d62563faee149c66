package org.ihps.io.report;

import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Series;

/**
 * The evenly spaced instants at which a section's curves are drawn.
 *
 * @param hours the horizon
 * @param steps one less than the number of instants
 */
record Samples(double hours, int steps) {
  private static final int USUAL_STEPS = 336;
  private static final int MOST_STEPS = 672;
  private static final int MOST_PER_INTERVAL = 12;

  static Samples of(TimeGrid time) {
    int each = Math.max(1, Math.min(MOST_PER_INTERVAL, USUAL_STEPS / time.intervals()));
    return new Samples(time.hours(), Math.min(MOST_STEPS, each * time.intervals()));
  }

  Data axis() {
    return new Data().with("hours", hours).with("steps", steps);
  }

  double[] of(Trajectory trajectory) {
    return sample(trajectory::at);
  }

  double[] of(Series series) {
    return sample(series::at);
  }

  double[] sum(Collection<Trajectory> parts) {
    double[] sum = new double[steps + 1];
    for (Trajectory part : parts) {
      for (int i = 0; i <= steps; i++) {
        sum[i] += part.at(hours * i / steps);
      }
    }
    return sum;
  }

  private double[] sample(DoubleUnaryOperator ofHour) {
    double[] values = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      values[i] = ofHour.applyAsDouble(hours * i / steps);
    }
    return values;
  }
}
