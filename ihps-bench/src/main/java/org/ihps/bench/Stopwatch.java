package org.ihps.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihps.domain.Fidelity;

/** Runs a subject in a process of its own, and times that from outside. */
final class Stopwatch {
  /**
   * What one process came to.
   *
   * @param seconds from its start to its end
   * @param cost its plan's cost; NaN if it failed or was cut off
   * @param output what it printed
   */
  record Timing(double seconds, double cost, String output) {}

  /**
   * Who runs.
   *
   * @param peer whether it is {@code bgm-c} on Ipopt, not the defaults
   * @param goodEnough the cost at which Ipopt ends its descent, if not by its own rule
   */
  record Runner(boolean peer, OptionalDouble goodEnough) {
    static final Runner DEFAULTS = new Runner(false, OptionalDouble.empty());

    String method() {
      return peer ? "bgm-c" : "bgep-t";
    }
  }

  private static final Pattern SOLVED =
      Pattern.compile(
          "(?s).*\"status\" ?: \"solved\".*\"solver\" ?: \"(\\w+)\".*?\"totalCost\" ?: ([-+.\\dE]+).*");

  private final Path root;
  private final Path data;
  private final Path scratch;

  Stopwatch(Path root, Path data) throws IOException {
    this.root = root;
    this.data = data;
    scratch = Files.createDirectories(root.resolve("ihps-bench/target/scratch"));
  }

  /** The real {@code ihps solve} for a subject that is a file, or else {@link #byPhase}. */
  Timing whole(Subject subject, Runner runner, Fidelity fidelity, double mostSeconds)
      throws IOException, InterruptedException {
    Optional<Path> file = subject.file(data);
    if (file.isEmpty()) {
      return byPhase(subject, runner, fidelity, mostSeconds);
    }
    return time(
        List.of(
            root.resolve("ihps").toString(),
            "solve",
            file.get().toString(),
            "--method=" + runner.method(),
            "--fidelity=" + fidelity.label(),
            "--out=" + scratch),
        subject,
        runner,
        mostSeconds);
  }

  /** A {@link TimedRun}. */
  Timing byPhase(Subject subject, Runner runner, Fidelity fidelity, double mostSeconds)
      throws IOException, InterruptedException {
    return time(
        List.of(
            root.resolve("ihps-bench/run").toString(),
            "timed",
            data.toString(),
            subject.name(),
            runner.method(),
            fidelity.name(),
            scratch.toString()),
        subject,
        runner,
        mostSeconds);
  }

  private Timing time(List<String> command, Subject subject, Runner runner, double mostSeconds)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("output.txt");
    Path summary = scratch.resolve("summary.json");
    Files.deleteIfExists(summary);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(scratch.resolve("errors.txt").toFile());
    // Only the classpath chooses the solver. The heap is the one that IHPS promises to run in.
    builder
        .environment()
        .put("IHPS_CLASSPATH", runner.peer() ? root + "/ihps-solver-ipopt/target/plugin/*" : "");
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            (subject.file(data).isPresent() && !runner.peer() ? "-Xmx512m" : "-Xmx4g")
                + (runner.goodEnough().isPresent()
                    ? " -Dihps.ipopt.good_enough=" + runner.goodEnough().getAsDouble()
                    : ""));
    long start = System.nanoTime();
    Process process = builder.start();
    boolean ended = process.waitFor((long) (1e3 * mostSeconds), TimeUnit.MILLISECONDS);
    double seconds = (System.nanoTime() - start) / 1e9;
    process.destroyForcibly().waitFor();
    if (!ended) {
      return new Timing(seconds, Double.NaN, "");
    }
    Matcher solved = SOLVED.matcher(Files.exists(summary) ? Files.readString(summary) : "");
    if (!solved.matches() || runner.peer() != solved.group(1).equals("ipopt")) {
      System.err.printf(
          "%s with %s was not solved, or not by the solver meant:%n%s",
          subject.name(), runner.method(), Files.readString(scratch.resolve("errors.txt")));
      return new Timing(seconds, Double.NaN, "");
    }
    return new Timing(seconds, Double.parseDouble(solved.group(2)), Files.readString(output));
  }
}
