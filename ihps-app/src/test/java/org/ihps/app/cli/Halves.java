package org.ihps.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A split case in a folder, and the processes started on it. */
final class Halves implements AutoCloseable {
  static final String TOKEN = "a-token-for-tests-only";

  final Path folder;
  private final Path whole;
  private final List<Spawned> started = new CopyOnWriteArrayList<>();

  Halves(Path whole, Path folder, Object... flags) throws IOException {
    this.whole = whole;
    this.folder = folder;
    Invocation split = Invocation.of(join(flags, "split", whole, "--out", folder).toArray());
    assertThat(split.status()).as(split.err()).isZero();
    Files.writeString(folder.resolve("token"), TOKEN + "\n");
  }

  private static Stream<Object> join(Object[] last, Object... first) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(last));
  }

  private Spawned spawn(Stream<Object> args) throws IOException {
    Spawned process = new Spawned(args);
    started.add(process);
    return process;
  }

  Spawned serve(String network, Object... flags) throws IOException {
    return spawn(
        join(
            flags,
            "serve-heat",
            folder.resolve("heat-" + network + ".yaml"),
            "--port=0",
            "--out",
            folder.resolve("at-" + network)));
  }

  private Stream<Object> solving(String out, Object[] flags) {
    return join(
        flags,
        "solve",
        folder.resolve("power.yaml"),
        "--token-file",
        folder.resolve("token"),
        "--out",
        folder.resolve(out));
  }

  /** The power side, in this process. */
  Invocation solve(String out, Object... flags) {
    return Invocation.of(solving(out, flags).toArray());
  }

  Spawned spawnSolve(String out, Object... flags) throws IOException {
    return spawn(solving(out, flags));
  }

  /** The cost of the unsplit case. */
  double costInOneProcess(Object... flags) throws IOException {
    Invocation run =
        Invocation.of(join(flags, "solve", whole, "--out", folder.resolve("whole")).toArray());
    assertThat(run.status()).as(run.toString()).isZero();
    return cost("whole");
  }

  double cost(String out) throws IOException {
    Matcher cost =
        Pattern.compile("\"totalCost\" : ([-\\d.E]+)").matcher(read(out + "/summary.json"));
    assertThat(cost.find()).isTrue();
    return Double.parseDouble(cost.group(1));
  }

  /** All of a power side's result but its running time. */
  String plan(String out) throws IOException {
    return read(out + "/summary.json").replaceAll("\"solveSeconds.*", "")
        + read(out + "/trajectories.csv");
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** The id of the run that a power side opened with a network. */
  static String runOf(String network, String log) {
    Matcher run = Pattern.compile("network " + network + ": run (\\w+)").matcher(log);
    assertThat(run.find()).as(log).isTrue();
    return run.group(1);
  }

  @Override
  public void close() {
    started.forEach(Spawned::close);
  }
}
