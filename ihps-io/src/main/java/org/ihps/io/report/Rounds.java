package org.ihps.io.report;

import java.util.List;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.result.Round;

/** The rounds of a run, for a page. */
final class Rounds {
  private Rounds() {}

  static List<Data> of(List<Round> rounds) {
    return rounds.stream().map(Rounds::round).toList();
  }

  private static Data round(Round round) {
    return new Data()
        .with("stage", round.stage())
        .with("cost", round.cost())
        .with("violation", round.violation())
        .with("gap", round.closureGap().map(Rounds::gap));
  }

  private static Data gap(ClosureGap gap) {
    return new Data()
        .with("mean", gap.meanK())
        .with("sourceReturn", gap.sourceReturnK())
        .with("loadReturn", gap.loadReturnK())
        .with("pipeOutlet", gap.pipeOutletK())
        .with("node", gap.nodeK());
  }
}
