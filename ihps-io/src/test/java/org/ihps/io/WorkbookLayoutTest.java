package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.heat.HeatLoad;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.Pump;
import org.ihps.domain.power.Bus;
import org.ihps.domain.power.ChpCost;
import org.ihps.domain.power.ChpUnit;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.Line;
import org.ihps.domain.power.PowerCost;
import org.ihps.domain.power.Ramp;
import org.ihps.domain.power.WindFarm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookLayoutTest {
  private static final String TWO_HOURS = "horizon.length_h=2";

  @TempDir Path folder;

  private DispatchCase read(String rows) throws IOException {
    return Cases.read(Workbooks.write(folder, rows), TWO_HOURS);
  }

  @Test
  void aUsersOwnWorkbookIsReadByItsTitlesAndHeaders() throws IOException {
    DispatchCase read = read(Workbooks.HAMLET);
    assertThat(read.grid().buses()).contains(new Bus("30", Series.sampled(1, 30, 33, 36)));
    assertThat(read.grid().lines()).containsExactly(new Line("2", "10", "30", 100, 0, Range.ANY));
    assertThat(read.grid().assets())
        .containsExactly(
            new Generator(
                "1", "10", new Range(5, 80), new Ramp(30, 30), new PowerCost(7, 20, 0.125)),
            new ChpUnit(
                "2",
                "30",
                "1",
                List.of(new ChpUnit.Point(4, 6), new ChpUnit.Point(30, 45)),
                Ramp.FREE,
                new ChpCost(new PowerCost(3, 15, 0), 0, 0, 0)),
            new WindFarm("3", "30", Series.sampled(1, 9, 8, 7), 40));
    HeatNetwork network = read.networks().get(0);
    assertThat(network.sources().get(0).flowKgS()).isEqualTo(new Range(1, 500));
    assertThat(network.sources().get(0).pump())
        .isEqualTo(new Pump(Optional.of("30"), 0.75, 1e6, new Range(0, 2)));
    assertThat(network.loads()).extracting(HeatLoad::pressureMarginPa).containsExactly(40_000.0);
  }

  @Test
  void spacingLetterCaseAndNumbersAsTextChangeNothing() throws IOException {
    String untidy =
        Workbooks.HAMLET
            .toUpperCase(Locale.ROOT)
            .replace(" DATA\n", " DATA:\n\n")
            .replace("|", "\u00A0| ")
            .replaceAll("(?m)^", "|");
    assertThat(read(untidy)).isEqualTo(read(Workbooks.HAMLET));
  }

  @Test
  void windInRowsIsTheSameAsWindInAColumn() throws IOException {
    String rows =
        Workbooks.HAMLET.replace(
            "windmax|windmin\n9|1\n8|1\n7|1",
            "windmax\n% GEN NO.|T1|T2|T3\n3|9|8|7\nwindmin\n% GEN NO.|T1|T2|T3\n3|1|1|1");
    assertThat(read(rows)).isEqualTo(read(Workbooks.HAMLET));
  }

  @Test
  void costColumnsGoByTheirHeadersAndALabelDoesNotHideARow() throws IOException {
    String costs = "startup|shutdown|n|x1 y1 ... xn yn\n0|0|3|0.125|20|7\n0|0|2|15|3\n0|0|1|0";
    DispatchCase usual = read(Workbooks.HAMLET);
    assertThat(Workbooks.HAMLET).contains(costs);
    for (String other :
        List.of(
            "n|c0|c1|c2\n３|７|20|0.125\n% a remark\n2|3|15\n1|0",
            "|||x1 y1 ... xn yn|n\n% G1|7|20|0.125|3\n% G2||3|15|2\n|||0|1")) {
      assertThat(read(Workbooks.HAMLET.replace(costs, other))).isEqualTo(usual);
    }
  }

  @Test
  void aFurtherWindFarmLeavesTheFirstItsSeries() throws IOException {
    DispatchCase read =
        Cases.read(
            Workbooks.write(folder, Workbooks.HAMLET),
            TWO_HOURS,
            "workbook.wind_units=[1, 3]",
            "grid.wind_farms.1.available_mw=5");
    assertThat(read.grid().assets())
        .contains(
            new WindFarm("1", "10", Series.constant(5), 15),
            new WindFarm("3", "30", Series.sampled(1, 9, 8, 7), 15));
  }

  @Test
  void limitsThatAreNotModelledAreNamed() throws IOException {
    assertThat(read(Workbooks.HAMLET.replace("61|-Inf", "61|100000")).assumptions())
        .anyMatch(text -> text.contains("Prmin and Prmax at nodes 2."));
  }

  @Test
  void windFarmsAndUnitsInServiceCanBeChosen() throws IOException {
    DispatchCase read =
        Cases.read(
            Workbooks.write(folder, Workbooks.HAMLET),
            TWO_HOURS,
            "workbook.wind_units=[1]",
            "workbook.out_of_service=[3]");
    assertThat(read.grid().assets())
        .hasSize(2)
        .contains(new WindFarm("1", "10", Series.sampled(1, 9, 8, 7), 15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      81|101     ; 81|363    ; cell D27 ; looks like kelvin
      |900|      ; ||        ; cell C23 ; is blank
      |900|      ; |=A1*2|   ; cell C23 ; formula with no saved result
      |0.4|      ; |0,4|     ; cell D23 ; decimal point
      |40000     ; |0.4      ; cell I27 ; looks like bar
      |0.75|     ; |75|      ; cell D33 ; percentage
      44         ; NaN       ; cell A36 ; 'NaN'
      44         ; ""        ; cell A36 ; is blank
      44         ; 1|44      ; cell B36 ; stands beside
      9|1        ; |1        ; cell A40 ; is blank
      length(m)  ; length(km); cell C22 ; unit
      Tsmax      ; Tsmx      ; row 25   ; 'Tsmx'
      |500|2     ; |500|4    ; cell I30 ; from 1 to 3
      |0.25|     ; |0|       ; row 15   ; reactance
      Pump data  ; Pumps     ; xlsx     ; 'Pump data'
      """)
  void aMistakeIsNamedAtItsCell(String old, String wrong, String place, String cause)
      throws IOException {
    Path file = Workbooks.write(folder, Workbooks.HAMLET.replace(old, wrong));
    assertThat(Cases.problems(file, TWO_HOURS))
        .anySatisfy(problem -> assertThat(problem).contains(place + ": ", cause));
  }
}
