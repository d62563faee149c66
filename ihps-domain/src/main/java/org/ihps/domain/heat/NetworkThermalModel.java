package org.ihps.domain.heat;

import java.util.Map;

/**
 * How heat travels through a whole network, for models that do not work pipe by pipe. IHPS keeps
 * the hydraulics and the limits, and takes derivatives by finite differences. Implementations keep
 * no state between calls.
 */
public interface NetworkThermalModel {
  /** The name that users choose it by. */
  String name();

  /**
   * What leaves each pipe pair, by the pipe's id. At given flows it must be affine in the sources'
   * temperatures.
   */
  Map<String, Outlets> respond(NetworkRun run);

  /**
   * What leaves a pipe pair.
   *
   * @param supply from the supply pipe; any sensitivity in it is not used
   * @param back from the return pipe
   */
  record Outlets(PipeResponse supply, PipeResponse back) {}
}
