package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihps.domain.DispatchCase;
import org.ihps.domain.heat.Pipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
  @Test
  void theMoreSpecificPathWinsInEitherOrder() {
    String all = "networks.*.pipes.*.length_m=100";
    String one = "networks.village.pipes.school-homes.length_m=7";
    DispatchCase read = Cases.read(Cases.village(), one, all);
    assertThat(read.networks().get(0).pipes())
        .extracting(Pipe::lengthM)
        .containsExactly(100.0, 7.0);
    assertThat(Cases.read(Cases.village(), all, one)).isEqualTo(read);
  }

  @Test
  void nodesThatOnlyPipesNameCanBeSet() {
    DispatchCase read = Cases.read(Cases.village(), "networks.*.nodes.homes.supply_c=[80, 90]");
    assertThat(read.networks().get(0).nodes())
        .extracting(node -> node.supplyC().min())
        .containsExactly(70.0, 70.0, 80.0);
  }

  @Test
  void aPlainListCanBeScaled() {
    DispatchCase read = Cases.read(Cases.village(), "series.heat.scale=2");
    assertThat(read.networks().get(0).loads().get(0).demandMw().at(0)).isEqualTo(5);
  }

  @Test
  void anOverriddenDefaultIsNoLongerAssumed() {
    assertThat(Cases.read(Cases.village()).assumptions()).anyMatch(text -> text.contains("10 bar"));
    DispatchCase read = Cases.read(Cases.village(), "networks.*.sources.*.pump.max_pressure_bar=6");
    assertThat(read.networks().get(0).sources().get(0).pump().maxPressurePa()).isEqualTo(6e5);
    assertThat(read.assumptions()).noneMatch(text -> text.contains("10 bar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      horizon.intervall_min              | 30       | did you mean interval_min?
      horizon.interval_min               | 50       | 4.8 intervals
      horizon.interval_min               | ""       | is blank
      horizon.interval_min               | [30      | not valid YAML
      horizon..degree                    | 2        | not a path
      horizon.length_h.x                 | 2        | matches nothing
      grid.generators.gaz.ramp_mw_per_h  | 1        | did you mean gas?
      grid.lines.*.limit_mw              | 1        | matches nothing
      grid.lines.1.limit_mw              | 1        | matches nothing
      series.haet.scale                  | 2        | did you mean heat?
      workbook.wind_units                | [1]      | unknown key
      networks.*.pipe_defaults.length_m  | 5        | no item takes its length_m
      networks.*.nodes.homes.return_c    | [99, 99] | middle of the supply band
      """)
  void aBadOverrideIsNamedByItsKey(String key, String value, String cause) {
    assertThat(Cases.problem(Cases.village(), key + "=" + value)).contains("--set " + key, cause);
  }
}
