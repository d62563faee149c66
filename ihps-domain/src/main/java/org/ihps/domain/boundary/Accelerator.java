package org.ihps.domain.boundary;

import org.ihps.domain.AndersonSettings;

/** A way to speed up a fixed-point iteration. */
public interface Accelerator {
  /** The name that users choose it by. */
  String name();

  /** A predictor with no history. */
  Predictor start(AndersonSettings settings);

  /** One iteration's memory. */
  @FunctionalInterface
  interface Predictor {
    /**
     * The next input, given the last one and what the iteration made of it. Entries are scaled to
     * about one. Returning {@code update} makes no prediction.
     */
    double[] next(double[] input, double[] update);
  }
}
