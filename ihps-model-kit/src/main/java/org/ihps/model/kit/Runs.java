package org.ihps.model.kit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ihps.bernstein.Bernstein;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/** The contracts' pipes: two hours of water at the nominal flow, followed for twelve hours. */
final class Runs {
  static final TimeGrid TIME = new TimeGrid(24, 0.5, 3);
  static final int DEGREE = 3;
  static final int ELEMENTS = 4;
  static final double FLOW_KG_S = 100;
  static final double TRANSIT_HOURS = 2;
  static final double MASS_KG = FLOW_KG_S * TRANSIT_HOURS * 3600;

  /** Far more than in a real pipe, so that a wrong law of cooling shows. */
  static final double COOLING_PER_SECOND = 0.1 / 3600;

  private Runs() {}

  /** A function of the hour, on the grid. */
  static Trajectory curve(DoubleUnaryOperator value) {
    double[] coefficients = new double[TIME.size()];
    for (int k = 0; k < TIME.intervals(); k++) {
      int interval = k;
      double[] piece =
          Bernstein.interpolate(
              TIME.degree(), x -> value.applyAsDouble((interval + x) * TIME.intervalHours()));
      System.arraycopy(piece, 0, coefficients, k * TIME.degree(), piece.length);
    }
    return new Trajectory(TIME, coefficients);
  }

  static Trajectory constant(double value) {
    return Trajectory.constant(TIME, value);
  }

  /** One swing over the horizon, which starts level at {@code from}. */
  static Trajectory swing(double from, double by) {
    return curve(hour -> from + by * Math.pow(Math.sin(Math.PI * hour / TIME.hours()), 2));
  }

  /** A smooth rise over the first three hours. */
  static Trajectory rise(double from, double by) {
    return curve(hour -> from + by * Math.pow(Math.sin(Math.PI * Math.min(hour, 3) / 6), 2));
  }

  /** Nominal at first, then between half and one and a half times that. */
  static Trajectory varyingFlow() {
    return curve(hour -> FLOW_KG_S * (1 - 0.5 * Math.sin(0.47 * hour)));
  }

  static PipeRun pipe(
      double cooling,
      DoubleUnaryOperator startC,
      Trajectory flow,
      Trajectory inletC,
      Trajectory ambientC) {
    return new PipeRun(MASS_KG, cooling, DEGREE, ELEMENTS, startC, flow, inletC, ambientC);
  }

  /** A pipe that loses no heat and starts at 80 °C. */
  static PipeRun lossless(Trajectory flow, Trajectory inletC) {
    return pipe(0, x -> 80, flow, inletC, constant(10));
  }

  /** A pipe in which everything varies. */
  static PipeRun lively() {
    return pipe(COOLING_PER_SECOND, x -> 80 - 13 * x, varyingFlow(), swing(80, 20), swing(10, 25));
  }

  static Trajectory moved(Trajectory curve, int coefficient, double step) {
    return Trajectory.of(TIME, i -> curve.coefficient(i) + (i == coefficient ? step : 0));
  }

  /** The outlet's coefficients, and then the mean at the end. */
  static double[] figures(PipeResponse response) {
    double[] figures = Arrays.copyOf(response.outletC().coefficients(), TIME.size() + 1);
    figures[TIME.size()] = response.endMeanC();
    return figures;
  }
}
