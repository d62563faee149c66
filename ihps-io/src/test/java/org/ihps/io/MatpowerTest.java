package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Range;
import org.ihps.domain.power.Asset;
import org.ihps.domain.power.Bus;
import org.ihps.domain.power.Generator;
import org.ihps.domain.power.Grid;
import org.ihps.domain.power.Line;
import org.ihps.domain.power.PowerCost;
import org.ihps.domain.power.Ramp;
import org.ihps.domain.power.WindFarm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MATPOWER files, alone and as the grid of a native case. */
class MatpowerTest {
  private static final Path THREE = Cases.resource("three.m");
  private static final String LAST = "mpc.bus_name";

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    Files.deleteIfExists(folder.resolve("three.m"));
    return Files.writeString(folder.resolve("three.m"), text);
  }

  private Path edited(String old, String replacement) throws IOException {
    String text = Files.readString(THREE);
    assertThat(text).contains(old);
    return write(text.replace(old, replacement));
  }

  private static Grid grid(Path file, String... settings) {
    return Cases.read(file, settings).grid();
  }

  @Test
  void busesKeepTheirNumbersAndShuntsCountAsLoadForOneHour() {
    DispatchCase study = Cases.read(THREE);
    assertThat(study.time().hours()).isEqualTo(1);
    assertThat(study.networks()).isEmpty();
    assertThat(study.grid().buses()).extracting(Bus::id).containsExactly("1", "20", "300");
    assertThat(study.grid().buses())
        .extracting(b -> b.loadMw().at(0))
        .containsExactly(0., -5., 92.);
  }

  @Test
  void unitsInServiceKeepTheirRowNumbersCostsAndRamps() {
    PowerCost kinked = new PowerCost(0, 30, 0, List.of(new PowerCost.Kink(40, 20)));
    assertThat(grid(THREE).assets())
        .containsExactly(
            new Generator(
                "1", "1", new Range(-10, 100), new Ramp(30, 30), new PowerCost(7, 20, 0.01)),
            new Generator("3", "20", new Range(0, 80), new Ramp(40, 40), kinked));
  }

  @Test
  void aRatingOfZeroIsUnlimitedAndABranchOutOfServiceIsLeftOut() {
    assertThat(grid(THREE).lines()).extracting(Line::id).containsExactly("1", "2", "4");
    assertThat(grid(THREE).lines().get(0).flowMw()).isEqualTo(Range.ANY);
  }

  @Test
  void anAngleLimitBoundsTheFlowThroughTapAndShift() {
    double most = 100 / (0.2 * 1.25) * Math.toRadians(6 - 3);
    Range flow = grid(THREE).lines().get(1).flowMw();
    assertThat(flow.min()).isEqualTo(-50);
    assertThat(flow.max()).isCloseTo(most, within(1e-9));
    assertThat(grid(THREE, "grid.lines.2.reactance_pu=-0.2").lines().get(1).flowMw().min())
        .isCloseTo(-most, within(1e-9));
  }

  @Test
  void anIsolatedBusTakesItsUnitsAndBranchesWithIt() throws IOException {
    Grid grid = grid(edited("20 1 -5", "20 4 -5"));
    assertThat(grid.buses()).extracting(Bus::id).containsExactly("1", "300");
    assertThat(grid.lines()).extracting(Line::id).containsExactly("2");
    assertThat(grid.assets()).extracting(Asset::id).containsExactly("1");
  }

  @Test
  void versionOneHasNeitherAngleLimitsNorRamps() throws IOException {
    String text =
        Files.readString(THREE)
            .replace("mpc.version = '2';", "")
            .replace("mpc.", "")
            .replace("mpc", "[baseMVA, bus, gen, branch, areas, gencost]");
    Grid grid = grid(write(text));
    assertThat(grid.buses()).isEqualTo(grid(THREE).buses());
    assertThat(grid.lines().get(1).flowMw()).isEqualTo(new Range(-50, 50));
    assertThat(((Generator) grid.assets().get(0)).ramp()).isEqualTo(Ramp.FREE);
  }

  @Test
  void closingStatementsTurnKilowattsAndOhmsIntoMegawattsAndPerUnit() throws IOException {
    String statements =
        """
        [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, GS, BS, BUS_AREA, VM, ...
            VA, BASE_KV] = idx_bus;
        [F_BUS, T_BUS, BR_R, BR_X] = idx_brch;
        Vbase = mpc.bus(1, BASE_KV) * 2e3;  %% volts
        Sbase = mpc.baseMVA * 1e6;
        mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);
        mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;
        mpc.bus(:, PD) = mpc.bus(:, PD) * sin(acos(0.6));
        """;
    Grid grid = grid(edited(LAST, statements + LAST));
    assertThat(grid.buses().get(1).loadMw().at(0)).isCloseTo(-0.004, within(1e-15));
    assertThat(grid.lines().get(0).susceptanceMwPerRad()).isCloseTo(4000, within(1e-9));
  }

  @Test
  void otherSpellingsAndEncodingsGiveTheSameGrid() throws IOException {
    String text =
        Files.readString(THREE)
                .replace("20 1 -5 0", "20, 1,... more\n-2^2 - 1, +0")
                .replace("0.9;", ".9d0 % no semicolon")
                .replace("300 1 90", "300\t1\t180/2")
                .replace(LAST, "%{\nmpc.baseMVA = 1;\n%}\n" + LAST)
                .replace("mpc", "net")
            + "end\n";
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      byte[] bytes = text.replace("\n", "\r\n").getBytes(Charset.forName(charset));
      assertThat(grid(Files.write(folder.resolve("saved.M"), bytes))).isEqualTo(grid(THREE));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20 0 0.1        | 20 0 0                        | 16, column 10 | branch 1 from bus 1 to bus 20 has zero reactance
          3 0.01 20 7 0   | 4 0.01 20 7 0                 | 22, column 11 | unit 1 is a polynomial of degree 3
          3 0.01          | 3 -0.01                       | 22, column 11 | unit 1 is concave
          80 3200         | 80 2000                       | 24, column 3  | at 40 MW its slope falls from 30 to 20
          300 1 90        | 300 1 NaN                     | 8, column 9   | Pd is NaN
          300 1 90        | 300 1 90,5                    | 8, column 11  | decimal comma
          300 1 90        | 300 1                         | 8, column 3   | 12 values
          1 300 0 0.2     | 1 301 0 0.2                   | 17, column 5  | there is no bus
          mpc.bus_name    | mpc = scale_load(1e-3, mpc);x | 26, column 7  | scale_load
          mpc.bus_name    | if kw, mpc.baseMVA = 1; end;x | 26, column 1  | cannot be evaluated
          mpc.bus_name    | mpc.bus(4, 3) = 1; x          | 26, column 9  | no row 4
          mpc.bus_name    | mpc.dcline = [1 20 1]; x      | 26, column 15 | dcline 1 from bus 1 to bus 20
          mpc.bus_name    | x = 1:1e9; x                  | 26, column 10 | more than 5000000 numbers
          """)
  void aProblemIsNamedWithItsLineAndColumn(String old, String edit, String place, String cause)
      throws IOException {
    assertThat(Cases.problem(edited(old, edit))).contains("three.m, line " + place + ":", cause);
  }

  @Test
  void anOverrideMendsWhatWouldBeRefused() throws IOException {
    assertThat(grid(edited("20 0 0.1", "20 0 0"), "grid.lines.1.reactance_pu=0.1"))
        .isEqualTo(grid(THREE));
    Path withDcLine = edited(LAST, "mpc.dcline = [1 20 1];" + LAST);
    assertThat(Cases.read(withDcLine, "grid.matpower.ignore_dclines=true").assumptions())
        .contains("DC lines are left out: 1.");
  }

  @Test
  void aNativeCaseScalesLoadsButNotShuntsAndChangesUnitsById() throws IOException {
    Files.copy(THREE, Files.createDirectory(folder.resolve("grids")).resolve("three.m"));
    Path file =
        Files.writeString(
            folder.resolve("case.yaml"),
            """
            format_version: 1
            horizon: {length_h: 2}
            series: {day: [1, 0.5, 2]}
            grid:
              matpower: {file: grids/three.m, load_scale: day}
              generators:
                - {id: 1, power_mw: [0, 200]}
                - {id: peak, bus: 300, power_mw: [0, 9], cost: {per_mwh: 99}}
              wind_farms:
                - {id: 3, bus: 20, available_mw: 10}
            """);
    Grid grid = grid(file, "grid.generators.1.cost.per_mwh=25");
    assertThat(grid.buses().get(2).loadMw().at(1)).isCloseTo(45 + 2, within(1e-12));
    assertThat(grid.assets()).extracting(Asset::id).containsExactly("1", "peak", "3");
    assertThat(grid.assets().get(0))
        .isEqualTo(
            new Generator(
                "1", "1", new Range(0, 200), new Ramp(30, 30), new PowerCost(7, 25, 0.01)));
    assertThat(grid.assets().get(2)).isInstanceOf(WindFarm.class);
    assertThat(grid(THREE, "grid.matpower.without_units=[1]").assets())
        .extracting(Asset::id)
        .containsExactly("3");
    assertThat(Cases.problem(file, "grid.matpower.file=absent.m"))
        .contains("absent.m", "no such file");
  }

  @Test
  void damagedFilesAreReadOrRefusedByName() throws IOException {
    assertThat(Cases.problem(write("x = " + "([".repeat(50_000)))).contains("20 deep");
    String text = Files.readString(THREE) + "mpc.bus(1:2, [3 4]) = -mpc.bus(1:2, 3:4).^2 / 1e3;";
    String[] pieces =
        "[ ] ( ) { } ' \" ; , : = - * ^ . ... % \n 0 9 1e99 Inf NaN [] end x".split(" ");
    Random random = new Random(6);
    int refused = 0;
    for (int run = 0; run < 400; run++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      try {
        assertThat(grid(write(damaged.toString())).buses()).isNotEmpty();
      } catch (InvalidCaseException e) {
        assertThat(e.problems()).as(damaged.toString()).allMatch(p -> p.contains("three.m"));
        refused++;
      }
    }
    assertThat(refused).isBetween(133, 399);
  }
}
