package org.ihps.coordination.internal.power;

import java.util.stream.IntStream;
import org.ihps.bernstein.Bernstein;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.Series;

/**
 * What a trajectory of power costs at a series of prices. The prices are taken as given, steps
 * included: a continuous curve through hourly prices overshoots beside each step, and a plan would
 * trade on peaks that no market pays.
 */
final class Settlement {
  /** Prices that step at multiples of this part of an interval are integrated exactly. */
  private static final int PIECES = 24;

  private static final double[] GAUSS_NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private final double[] perMw;

  Settlement(Series pricePerMwh, Slots slots) {
    TimeGrid time = slots.time();
    int n = time.degree();
    double hours = time.intervalHours();
    perMw = new double[time.size()];
    for (int j = 0; j <= n; j++) {
      double[] basis = new double[n + 1];
      basis[j] = 1;
      for (int point = 0; point < 3 * PIECES; point++) {
        int piece = point / 3;
        double x = (piece + GAUSS_NODES[point % 3]) / PIECES;
        double share = slots.width() == 1 ? Bernstein.evaluate(basis, 0, n, x) : 1.0 / (n + 1);
        double weight = share * GAUSS_WEIGHTS[point % 3] * hours / PIECES;
        for (int k = 0; k < time.intervals(); k++) {
          perMw[k * n + j] += weight * pricePerMwh.at((k + x) * hours);
        }
      }
    }
  }

  /** The cost of one MW in a coefficient. */
  double perMw(int coefficient) {
    return perMw[coefficient];
  }

  double of(Trajectory powerMw) {
    return IntStream.range(0, perMw.length)
        .mapToDouble(i -> perMw[i] * powerMw.coefficient(i))
        .sum();
  }
}
