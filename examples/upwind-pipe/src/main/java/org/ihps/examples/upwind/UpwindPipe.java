package org.ihps.examples.upwind;

import java.util.Arrays;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/**
 * A first-order upwind finite-volume pipe, with implicit Euler steps.
 *
 * <p>The steps are implicit because their number can then be fixed. A number chosen from the flow,
 * as an explicit scheme needs, would make the response jump, and IHPS differentiates it by finite
 * differences. Water moves one way, so an implicit step is still a single pass along the pipe.
 */
public final class UpwindPipe implements PipeModel {
  private static final int LEAST_CELLS = 24;
  private static final double LONGEST_STEP_HOURS = 5.0 / 60;

  /** Made by {@link java.util.ServiceLoader}. */
  public UpwindPipe() {}

  @Override
  public String name() {
    return "upwind";
  }

  @Override
  public PipeResponse respond(PipeRun run) {
    TimeGrid time = run.time();
    double[] cellsC = start(run);
    int steps = Math.max(1, (int) Math.ceil(time.spacingHours() / LONGEST_STEP_HOURS - 1e-9));
    double stepHours = time.spacingHours() / steps;

    // The outlet's samples serve as its Bernstein coefficients. That smooths it a little, and never
    // overshoots.
    double[] outletC = new double[time.size()];
    outletC[0] = run.startC().applyAsDouble(1);
    for (int i = 1; i < outletC.length; i++) {
      for (int step = 1; step <= steps; step++) {
        advance(run, cellsC, time.hourOf(i - 1) + step * stepHours, 3600 * stepHours);
      }
      outletC[i] = cellsC[cellsC.length - 1];
    }
    return new PipeResponse(
        new Trajectory(time, outletC), Arrays.stream(cellsC).sum() / cellsC.length);
  }

  /** The cells at time zero: at least as many as a Galerkin pipe would have unknowns. */
  private static double[] start(PipeRun run) {
    double[] cellsC = new double[Math.max(LEAST_CELLS, run.elements() * run.degree())];
    Arrays.setAll(cellsC, cell -> run.startC().applyAsDouble((cell + 0.5) / cellsC.length));
    return cellsC;
  }

  /**
   * The step that ends at {@code hour}. Each cell becomes a weighted mean of itself, its upstream
   * neighbour and the ambient, so the scheme is stable at any flow, and affine in the inlet.
   */
  private static void advance(PipeRun run, double[] cellsC, double hour, double seconds) {
    double courant = run.flowKgS().at(hour) * seconds * cellsC.length / run.thermalMassKg();
    double cooling = run.coolingPerSecond() * seconds;
    double kept = 1 / (1 + courant + cooling);
    double carried = kept * courant;
    double fromAmbientC = kept * cooling * run.ambientC().at(hour);
    double upstreamC = run.inletC().at(hour);
    for (int cell = 0; cell < cellsC.length; cell++) {
      upstreamC = kept * cellsC[cell] + fromAmbientC + carried * upstreamC;
      cellsC[cell] = upstreamC;
    }
  }
}
