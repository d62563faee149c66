package org.ihps.model.kit;

import java.util.List;
import java.util.Map;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.NetworkRun;
import org.ihps.domain.heat.NetworkThermalModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.junit.jupiter.api.Test;

/**
 * The tests of a {@link NetworkThermalModel}. Extend it and return the model. It faces the tests of
 * a single pipe, and a tree in which supply and return water mix.
 */
public abstract class NetworkThermalModelContract extends TransportContract {
  private static final List<String> PIPES = List.of("main", "spur", "street");

  /** For subclasses. */
  protected NetworkThermalModelContract() {}

  /** The model under test. */
  protected abstract NetworkThermalModel model();

  @Override
  final PipeResponse respond(PipeRun run) {
    return at(model().respond(Networks.around(run)), "main").supply();
  }

  /** IHPS finds the model by its name. */
  @Test
  public void isRegistered() {
    Checks.registered(NetworkThermalModel.class, model(), NetworkThermalModel::name);
  }

  /** Through mixing, loads and the way back, the error stays within a tenth of the swing sent. */
  @Test
  public void followsPlugFlowThroughATree() {
    NetworkRun run = Networks.fork(Runs.swing(100, 40), Runs.swing(80, 20));
    Map<String, NetworkThermalModel.Outlets> exact = PipeByPipe.respond(run, ExactPipe::respond);
    Map<String, NetworkThermalModel.Outlets> actual = model().respond(run);
    for (String pipe : PIPES) {
      Checks.close(at(exact, pipe).supply(), at(actual, pipe).supply(), 2, "Supply pipe " + pipe);
      Checks.close(at(exact, pipe).back(), at(actual, pipe).back(), 2, "Return pipe " + pipe);
    }
  }

  /** Closure holds for the water that comes back, too. */
  @Test
  public void isAffineThroughATree() {
    Checks.affine(sent -> returning(Runs.varyingFlow(), sent), "The return water");
  }

  /** So does causality. */
  @Test
  public void isCausalThroughATree() {
    Trajectory sentC = Runs.swing(80, 20);
    Checks.causal(sentC, sent -> returning(Runs.varyingFlow(), sent), "The source's temperature");
    Checks.causal(Runs.varyingFlow(), flow -> returning(flow, sentC), "The flow");
  }

  private PipeResponse returning(Trajectory flow, Trajectory sentC) {
    return at(model().respond(Networks.fork(flow, sentC)), "main").back();
  }

  private static NetworkThermalModel.Outlets at(
      Map<String, NetworkThermalModel.Outlets> outlets, String pipe) {
    NetworkThermalModel.Outlets found = outlets.get(pipe);
    if (found == null) {
      throw new AssertionError("The response lacks pipe " + pipe + "; it has " + outlets.keySet());
    }
    return found;
  }
}
