package org.ihps.equivalent.internal.replay;

/**
 * A pipe in which water moves as a plug. What leaves at some instant entered when the mass passed
 * was less by the pipe's content, and has since cooled towards the surroundings.
 */
final class PlugFlow {
  private final Clock clock;
  private final double massKg;
  private final double cooling;
  private final double[] flow;
  private final double[] ambient;

  /** The exponent of the starting profile's decay over the whole pipe. */
  private final double startDecay;

  /** The mass passed by each instant. */
  private final double[] passed;

  /**
   * The temperature of water that starts at ambient and stays in the pipe. All other water differs
   * from it by a decaying exponential.
   */
  private final double[] standing;

  /**
   * With {@code steadyStart} it starts in the steady state of the first instant, and otherwise all
   * at the first inlet temperature.
   */
  PlugFlow(
      Clock clock,
      double massKg,
      double coolingPerSecond,
      double[] flow,
      double[] ambient,
      boolean steadyStart) {
    this.clock = clock;
    this.massKg = massKg;
    this.cooling = coolingPerSecond;
    this.flow = flow;
    this.ambient = ambient;
    startDecay =
        steadyStart && cooling > 0 ? Math.min(1e12, cooling * massKg / Math.abs(flow[0])) : 0;
    passed = new double[flow.length];
    standing = new double[flow.length];
    standing[0] = ambient[0];
    double exponent = cooling * clock.stepSeconds();
    double kept = Math.exp(-exponent);
    double meanKept = meanOfDecay(exponent);
    for (int t = 1; t < flow.length; t++) {
      passed[t] = passed[t - 1] + (flow[t - 1] + flow[t]) / 2 * clock.stepSeconds();
      standing[t] =
          ambient[t]
              + (standing[t - 1] - ambient[t - 1]) * kept
              - (ambient[t] - ambient[t - 1]) * meanKept;
    }
  }

  private static double meanOfDecay(double exponent) {
    return exponent > 0 ? -Math.expm1(-exponent) / exponent : 1;
  }

  double[] flow() {
    return flow;
  }

  /** The temperature at the outlet, at each instant. */
  double[] outlet(double[] inlet) {
    double step = clock.stepSeconds();
    double[] outlet = new double[flow.length];
    int entry = 0;
    for (int t = 0; t < outlet.length; t++) {
      double mark = passed[t] - massKg;
      if (mark <= 0) {
        outlet[t] =
            standing[t]
                + (inlet[0] - ambient[0])
                    * Math.exp(startDecay * mark / massKg - cooling * t * step);
        continue;
      }
      while (passed[entry + 1] < mark) {
        entry++;
      }
      // The flow is linear within a step, so the mass passed is quadratic in it.
      double rest = (mark - passed[entry]) / step;
      double first = flow[entry];
      double share =
          Math.min(
              1,
              2
                  * rest
                  / (first
                      + Math.sqrt(
                          Math.max(0, first * first + 2 * (flow[entry + 1] - first) * rest))));
      double excess =
          (1 - share) * (inlet[entry] - standing[entry])
              + share * (inlet[entry + 1] - standing[entry + 1]);
      outlet[t] = standing[t] + excess * Math.exp(-cooling * (t - entry - share) * step);
    }
    return outlet;
  }

  /**
   * Adds the gain of content since the start to {@code gained}, and returns the loss to the
   * surroundings; both in kg K.
   */
  double account(double[] inlet, double[] outlet, double[] gained) {
    double step = clock.stepSeconds();
    double half = cooling * step / 2;
    double start = massKg * (ambient[0] + (inlet[0] - ambient[0]) * meanOfDecay(startDecay));
    double content = start;
    double lost = 0;
    for (int t = 1; t < flow.length; t++) {
      double carried =
          step
              / 2
              * (flow[t - 1] * (inlet[t - 1] - outlet[t - 1]) + flow[t] * (inlet[t] - outlet[t]));
      double next =
          (content * (1 - half) + carried + half * massKg * (ambient[t - 1] + ambient[t]))
              / (1 + half);
      lost += content + carried - next;
      content = next;
      gained[t] += content - start;
    }
    return lost;
  }
}
