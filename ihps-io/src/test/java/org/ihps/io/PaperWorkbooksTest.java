package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ihps.bernstein.TimeGrid;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.heat.HeatNode;
import org.ihps.domain.heat.Operation;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.ChpUnit;
import org.ihps.domain.power.WindFarm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperWorkbooksTest {
  private static Path workbook(String scale) {
    Path file =
        Path.of(
            System.getProperty("ihps.data", "data"), "paper", "Case-" + scale + "-scale-IHPS.xlsx");
    if (!"true".equals(System.getenv("CI"))) {
      assumeTrue(Files.exists(file), file + " is absent; point -Dihps.data at the data folder");
    }
    assertThat(file).exists();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "Small, 6, 7, 5, 3, 4, 41.1213, 303.488",
    "Large, 39, 46, 19, 4, 9 10, 141.3875, 1428.504"
  })
  void bothSystemsGiveTheirKnownFigures(
      String scale,
      int buses,
      int lines,
      int pipes,
      String chp,
      String wind,
      double penalty,
      double nominalFlow) {
    DispatchCase read = CaseFiles.read(workbook(scale));
    HeatNetwork network = read.networks().get(0);
    assertThat(read.time()).isEqualTo(new TimeGrid(24, 1, 3));
    assertThat(read.grid().buses()).hasSize(buses);
    assertThat(read.grid().lines()).hasSize(lines);
    assertThat(network.pipes()).hasSize(pipes);
    assertThat(read.grid().assets())
        .filteredOn(ChpUnit.class::isInstance)
        .extracting(Asset::id)
        .containsExactly(chp);
    assertThat(read.grid().assets())
        .filteredOn(WindFarm.class::isInstance)
        .allSatisfy(
            farm -> assertThat(((WindFarm) farm).penaltyPerMwh()).isCloseTo(penalty, within(1e-9)))
        .extracting(Asset::id)
        .containsExactly(wind.split(" "));
    double meanMw = network.loads().stream().mapToDouble(load -> load.demandMw().mean(0, 24)).sum();
    HeatNode node = network.nodes().get(0);
    double spread = node.supplyC().middle() - node.returnC().middle();
    assertThat(meanMw / network.water().mwPerKgSK() / spread).isCloseTo(nominalFlow, within(5e-4));
    assertThat(network.operation().start()).isEqualTo(Operation.Start.UNIFORM);
    assertThat(network.operation().end()).isEqualTo(Operation.End.FREE);
  }

  @Test
  void onlySeriesOfTwentyFourSamplesRepeatTheirLast() {
    assertThat(CaseFiles.read(workbook("Small")).assumptions())
        .filteredOn(text -> text.contains("repeated"))
        .singleElement()
        .asString()
        .contains("heat_load", "ambient", "wind_4")
        .doesNotContain("electric_load");
  }

  @Test
  void anOverrideReplacesTheAssumptionThatNamesIt() {
    DispatchCase read =
        Cases.read(workbook("Small"), "networks.*.operation.end=hold", "workbook.wind_units=[]");
    assertThat(read.networks().get(0).operation().end()).isEqualTo(Operation.End.HOLD);
    assertThat(read.grid().assets()).noneMatch(WindFarm.class::isInstance);
    assertThat(read.assumptions())
        .noneMatch(text -> text.contains("operation.end") || text.contains("wind_units"));
  }
}
