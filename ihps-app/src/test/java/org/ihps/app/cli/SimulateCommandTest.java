package org.ihps.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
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

class SimulateCommandTest {
  private static final Path CASE = Fixtures.file("village");
  private static final String SCHEDULE =
      """
      time_h,load.school.flow_kg_s,load.homes.flow_kg_s,source.plant.supply_c
      0,16.5,49.5,92
      3,17.125,52,94.5
      6,16,48,92
      """;

  @TempDir private Path dir;

  private Invocation simulate(String text) throws IOException {
    return Invocation.of(
        "simulate", CASE, Files.writeString(dir.resolve("s.csv"), text), "--out", dir);
  }

  private String result() throws IOException {
    return Files.readString(dir.resolve("trajectories.csv"));
  }

  @Test
  void aGoodSchedulePassesAndAColdOneFailsWithItsPlace() throws IOException {
    assertThat(simulate(SCHEDULE).status()).isZero();
    assertThat(dir.resolve("summary.json")).content().contains("\"solved\"", "formatVersion");
    assertThat(result()).hasLineCount(26).contains("replay.network.village.stored_mwh");
    assertThat(simulate(SCHEDULE.replace("94.5", "70")).status()).isEqualTo(4);
    assertThat(dir.resolve("summary.json")).content().contains("\"stopped\"", "\"place\" : \"the ");
  }

  @Test
  void filesAsPeopleSaveThemGiveTheSameResult() throws IOException {
    simulate(SCHEDULE);
    String expected = result();
    for (String text :
        List.of(
            "\uFEFF" + SCHEDULE.replace("\n", "\r\n"),
            SCHEDULE.replace(',', ';').replaceAll("(\\d)\\.", "$1,"),
            SCHEDULE.replace(',', '\t'),
            "Plan \"B, Monday\n\n" + SCHEDULE.replace("\n", ",\n,,,\n"),
            SCHEDULE.replace("time_h", " Time H ").replace("load.school", "LOAD. School"))) {
      assertThat(simulate(text).err()).as(text).isEmpty();
      assertThat(result()).as(text).isEqualTo(expected);
    }
    Path wide = Files.writeString(dir.resolve("wide.csv"), SCHEDULE, UTF_16);
    assertThat(Invocation.of("simulate", CASE, wide, "--out", dir).status()).isZero();
    assertThat(result()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load.homes | load.hmoes | did you mean load.homes.flow_kg_s?
          load.homes | laod.homes | did you mean load.homes.flow_kg_s?
          supply_c | supply_k | did you mean source.plant.supply_c, in that unit?
          load.homes | load.school | line 1, column 3: 'load.school.flow_kg_s' repeats column 2
          load.homes.flow_kg_s | note | the column load.homes.flow_kg_s is missing
          time_h | time_s | line 1 has 'time_s'
          94.5 | 363 | looks like kelvin
          94.5 | NaN | s.csv, line 3, column 4
          ,52, | ,, | line 3, column 3: load.homes.flow_kg_s is blank
          ,52, | ,-52, | zero or more
          ,52, | , | line 3: the row ends before
          ,52, | ,"1,052", | can be read in two ways
          ,52, | ,"52, | line 3: a quote is not closed
          94.5 | 94,5 | line 3: the row has 5 cells
          6,16, | 5,16, | must reach hour 6
          3,17 | 0,17 | line 3, column 1: time_h is '0'; it must be later
          0,16.5 | 1,16.5 | must start at hour 0
          """)
  void badInputIsNamedAndNothingIsWritten(String good, String bad, String message)
      throws IOException {
    Invocation run = simulate(SCHEDULE.replace(good, bad));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(dir.resolve("summary.json")).doesNotExist();
  }

  @Test
  void theResultNeverReplacesTheSchedule() throws IOException {
    Path schedule = Files.writeString(dir.resolve("trajectories.csv"), SCHEDULE);
    Path link = Files.createSymbolicLink(dir.resolve("link.csv"), schedule);
    for (Path folder : List.of(dir, dir.resolve("new/.."))) {
      for (Path given : List.of(schedule, link)) {
        assertThat(Invocation.of("simulate", CASE, given, "--out", folder).status()).isNotZero();
        assertThat(schedule).hasContent(SCHEDULE);
      }
    }
    assertThat(Invocation.of("simulate", CASE, schedule, "--out", dir).err())
        .contains("would replace this file");
  }

  @Test
  void theTrajectoriesOfASolveCanBeFedBack() throws IOException {
    Invocation solve =
        Invocation.of("solve", CASE, "--mode", "cf-vt", "--sample", "30s", "--out", dir);
    assertThat(result()).contains("replay.source.plant.heat_mw", "replay.load.homes.return_c");
    Invocation again = Invocation.of("simulate", CASE, dir.resolve("trajectories.csv"));
    assertThat(again.err()).isEmpty();
    assertThat(solve.out()).contains(again.out().lines().skip(1).toList());
    assertThat(again.out()).contains("MWh produced");
  }
}
