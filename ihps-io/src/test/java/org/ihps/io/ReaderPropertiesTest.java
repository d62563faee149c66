package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Series;

class ReaderPropertiesTest {
  private static final List<String> JUNK =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "1e29",
          "1e-320",
          "inf",
          "-inf",
          "NaN",
          "x",
          "[]",
          "{}",
          "[1]",
          "[[1, 2]]",
          "{a: 1}",
          "*a",
          "'",
          "~",
          "1,5",
          ":",
          "\t");
  private static final Pattern YAML_TOKEN = Pattern.compile("[\\w.]+|\\[[^\\[\\]]*]|\\{[^{}]*}");
  private static final Pattern CELL = Pattern.compile("[^|\n]+");

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("ihps");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("case.yaml"));
    Files.deleteIfExists(folder.resolve("hamlet.xlsx"));
    Files.delete(folder);
  }

  @Property(tries = 50, seed = "1")
  void samplesSurviveExactlyAtEveryIntervalLength(
      @ForAll @Size(5) List<@DoubleRange(min = 0, max = 1e9) Double> samples,
      @ForAll @IntRange(min = 1, max = 48) int intervals) {
    DispatchCase read =
        Cases.read(
            Cases.village(),
            "grid.buses.*.load_mw=" + samples,
            "horizon.interval_min=" + 240.0 / intervals);
    assertThat(read.time().intervals()).isEqualTo(intervals);
    assertThat(read.grid().buses().get(0).loadMw())
        .isEqualTo(Series.sampled(1, samples.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  @Property(tries = 600, seed = "2")
  void damagedYamlIsReadOrRefusedWithAPlace(@ForAll long seed, @ForAll boolean full)
      throws IOException {
    String text = Files.readString(full ? Cases.resource("every-key.yaml") : Cases.village());
    assertReadOrPlaced(
        Files.writeString(folder.resolve("case.yaml"), damage(text, YAML_TOKEN, seed)));
  }

  @Property(tries = 100, seed = "3")
  void aDamagedWorkbookIsReadOrRefusedWithAPlace(@ForAll long seed) throws IOException {
    assertReadOrPlaced(
        Workbooks.write(folder, damage(Workbooks.HAMLET, CELL, seed)), "horizon.length_h=2");
  }

  private static String damage(String text, Pattern token, long seed) {
    Random random = new Random(seed);
    Matcher found = token.matcher(text);
    return found.find(random.nextInt(text.length()))
        ? text.substring(0, found.start())
            + JUNK.get(random.nextInt(JUNK.size()))
            + text.substring(found.end())
        : text;
  }

  private static void assertReadOrPlaced(Path file, String... settings) {
    try {
      assertThat(Cases.read(file, settings).grid().buses()).isNotEmpty();
    } catch (InvalidCaseException e) {
      assertThat(e.problems())
          .isNotEmpty()
          .allMatch(problem -> problem.startsWith(file.toString()) && !problem.contains("\n"));
    }
  }
}
