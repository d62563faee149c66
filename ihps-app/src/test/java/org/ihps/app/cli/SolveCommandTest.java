package org.ihps.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ihps.app.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void itWritesTheNamesThatScriptsRelyOn() throws IOException {
    Invocation run =
        Invocation.of("solve", Fixtures.file("village"), "--out", folder, "--sample", "50m");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Village: solved").doesNotContain("round  1");
    assertThat(run.err()).contains("stage 2, round  1");
    assertThat(Files.readString(folder.resolve("summary.json")))
        .contains(
            "\"formatVersion\" : 1",
            "\"status\" : \"solved\"",
            "\"method\" : \"bgep-t\"",
            "\"mode\" : \"vf-vt\"",
            "\"fidelity\" : \"checked\"",
            "\"solver\" : \"ojalgo\"",
            "\"totalCost\"",
            "\"curtailmentMwh\"",
            "\"stage1\"",
            "\"stage2\"",
            "\"solveSeconds\"",
            "\"closureGapMaxK\"",
            "\"assumptions\"");
    List<String> rows = Files.readAllLines(folder.resolve("trajectories.csv"));
    assertThat(rows.get(0).split(","))
        .startsWith("time_h")
        .contains(
            "unit.chp.power_mw",
            "source.plant.heat_mw",
            "source.plant.supply_c",
            "source.plant.return_c",
            "load.homes.flow_kg_s",
            "load.homes.supply_c",
            "load.homes.return_c",
            "bus.village.price");
    assertThat(rows).hasSize(10);
    assertThat(rows.get(1)).startsWith("0,");
    assertThat(rows.get(9)).startsWith("6,");
  }

  @Test
  void anInfeasibleCaseLeavesNoPlanOfAnEarlierRunBehind() throws IOException {
    assertThat(Invocation.of("solve", Fixtures.file("triangle"), "--out", folder).status())
        .isZero();
    assertThat(
            Invocation.of(
                    "solve",
                    Fixtures.file("triangle"),
                    "--out",
                    folder,
                    "--set",
                    "grid.buses.c.load_mw=500")
                .status())
        .isEqualTo(3);
    assertThat(Files.readString(folder.resolve("summary.json")))
        .contains("\"status\" : \"infeasible\"", "\"totalCost\" : null");
    assertThat(folder.toFile().list()).doesNotContain("trajectories.csv");
  }

  @Test
  void aTimeLimitEndsWithStatusFour() {
    Invocation run =
        Invocation.of(
            "solve", Fixtures.file("village"), "--set", "coordination.time_limit_s=0.000001");
    assertThat(run.status()).isEqualTo(4);
    assertThat(run.out()).contains("time limit");
  }

  @ParameterizedTest
  @CsvSource({
    "--solver=none, ojalgo",
    "--method=none, bgep-d",
    "--mode=vf, cf-vt",
    "--sample=0m, longer step",
    "--sample=often, 15m",
    "--set=heat_model.name=none, galerkin",
    "--set=horizon.degre=2, degree"
  })
  void badInputSaysWhatWouldBeRight(String flag, String hint) {
    Invocation run = Invocation.of("solve", Fixtures.file("village"), "--out", folder, flag);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(hint).doesNotContain("\tat ");
    assertThat(folder).isEmptyDirectory();
  }
}
