package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihps.io.Cases.problem;
import static org.ihps.io.Cases.problems;
import static org.ihps.io.Cases.read;
import static org.ihps.io.TableCase.HEAT;
import static org.ihps.io.TableCase.PIPES;
import static org.ihps.io.TableCase.write;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableSeriesTest {
  @TempDir Path folder;

  private static Series demand(DispatchCase study) {
    return study.networks().get(0).loads().get(0).demandMw();
  }

  private Path file(String heat) throws IOException {
    return write(folder, PIPES.replace("2500", "1000"), heat);
  }

  private Series series(String heat, String... settings) throws IOException {
    return demand(read(file(heat), settings));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-02-01T0$1:00:00.000+01:00",
        "2024/2/1 $1:00 AM",
        "1 Feb 2024 $1:00",
        "01-FEB-2024 0$1.00",
        "\"February 1, 2024 0$1:00\"",
        "20240201T0$100",
        "2024年2月1日 $1:00"
      })
  void otherSpellingsGiveTheSameTimes(String spelling) throws IOException {
    assertThat(series(HEAT.replaceAll("2024-02-01 0(\\d):00", spelling))).isEqualTo(series(HEAT));
  }

  @Test
  void theOrderOfDayAndMonthIsShownOrStatedButNeverGuessed() throws IOException {
    String heat = HEAT.replace("2024-02-01", "01/02/2024");
    assertThat(problem(file(heat))).contains("heat.csv, line 2, column 1", "time.date_order");
    assertThat(series(heat, "series.heat.time.date_order=dmy")).isEqualTo(series(HEAT));
    assertThat(series(heat + "13/02/2024 00:00,4\n").at(1)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"2024-03-31, 23", "2024-10-27, 25", "2024-06-01, 24"})
  void aDayHasAsManyIntervalsAsItHasHours(String day, int hours) throws IOException {
    ZonedDateTime start = LocalDateTime.parse(day + "T00:00").atZone(ZoneId.of("Europe/Berlin"));
    StringBuilder local = new StringBuilder("Time,Heat\n");
    StringBuilder utc = new StringBuilder(local);
    for (int h = 0; h < hours; h++) {
      local.append(start.plusHours(h).toLocalDateTime() + "," + h + "\n");
      utc.append(start.plusHours(h).toInstant() + "," + h + "\n");
    }
    String horizon = "horizon={zone: Europe/Berlin, start: " + day;
    for (StringBuilder heat : List.of(local, utc)) {
      for (String end : List.of("days: 1", "end: " + start.toLocalDate().plusDays(1))) {
        DispatchCase study = read(file(heat.toString()), horizon + ", " + end + "}");
        assertThat(study.time().intervals()).isEqualTo(hours);
        for (int h = 0; h < hours; h++) {
          assertThat(demand(study).at(h)).isEqualTo(h);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          :00,2 | :00,NaN | heat.csv, line 3, column 2: Heat is 'NaN'
          :00,2 | :00, | heat.csv, line 3, column 2: Heat is blank
          02:00 | 01:30 | heat.csv, line 4, column 2: series.heat is too short
          02:00 | 01:00 | line 4, column 1: the time '2024-02-01 01:00' is not later
          02-01 02 | 03-31 02 | clocks in Europe/Berlin skip
          02-01 02 | 02-30 02 | is no date
          """)
  void aWrongSeriesIsRefusedWithItsPlace(String old, String now, String message)
      throws IOException {
    assertThat(problem(file(HEAT.replace(old, now)))).contains(message);
  }

  @Test
  void aNegativeDemandNamesItsCellForEachLoad() throws IOException {
    assertThat(problems(file(HEAT.replace(":00,2", ":00,-2"))))
        .hasSize(2)
        .allMatch(text -> text.contains("heat.csv, line 3, column 2: a value of demand_mw is -"));
  }

  @Test
  void whatTheHorizonLacksIsNamed() throws IOException {
    assertThat(problem(file(HEAT), "horizon={length_h: 2}")).contains("needs horizon.start");
    assertThat(problem(file(HEAT.replace(":00,", ":00Z,")), "horizon={start: 2024-02-01}"))
        .contains("give horizon.zone");
    assertThat(problem(file(HEAT), "horizon.zone=Europe/Berlim")).contains("Europe/Berlin?");
    assertThat(problem(file(HEAT), "horizon.days=1")).contains("keep one");
    assertThat(problem(file(HEAT), "horizon.start=2024-10-27 02:30")).contains("comes twice");
  }

  @Test
  void meansBeginOrEndAtTheirTimesAndMayBeEnergies() throws IOException {
    assertThat(series(HEAT, "series.heat.kind=means").mean(0, 2)).isEqualTo(1.75);
    assertThat(series(HEAT, "series.heat.kind=means_ending").mean(0, 2)).isEqualTo(2.5);
    String energy = "series.heat={table: heat, column: Heat, unit: kWh, step_min: 30, kind: means}";
    assertThat(series("Heat\n500\n1000\n500\n2000\n", energy).mean(0, 2)).isEqualTo(2);
    assertThat(problems(file(HEAT), "series.heat.unit=°C").get(0))
        .contains("does not fit demand_mw");
  }

  @Test
  void anOffsetOrAStartPicksTheDayAndLaterSamplesStay() throws IOException {
    String heat = "t,Heat\n0,1\n86400,2\n172800,3\n";
    String elapsed = "series.heat={table: heat, column: Heat, time: {column: t, unit: s}}";
    Series second = series(heat, elapsed, "series.heat.offset_h=24");
    assertThat(second.at(0)).isEqualTo(2);
    assertThat(second.at(24)).isEqualTo(3);
    assertThat(series(heat, elapsed, "series.heat.start=2024-01-31")).isEqualTo(second);
  }

  @Test
  void aLoneColumnKeepsItsDecimalsAndItsBlanks() throws IOException {
    String bare = "series.heat={table: {file: heat.csv, header: false%s}, column: 1}";
    String heat = "1,5\n2\n3,0\n";
    assertThat(problem(file(heat), bare.formatted(""))).contains("'decimal: comma'");
    assertThat(series(heat, bare.formatted(", decimal: comma"))).isEqualTo(series(HEAT));
    assertThat(series("1.5,2,3", bare.formatted(", transpose: true"))).isEqualTo(series(HEAT));
    assertThat(problem(file("1\n\n3\n4\n"), bare.formatted(""))).contains("line 2, column 1");
  }

  @Test
  void aWorkbooksDatesAreTimes() throws IOException {
    Workbooks.write(folder, "Time|Heat\n45323|1.5\n45323.041666666664|2\n45323.083333333336|3");
    assertThat(series("", "tables.heat=hamlet.xlsx")).isEqualTo(series(HEAT));
  }
}
