package org.ihps.equivalent.internal.sweep;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/** The derivatives of a pipe model that gives none. */
public final class FiniteDifferences implements PipeResponse.Sensitivity {
  private final PipeModel model;
  private final PipeRun run;
  private final PipeResponse base;

  /** Differences around {@code base}, which is the model's response to {@code run}. */
  public FiniteDifferences(PipeModel model, PipeRun run, PipeResponse base) {
    this.model = model;
    this.run = run;
    this.base = base;
  }

  @Override
  public void toInlet(int coefficient, double[] result) {
    // The response is affine in the inlet, so a large step is exact and loses no digits.
    double step = 64;
    difference(run.with(run.flowKgS(), moved(run.inletC(), coefficient, step)), step, result);
  }

  @Override
  public void toFlow(int coefficient, double[] result) {
    double mean = run.flowKgS().integral() / run.time().hours();
    double step = 1e-6 * Math.max(mean, 1e-6 * run.thermalMassKg() / 3600);
    difference(run.with(moved(run.flowKgS(), coefficient, step), run.inletC()), step, result);
  }

  private static Trajectory moved(Trajectory trajectory, int coefficient, double step) {
    return Trajectory.of(
        trajectory.grid(), i -> trajectory.coefficient(i) + (i == coefficient ? step : 0));
  }

  private void difference(PipeRun changed, double step, double[] result) {
    quotients(model.respond(changed), base, step, result);
  }

  static void quotients(PipeResponse response, PipeResponse base, double step, double[] result) {
    int size = result.length - 1;
    for (int i = 0; i < size; i++) {
      result[i] = quotient(response.outletC().coefficient(i), base.outletC().coefficient(i), step);
    }
    result[size] = quotient(response.endMeanC(), base.endMeanC(), step);
  }

  /** Rounding noise counts as no change, or every column would be full. */
  private static double quotient(double after, double before, double step) {
    return Math.abs(after - before) <= 16 * Math.ulp(before) ? 0 : (after - before) / step;
  }
}
