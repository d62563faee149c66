package org.ihps.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihps.domain.support.Text;

/** Times the commands that users wait for, each over a simpler one, in fresh JVMs. */
public final class RatioBenchmark {
  /**
   * A command is repeated up to this many times, while its repeats have taken less than that long.
   */
  private static final int REPEATS = 5;

  private static final double REPEAT_SECONDS = 30;
  private static final Pattern HEAP_AFTER = Pattern.compile("->(\\d+)M");

  private final Path root;
  private final Path scratch;

  /**
   * What a command took.
   *
   * @param seconds from its start to its end
   * @param heapMb the most heap that a collection left
   */
  private record Cost(double seconds, double heapMb) {}

  private RatioBenchmark(Path root) throws IOException {
    this.root = root;
    scratch =
        Files.createTempDirectory(
            Files.createDirectories(root.resolve("ihps-bench/target")), "ratios");
  }

  /** Takes the checkout and the data folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    new RatioBenchmark(Path.of(args[0])).run(Path.of(args[1]));
  }

  private void run(Path data) throws IOException, InterruptedException {
    String month = "examples/month/town.yaml";
    List<Cost> rolls =
        time(List.of("roll", month, "--days=30"), List.of("roll", month, "--days=1"), solve(month));
    print(
        "A rolled day, over a cold solve",
        (rolls.get(0).seconds - rolls.get(1).seconds) / 29,
        rolls.get(2).seconds,
        0.25);

    List<Cost> large =
        time(
            solve(data.resolve("paper/Case-Large-scale-IHPS.xlsx").toString()),
            solve("examples/public-data/hs-225.yaml"),
            solve("examples/public-data/verbier.yaml"));
    print("hs-225, over E39-H20", large.get(1).seconds, large.get(0).seconds, 3);
    print("Verbier, over E39-H20", large.get(2).seconds, large.get(0).seconds, 5);

    String utility = data.resolve("../cases/utility.yaml").toString();
    List<Cost> days =
        time(
            solve(utility),
            solve(
                utility,
                "--set=networks.*.pipes=[]",
                "--set=networks.*.loads=[{node: plant, demand_mw: heat}]"),
            solve(utility, "--set=horizon.interval_min=15"));
    print("The utility, over that without pipes", days.get(0).seconds, days.get(1).seconds, 2);
    print("96 intervals, over 24", days.get(2).seconds, days.get(0).seconds, 6);

    List<Cost> sets = time(solve(utility, scenarios(10)), solve(utility, scenarios(1)));
    print("Ten scenarios, over one", sets.get(0).seconds, sets.get(1).seconds, 10);

    List<Cost> meshes =
        time(
            solve(write("big.yaml", TownMesh.yaml(2000))),
            solve(write("small.yaml", TownMesh.yaml(200))));
    print("A mesh of 2,000 nodes, over 200", meshes.get(0).seconds, meshes.get(1).seconds, 10);
    print("The same in heap, MB", meshes.get(0).heapMb, meshes.get(1).heapMb, 10);
  }

  private static List<String> solve(String... words) {
    return Stream.concat(Stream.of("solve"), Stream.of(words)).toList();
  }

  /** The flag for equally likely scenarios, in which the largest load varies by up to a quarter. */
  private String scenarios(int count) throws IOException {
    return "--scenarios="
        + write(
            "scenarios" + count + ".csv",
            IntStream.range(0, count)
                .mapToObj(
                    s ->
                        String.format(
                            Locale.ROOT,
                            "s%d,%s,%.4f%n",
                            s,
                            1.0 / count,
                            0.3 + 0.2 * (s + 0.5) / count))
                .collect(
                    Collectors.joining(
                        "", "name,probability,networks.*.loads.centre.demand_mw.scale\n", "")));
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name), text).toString();
  }

  private static void print(String what, double value, double base, double most) {
    System.out.printf(
        Locale.ROOT,
        "%-38s %7.2f / %6.2f = %5.2f  %s %s%n",
        what,
        value,
        base,
        value / base,
        value <= most * base ? "within" : "MISSES",
        Text.number(most));
  }

  /**
   * Of each command the median run; of two, the faster. They take turns, since a machine's pace
   * drifts.
   */
  @SafeVarargs
  private List<Cost> time(List<String>... commands) throws IOException, InterruptedException {
    Map<List<String>, List<Cost>> runs = new LinkedHashMap<>();
    for (int turn = 0; turn < REPEATS; turn++) {
      for (List<String> command : commands) {
        List<Cost> own = runs.computeIfAbsent(command, key -> new ArrayList<>());
        if (own.stream().mapToDouble(Cost::seconds).sum() < REPEAT_SECONDS) {
          own.add(once(command));
          own.sort(Comparator.comparingDouble(Cost::seconds));
        }
      }
    }
    return runs.values().stream().map(own -> own.get((own.size() - 1) / 2)).toList();
  }

  private Cost once(List<String> words) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "run");
    List<String> command = new ArrayList<>(List.of(root.resolve("ihps").toString()));
    command.addAll(words);
    command.add("--out=" + folder.resolve("out"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log.txt").toFile());
    builder.environment().put("IHPS_CLASSPATH", "");
    builder.environment().put("JAVA_OPTS", "-Xmx1g -Xlog:gc");
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(command + " ended with status " + status + "; see " + folder);
    }
    return new Cost(
        seconds,
        HEAP_AFTER
            .matcher(Files.readString(folder.resolve("log.txt")))
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .max()
            .orElse(Double.NaN));
  }
}
