package org.ihps.domain.heat;

/** How heat travels through one pipe. Implementations keep no state between calls. */
public interface PipeModel {
  /** The name that users choose it by. */
  String name();

  /** What leaves the pipe. At given flows it must be affine in the inlet temperature. */
  PipeResponse respond(PipeRun run);
}
