package org.ihps.io.study;

import java.util.Arrays;
import java.util.Optional;

/** Some values of a figure; at least one. */
public final class Distribution {
  private final double[] sorted;

  private Distribution(double[] sorted) {
    this.sorted = sorted;
  }

  /** Empty if there are no values. */
  public static Optional<Distribution> of(double... values) {
    return values.length == 0
        ? Optional.empty()
        : Optional.of(new Distribution(Arrays.stream(values).sorted().toArray()));
  }

  /** How many values there are. */
  public int count() {
    return sorted.length;
  }

  /** Their mean. */
  public double mean() {
    return Arrays.stream(sorted).sum() / sorted.length;
  }

  /** The quantile at a share from 0 to 1, linear between neighbours, as in R and NumPy. */
  public double quantile(double share) {
    double rank = share * (sorted.length - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }
}
