package org.ihps.equivalent.internal.sweep;

import java.util.Arrays;
import java.util.Map;

/**
 * What the operator has learnt from replays, or in search of the limits to blame. Limits go by
 * their position in a sweep. Nobody changes the arrays.
 *
 * @param margins by limit, how far its lower (0) and upper (1) end are moved inwards at each
 *     coefficient
 * @param allowances the same outwards: for water carried over from an earlier horizon, or a
 *     surrogate's error
 * @param heatBiasMw by source, what the real heat adds to the modelled one at each coefficient
 * @param weights by limit, a factor on the price of breaking its lower (0) and upper (1) end
 */
public record Corrections(
    Map<Integer, double[][]> margins,
    Map<Integer, double[][]> allowances,
    Map<Integer, double[]> heatBiasMw,
    Map<Integer, double[]> weights) {
  /** The model as it is. */
  public static final Corrections NONE = new Corrections(Map.of(), Map.of(), Map.of(), Map.of());

  /** Only the allowances, with {@code newWeights}. */
  public Corrections reset(Map<Integer, double[]> newWeights) {
    return new Corrections(Map.of(), allowances, Map.of(), newWeights);
  }

  /** The largest allowance. */
  public double largestAllowanceK() {
    return allowances.values().stream()
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .max()
        .orElse(0);
  }

  /** The factor on the price of breaking a limit's upper (side 1) or lower (side −1) end. */
  public double weight(int limit, int side) {
    double[] ends = weights.get(limit);
    return ends == null ? 1 : ends[side > 0 ? 1 : 0];
  }

  /** What the real heat of a source adds to the modelled one. */
  public double heatBiasMw(int source, int coefficient) {
    double[] bias = heatBiasMw.get(source);
    return bias == null ? 0 : bias[coefficient];
  }
}
