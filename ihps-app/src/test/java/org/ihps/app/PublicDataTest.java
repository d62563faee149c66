package org.ihps.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.io.CaseFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples on published tables, over their first hours and at constant flow to be quick. */
class PublicDataTest {
  @ParameterizedTest
  @CsvSource({
    "destest, destest, 24, 1, 16",
    "hs-51, hs-51-225, 50, 1, 26",
    "hs-225, hs-51-225, 224, 3, 111",
    "industrial-park, industrial-park, 10, 3, 5"
  })
  void anExampleSolvesAndPassesItsReplay(
      String name, String set, int pipes, int sources, int loads) {
    Fixtures.data(set);
    DispatchCase study =
        CaseFiles.read(
            Fixtures.repository("examples/public-data/" + name + ".yaml"),
            Map.of("horizon.length_h", "4"));
    HeatNetwork network = study.networks().get(0);
    assertThat(network.pipes()).hasSize(pipes);
    assertThat(network.sources()).hasSize(sources);
    assertThat(network.loads()).hasSize(loads);
    DispatchOptions options = DispatchOptions.defaults().withMode(Mode.CF_VT);
    assertThat(Fixtures.solve(study, options).replay().passes()).isTrue();
  }
}
