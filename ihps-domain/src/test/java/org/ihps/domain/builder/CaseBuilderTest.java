package org.ihps.domain.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Series;
import org.ihps.domain.heat.Position;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.WindFarm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CaseBuilderTest {
  private final CaseBuilder town = CaseBuilder.named("town");
  private final NetworkBuilder heat =
      town.newNetwork("heat").supplyC(80, 105).returnC(40, 60).add();

  private record Lamp(String id, String bus) implements Asset {
    @Override
    public Optional<String> gridBus() {
      return Optional.of(bus);
    }
  }

  @BeforeEach
  void smallestCase() {
    heat.newPipe("plant", "homes").lengthM(1500).diameterM(0.3).lossWPerMK(0.25).add();
    heat.newSource("plant").add();
    heat.newLoad("homes").demandMw(10).add();
    town.newMarket("spot").pricePerMwh(80).limitMw(20).add();
    town.newBoiler("gas").heatMw(0, 15).costPerHeatMwh(40).add();
  }

  private static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aNodeMayLieAtDegreesOnTheEarth() {
    heat.newNode("farm").atDegrees(9.8, 54.9).add();
    heat.newPipe("homes", "farm").lengthM(500).diameterM(0.1).lossWPerMK(0.2).add();
    heat.newLoad("farm").demandMw(1).add();
    assertThat(town.build().networks().get(0).nodes())
        .flatExtracting(node -> node.position().stream().toList())
        .containsExactly(new Position(9.8, 54.9, true));
    refused(heat.newNode("mill").atDegrees(9.8, 95)::add, "Node mill", "latitude", "95");
  }

  @Test
  void aMissingValueNamesTheMethodToCall() {
    refused(
        heat.newPipe("homes", "mill").lengthM(5).lossWPerMK(0)::add,
        "Pipe homes-mill",
        "call diameterM(...)");
    refused(heat.newLoad("plant")::add, "Heat load plant", "call demandMw(...)");
    refused(town.newBoiler("oil").heatMw(0, 1)::add, "Boiler oil", "call costPerHeatMwh(...)");
    refused(town.newChpUnit("chp").costPerMwh(1)::add, "CHP unit chp", "call point(...)");
    refused(town.newGenerator("g").powerMw(0, 1)::add, "Generator g", "call costPerMwh(...)");
    refused(town.newHeatPump("river").powerMw(0, 1)::add, "Heat pump river", "call cop(...)");
    refused(town.newMarket("m").pricePerMwh(1)::add, "Market m", "call limitMw(...)");
  }

  @Test
  void badValuesAreReportedTogetherWhenThePartIsAdded() {
    PipeAdder pipe = heat.newPipe("homes", "mill").lengthM(-5).diameterM(300).lossWPerMK(0);
    refused(
        pipe::add,
        "Pipe homes-mill: lengthM(...) was given -5",
        "diameterM(...) was given 300; it must be from 0.001 to 5");
    refused(
        town.newBoiler("oil").heatMw(5, 1).rampMwPerH(1, -1)::add,
        "heatMw(...)",
        "lower end first",
        "rampMwPerH(...)");
    refused(
        town.newGenerator("g").powerMw(0, Double.POSITIVE_INFINITY)::add,
        "powerMw(...)",
        "must be finite");
    refused(town.newBus("b").loadMw(Double.NaN)::add, "Bus b: loadMw(...)");
    refused(
        town.newSolarFarm("s").availableMw(Series.sampled(1, 1, 2))::add,
        "availableMw(...)",
        "to hour 24");
    refused(
        town.newBattery("b").capacityMwh(1).chargeMw(1).startMwh(2)::add,
        "Battery b",
        "starting level");
    refused(
        town.newGenerator("g").powerMw(0, 1).costPerH(1).costPoint(0, 0)::add,
        "Generator g",
        "not both");
    refused(
        () -> town.horizon(Duration.ofHours(1), Duration.ofMinutes(25)),
        "horizon(...)",
        "2.4 intervals");
    refused(() -> town.horizon(Duration.ofHours(1), Duration.ZERO), "horizon(...)");
  }

  @Test
  void aRefusedPartLeavesNoTraceAndCanBeMended() {
    DispatchCase before = town.build();
    PipeAdder pipe = heat.newPipe("homes", "mill").lengthM(-5).diameterM(0.1).lossWPerMK(0);
    refused(pipe::add, "lengthM");
    assertThat(town.build()).isEqualTo(before);
    pipe.lengthM(5).add();
    assertThat(town.build().networks().get(0).nodes()).hasSize(3);
    assertThat(before.networks().get(0).nodes()).hasSize(2);
  }

  @Test
  void idsAreUniqueAndReferencesAreKnown() {
    refused(town.newBattery("gas")::add, "Battery gas", "taken");
    refused(town.newBus(" ")::add, "blank id");
    refused(heat.newLoad("home").demandMw(1)::add, "no node home", "plant, homes");
    refused(
        town.newLine("grid", "far").reactancePu(0.1)::add,
        "Line grid-far",
        "no bus far",
        "newBus(...)");
    refused(town.newNetwork("bare").add().newPipe("a", "b")::add, "no node a", "newNode(...)");
    town.newBus("far").add();
    refused(town.newWindFarm("w").availableMw(1)::add, "call bus(...) with one of: grid, far");
  }

  @Test
  void buildChecksTheWhole() {
    BusAdder forgotten = town.newBus("far");
    refused(town::build, "Bus far", "call add()");
    forgotten.add();
    refused(town::build, "Heat source plant", "call pumpBus(...)");
    town.newElectricBoiler("rod").bus("far").powerMw(0, 1).add();
    assertThat(town.build().networks().get(0).sources().get(0).pump().bus()).contains("far");
    heat.newPipe("homes", "plant").lengthM(1).diameterM(0.1).lossWPerMK(0).add();
    assertThat(town.build().networks().get(0).beyondPlainTree()).contains("loops");
    heat.newPipe("farm", "barn").lengthM(1).diameterM(0.1).lossWPerMK(0).add();
    refused(town::build, "island", "barn");
    refused(CaseBuilder.named("empty")::build, "newBus(...)");
  }

  @Test
  void theDefaultWindPenaltyCountsUnitsThatAreAddedLater() {
    town.newWindFarm("ridge").availableMw(5).add();
    town.newGenerator("g").powerMw(0, 50).costPerMwh(60).costPerMw2H(0.1).add();
    assertThat(town.build().grid().assets())
        .contains(new WindFarm("ridge", "grid", Series.constant(5), 60 + 2 * 0.1 * 50));
  }

  @Test
  void aPluginsAssetIsCheckedLikeAnyOther() {
    refused(() -> town.add(new Lamp("lamp", "far")), "Unit lamp", "no bus far");
    town.newUnit(new Lamp("lamp", "grid")).availability(Series.constant(0.5)).add();
    assertThat(town.build().grid().assets()).contains(new Lamp("lamp", "grid"));
    assertThat(town.build().grid().conditions().availability())
        .containsEntry("lamp", Series.constant(0.5));
  }
}
