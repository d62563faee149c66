package org.ihps.equivalent.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.ihps.domain.Range;
import org.ihps.equivalent.internal.tape.Signal;

/**
 * The limits that a sweep meets, always in the same order. Their rows are scaled so that one unit
 * is about as grave as one kelvin.
 */
public final class Limits {
  /**
   * A typical difference between supply and return: a relative error of 1/40 counts as one kelvin.
   */
  public static final double KELVIN_PER_SHARE = 40;

  private final List<Limit> all = new ArrayList<>();

  /** All limits so far. */
  public List<Limit> all() {
    return all;
  }

  /** Limits a temperature. Time zero is left out: it repeats the starting state. */
  void temperature(Limit.Kind kind, String asset, Signal signal, Range range) {
    add(new Limit(kind, asset, signal, range, 1, 1));
  }

  void flow(Limit.Kind kind, String asset, Signal signal, Range range, double nominalKgS) {
    add(new Limit(kind, asset, signal, range, KELVIN_PER_SHARE / nominalKgS, 0));
  }

  void add(Limit limit) {
    all.add(limit);
  }

  /** The largest violation, in row units. */
  public double violation() {
    double worst = 0;
    for (Limit limit : all) {
      for (int i = limit.first(); i < limit.signal().values().length; i++) {
        worst = Math.max(worst, -Math.min(limit.slack(i, 1), limit.slack(i, -1)));
      }
    }
    return worst;
  }
}
