package org.ihps.domain.power;

import java.util.Optional;
import org.ihps.domain.Series;

/** Power that the weather offers: it costs nothing to use, and may cost a penalty to waste. */
public sealed interface Renewable extends Asset permits WindFarm, SolarFarm {
  /** Where it feeds in. */
  String bus();

  /** The most that it can give. */
  Series availableMw();

  /** The cost of curtailment. */
  double penaltyPerMwh();

  @Override
  default Optional<String> gridBus() {
    return Optional.of(bus());
  }
}
