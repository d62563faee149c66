package org.ihps.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ihps.app.Fixtures;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.HeatCase;
import org.ihps.domain.power.Asset;
import org.ihps.io.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitCommandTest {
  @TempDir Path folder;

  @Test
  void eachFileHoldsOnlyItsOwnSide() throws IOException {
    Halves halves = new Halves(Fixtures.file("triplets"), folder);
    assertThat(halves.read("power.yaml"))
        .contains("gusts", "north", "pump_bus: city")
        .doesNotContain("chill", "school", "trunk", "3011", "boilerhouse");
    assertThat(halves.read("heat-east.yaml"))
        .contains("chill", "school-b")
        .doesNotContain("gusts", "turbine", "peaker", "per_mwh", "north", "school-a");
    assertThat(Invocation.of("split", Fixtures.file("triplets"), "--out", folder).err())
        .contains("add --force");
    assertThat(halves.solve("out").err()).contains("add --heat north=URL");
    assertThat(Invocation.of("serve-heat", folder.resolve("power.yaml")).err())
        .contains("this is not a heat file");
  }

  @Test
  void everyKindOfUnitAndTheLeaveToShedSurvive() throws IOException {
    DispatchCase study =
        CaseFiles.read(Fixtures.file("all-kinds"), Map.of("networks.*.shedding_per_mwh", "900"));
    new Halves(Fixtures.file("all-kinds"), folder, "--set=networks.*.shedding_per_mwh=900");
    assertThat(CaseFiles.read(folder.resolve("power.yaml")).grid().assets().stream().map(Asset::id))
        .containsExactlyElementsOf(study.grid().assets().stream().map(Asset::id).toList());
    Path heat = folder.resolve("heat-" + study.networks().get(0).id() + ".yaml");
    assertThat(CaseFiles.readHeat(heat, Map.of()).network().operation().mayShed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"kind: samples", "kind: means", "join: smooth, scale: 1.1"})
  void aTablesSeriesIsWrittenOut(String form) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("day.csv"),
            "heat,secret\n11,777\n12,777\n12.5,777\n12,777\n11,777\n10.5,777\n");
    Path whole =
        Files.writeString(
            folder.resolve("whole.yaml"),
            Files.readString(Fixtures.file("village"))
                .replaceFirst("heat: \\[.*", "heat: {table: day.csv, column: heat, " + form + "}"));
    DispatchCase study = CaseFiles.read(whole);
    Halves halves = new Halves(whole, folder.resolve("split"));
    Files.delete(table);
    HeatCase heat = CaseFiles.readHeat(halves.folder.resolve("heat-village.yaml"), Map.of());
    assertThat(heat.network().loads().get(0).demandMw().on(heat.time()).coefficients())
        .isEqualTo(
            study.networks().get(0).loads().get(0).demandMw().on(study.time()).coefficients());
    assertThat(halves.read("heat-village.yaml")).doesNotContain("777");
    assertThat(CaseFiles.read(halves.folder.resolve("power.yaml")).remote())
        .containsExactly(heat.outside());
  }
}
