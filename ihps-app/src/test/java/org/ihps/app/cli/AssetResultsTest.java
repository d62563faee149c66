package org.ihps.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ihps.app.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line tells of each kind of asset. */
class AssetResultsTest {
  @TempDir Path folder;

  private double cell(String column, String hour) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("trajectories.csv"));
    String row = rows.stream().filter(line -> line.startsWith(hour + ",")).findAny().orElseThrow();
    return Double.parseDouble(row.split(",")[List.of(rows.get(0).split(",")).indexOf(column)]);
  }

  private double summary(String key) throws IOException {
    String json = Files.readString(folder.resolve("summary.json"));
    return Double.parseDouble(json.split('"' + key + "\" : ", 2)[1].split("[,\\s]", 2)[0]);
  }

  @Test
  void shedEnergyIsReportedEverywhereAndSimulated() throws IOException {
    Path file = Fixtures.file("all-kinds");
    String demand = "--set=networks.town.loads.homes.demand_mw=[11, 14, 40, 14, 11]";
    String flow = "--set=networks.town.loads.homes.nominal_flow_kg_s=60";
    Invocation solve = Invocation.of("solve", file, demand, flow, "--mode=cf-vt", "--out", folder);
    assertThat(solve.status()).as(solve.out() + solve.err()).isZero();
    assertThat(solve.out())
        .contains("of load is NOT SERVED", "of heat demand is NOT SERVED", "CO2");
    assertThat(summary("shedLoadMwh") * 900).isCloseTo(summary("shed-load-town"), within(1e-6));
    assertThat(summary("shedHeatMwh") * 500).isCloseTo(summary("shed-heat-town"), within(1e-6));
    assertThat(summary("emissionsT")).isPositive();
    assertThat(cell("unit.roofs.available_mw", "2.5")).isCloseTo(3.5, within(1e-6));
    assertThat(cell("unit.tank.level_mwh", "0")).isCloseTo(3, within(1e-6));
    assertThat(cell("unit.spot.price", "1.5")).isEqualTo(-10);
    assertThat(cell("network.town.shed_mw", "2")).isGreaterThan(20);

    Invocation replay =
        Invocation.of(
            "simulate",
            file,
            demand,
            flow,
            folder.resolve("trajectories.csv"),
            "--out",
            folder.resolve("again"));
    assertThat(replay.out()).as(replay.err()).contains("passes");
    assertThat(replay.err()).doesNotContain("not read");
  }

  @Test
  void theMarketExampleIsOffered() {
    Path file = folder.resolve("mine.yaml");
    assertThat(Invocation.of("example", "market", "--out", file).status()).isZero();
    assertThat(file).hasSameBinaryContentAs(Fixtures.repository("examples/market.yaml"));
  }
}
