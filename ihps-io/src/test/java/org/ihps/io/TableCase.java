package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small case on two tables. */
final class TableCase {
  static final String PIPES =
      """
      Start,End,Pipe length,Bore,Peak
      plant,Mühle,2.5,300,2500
      Mühle,homes,0.8,26.9,750.5
      """;
  static final String HEAT =
      """
      Time,Heat
      2024-02-01 00:00,1.5
      2024-02-01 01:00,2
      2024-02-01 02:00,3
      """;
  private static final String CASE =
      """
      format_version: 1
      horizon: {start: 2024-02-01, length_h: 2, zone: Europe/Berlin}
      tables: {pipes: pipes.csv, heat: heat.csv}
      series:
        heat: {table: heat, column: Heat, time: {column: Time}}
      grid:
        buses: [{id: town}]
        chp_units:
          - {id: boiler, points: [{power_mw: 0, heat_mw: 0}, {power_mw: 0, heat_mw: 9}], cost: {}}
      networks:
        - id: n
          node_defaults: {supply_c: [70, 110], return_c: [35, 60]}
          pipe_defaults: {loss_w_per_m_k: 0.25}
          sources: [{node: plant}]
          loads:
            - {table: pipes, node: {column: End}, demand_mw: {series: heat, scale: {column: Peak, unit: kW}}}
          pipes:
            - table: pipes
              from: {column: Start}
              to: {column: End}
              length_m: {column: Pipe length, unit: km}
              diameter_m: {column: Bore, unit: mm}
      """;

  private TableCase() {}

  /** Writes the tables, and the case with pieces replaced, given as old, new and so on. */
  static Path write(Path folder, String pipes, String heat, String... edits) throws IOException {
    Files.writeString(folder.resolve("pipes.csv"), pipes);
    Files.writeString(folder.resolve("heat.csv"), heat);
    String text = CASE;
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(text).contains(edits[i]);
      text = text.replace(edits[i], edits[i + 1]);
    }
    return Files.writeString(folder.resolve("case.yaml"), text);
  }
}
