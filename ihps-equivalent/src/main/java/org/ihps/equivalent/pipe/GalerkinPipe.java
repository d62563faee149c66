package org.ihps.equivalent.pipe;

import org.ihps.domain.central.Equations;
import org.ihps.domain.heat.PipeEquations;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/**
 * The paper's Bernstein-Galerkin pipe. In each element and interval the temperature is a polynomial
 * in space and time. Its inlet edge and starting edge are given, and the equation's residual is
 * orthogonal to the basis functions of all other coefficients.
 */
public final class GalerkinPipe implements PipeEquations {
  /** Made by {@link java.util.ServiceLoader}. */
  public GalerkinPipe() {}

  @Override
  public String name() {
    return "galerkin";
  }

  @Override
  public PipeResponse respond(PipeRun run) {
    return new GalerkinMarch(run).response();
  }

  @Override
  public void addEquations(PipeRun run, Unknowns unknowns, Equations program) {
    GalerkinEquations.add(run, unknowns, program);
  }
}
