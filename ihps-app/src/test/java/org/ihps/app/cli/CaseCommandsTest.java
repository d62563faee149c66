package org.ihps.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ihps.app.Fixtures;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.io.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code validate}, {@code convert} and {@code example}. */
class CaseCommandsTest {
  private static final Path VILLAGE = Fixtures.file("village");

  @TempDir Path folder;

  @Test
  void aGoodCaseShowsItsSizeAndAssumptions() {
    Invocation run = Invocation.of("validate", VILLAGE);
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("6 h, in 6 intervals of 60 min", "1 bus, 0 lines, 3 units")
        .contains("3 nodes, 2 pipes (3.8 km), 1 source, 2 loads", "- Water holds 4182");
  }

  @Test
  void problemsComeTogetherWithTheirLines() throws IOException {
    String text =
        Files.readString(VILLAGE)
            .replace("length_m: 800", "lenght_m: 800")
            .replace("[80, 105]", "[80, 378]");
    Invocation run = Invocation.of("validate", Files.writeString(folder.resolve("bad.yaml"), text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("bad.yaml, line 24", "did you mean length_m?", "bad.yaml, line 20", "kelvin");
  }

  @ParameterizedTest
  @CsvSource({
    "village, heat_model.name=galerkn, 2, 'there are: galerkin'",
    "village, series.heat=0, 2, no demand at any time",
    "village, networks.*.loads.*.max_flow_kg_s=12, 3, would have to give",
    "triangle, grid.lines.a-c.reactance_pu=-0.2, 2, cancel"
  })
  void whatTheCoreFindsIsReportedToo(String name, String setting, int status, String words) {
    Invocation run = Invocation.of("validate", Fixtures.file(name), "--set", setting);
    assertThat(run.err()).contains(name + ".yaml: ", words);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Small", "Large"})
  void aConvertedWorkbookIsTheSameCase(String size) {
    Path file = folder.resolve("case.yaml");
    Path workbook = Fixtures.data("paper/Case-" + size + "-scale-IHPS.xlsx");
    assertThat(Invocation.of("convert", workbook, "--out", file).status()).isZero();
    DispatchCase original = CaseFiles.read(workbook);
    DispatchCase copy = CaseFiles.read(file);
    assertThat(copy)
        .isEqualTo(
            new DispatchCase(
                original.name(),
                original.time(),
                original.grid(),
                original.networks(),
                original.pipes(),
                original.coordination(),
                copy.assumptions()));
    if (size.equals("Small")) {
      DispatchOptions options = Fixtures.PAPER.withMode(Mode.CF_VT);
      assertThat(Fixtures.cost(copy, options)).isEqualTo(Fixtures.cost(original, options));
    }
  }

  @Test
  void convertSparesOtherFilesAndItsInput() throws IOException {
    Path grid =
        Files.copy(
            Fixtures.repository("ihps-io/src/test/resources/org/ihps/io/three.m"),
            folder.resolve("three.m"));
    Path mine = Files.writeString(folder.resolve("mine.yaml"), "mine");
    assertThat(Invocation.of("convert", grid, "--out", mine).err()).contains("--force");
    assertThat(mine).hasContent("mine");
    assertThat(Invocation.of("convert", grid, "--out", grid, "--force").status()).isEqualTo(2);
    assertThat(Invocation.of("convert", grid, "--out", mine, "--force").status()).isZero();
    assertThat(CaseFiles.read(mine).grid()).isEqualTo(CaseFiles.read(grid).grid());
  }

  @Test
  void theExampleIsTheRepositorysAndReplacesAFileOnlyByForce() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "mine");
    assertThat(Invocation.of("example", "--out", file).status()).isEqualTo(2);
    assertThat(file).hasContent("mine");
    assertThat(Invocation.of("example", "--out", file, "--force").status()).isZero();
    assertThat(file).hasSameBinaryContentAs(Fixtures.repository("examples/town.yaml"));
    assertThat(folder.toFile().list()).containsExactly("mine.yaml");
  }

  @Test
  void everyExampleStandsAlone() {
    String[] names = Fixtures.repository("examples").toFile().list((d, n) -> n.endsWith(".yaml"));
    assertThat(names).isNotEmpty();
    for (String name : names) {
      Path file = folder.resolve("new/" + name);
      assertThat(Invocation.of("example", name.replace(".yaml", ""), "--out", file).err())
          .isEmpty();
      assertThat(Invocation.of("validate", file).out()).as(name).contains("is valid");
    }
  }

  @Test
  void aWrongNameOrAFolderIsBadInput() {
    assertThat(Invocation.of("example", "city").err()).contains("there are:", "town");
    assertThat(Invocation.of("example", "--out", folder, "--force").err()).contains("is a folder");
  }
}
