package org.ihps.domain.power;

import java.util.Optional;

/** Something that the power operator dispatches. Later releases may add kinds. */
public sealed interface Asset permits Generator, ChpUnit, WindFarm {
  /** Its name, unique in the grid. */
  String id();

  /** The bus that it is connected to. */
  String bus();

  /** The heat source that it feeds, if any. */
  default Optional<String> heatSource() {
    return Optional.empty();
  }
}
