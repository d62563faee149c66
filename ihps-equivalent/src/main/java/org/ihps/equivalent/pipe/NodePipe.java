package org.ihps.equivalent.pipe;

import org.ihps.domain.central.Equations;
import org.ihps.domain.heat.PipeEquations;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/**
 * The node method, in discrete time. Each coefficient stands for one step, as long as its share of
 * the horizon. A step's outlet temperature is the mass-weighted mean of the inlet temperatures
 * whose water leaves in it, each cooled exponentially over the time since its own step.
 */
public final class NodePipe implements PipeEquations {
  /** Made by {@link java.util.ServiceLoader}. */
  public NodePipe() {}

  @Override
  public String name() {
    return "node";
  }

  @Override
  public PipeResponse respond(PipeRun run) {
    return new Parcels(run).response();
  }

  @Override
  public void addEquations(PipeRun run, Unknowns unknowns, Equations program) {
    new Parcels(run).addEquations(unknowns, program);
  }
}
