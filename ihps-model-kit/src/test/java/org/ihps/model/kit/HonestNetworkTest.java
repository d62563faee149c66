package org.ihps.model.kit;

import java.util.Map;
import org.ihps.domain.heat.NetworkRun;
import org.ihps.domain.heat.NetworkThermalModel;

/** The contract admits a first-order network model. */
public class HonestNetworkTest extends NetworkThermalModelContract {
  /** Tanks in every pipe. */
  public static final class TankNetwork implements NetworkThermalModel {
    @Override
    public String name() {
      return "tanks";
    }

    @Override
    public Map<String, Outlets> respond(NetworkRun run) {
      return PipeByPipe.respond(run, Tanks::respond);
    }
  }

  @Override
  protected NetworkThermalModel model() {
    return new TankNetwork();
  }
}
