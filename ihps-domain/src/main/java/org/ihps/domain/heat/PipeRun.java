package org.ihps.domain.heat;

import java.util.function.DoubleUnaryOperator;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;

/**
 * One pipe over the horizon: ∂T/∂t + (m / M) ∂T/∂x + α (T − ambient) = 0, where x runs from 0 at
 * the inlet to 1 at the outlet.
 *
 * @param thermalMassKg M
 * @param coolingPerSecond α
 * @param degree the degree in space that the case asks for
 * @param elements the number of elements that the case or the fidelity asks for
 * @param startC T at time zero, as a function of x
 * @param flowKgS m, never negative
 * @param inletC T at x = 0
 * @param ambientC the temperature around the pipe
 */
public record PipeRun(
    double thermalMassKg,
    double coolingPerSecond,
    int degree,
    int elements,
    DoubleUnaryOperator startC,
    Trajectory flowKgS,
    Trajectory inletC,
    Trajectory ambientC) {
  /** The grid of the three trajectories. */
  public TimeGrid time() {
    return flowKgS.grid();
  }

  /** The same pipe with another flow and inlet temperature. */
  public PipeRun with(Trajectory newFlowKgS, Trajectory newInletC) {
    return new PipeRun(
        thermalMassKg, coolingPerSecond, degree, elements, startC, newFlowKgS, newInletC, ambientC);
  }
}
