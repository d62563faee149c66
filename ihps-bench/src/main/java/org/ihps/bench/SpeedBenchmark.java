package org.ihps.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ihps.domain.CoordinationSettings;
import org.ihps.domain.Fidelity;
import org.ihps.domain.internal.Text;

/** Times whole runs, each in a fresh JVM, beside {@code bgm-c} on Ipopt. */
public final class SpeedBenchmark {
  /** A run counts if it comes this close to the best known cost. */
  private static final double TARGET = 5e-4;

  private static final double DEFAULT_TOLERANCE = CoordinationSettings.DEFAULT.costTolerance();

  /**
   * The stopping rules that Ipopt may try, loosest first. It is credited with the fastest that is
   * good enough.
   */
  private static final double[] PEER_TOLERANCES = {3e-3, 1e-3, 7e-4, 3e-4, DEFAULT_TOLERANCE};

  private static final Map<String, Double> REFERENCE_COSTS =
      Map.of("E6-H6", 102_420.0, "E39-H20", 2_361_906.0);
  private static final List<String> SUBJECTS =
      List.of(
          "E6-H6",
          "E39-H20",
          "E118-H22-24h",
          "E118-H22-168h",
          "E118-H225-24h",
          "E1354-H22-24h",
          "E1354-H225-24h");

  private final Path data;
  private final Path scratch;
  private final String peerPlugin;
  private final long limitSeconds;

  private record Figures(double seconds, double cost) {}

  private SpeedBenchmark(String[] args) {
    data = Path.of(args[0]);
    scratch = Path.of(args[1]);
    peerPlugin = args[2];
    limitSeconds = Long.parseLong(args[3]);
  }

  /**
   * Takes the data folder, a scratch folder, Ipopt's classpath, its time limit in seconds, and any
   * subjects.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    SpeedBenchmark benchmark = new SpeedBenchmark(args);
    System.out.printf(
        "%-15s %-7s %-7s %-6s %-7s %7s %12s %6s %7s %7s %6s %6s %s%n",
        "case",
        "method",
        "fidelity",
        "tol",
        "status",
        "total_s",
        "cost",
        "rounds",
        "start_s",
        "power_s",
        "heat_s",
        "rest_s",
        "peak_mb(start/solve/rest)");
    for (String subject : args.length > 4 ? List.of(args).subList(4, args.length) : SUBJECTS) {
      benchmark.race(subject);
    }
  }

  private void race(String subject) throws IOException, InterruptedException {
    Figures own = run(subject, "bgep-t", Fidelity.PAPER, DEFAULT_TOLERANCE, 3600);
    boolean published = REFERENCE_COSTS.containsKey(subject);
    if (published) {
      System.out.printf(
          Locale.ROOT,
          "  checked takes %.1f times as long as paper%n",
          run(subject, "bgep-t", Fidelity.CHECKED, DEFAULT_TOLERANCE, 3600).seconds()
              / own.seconds());
    }
    double target =
        Math.min(own.cost(), REFERENCE_COSTS.getOrDefault(subject, own.cost())) * (1 + TARGET);
    double fastest = limitSeconds;
    boolean reached = false;
    for (int t = 0; t < PEER_TOLERANCES.length && limitSeconds > 0; t++) {
      Figures peer = run(subject, "bgm-c", Fidelity.PAPER, PEER_TOLERANCES[t], fastest);
      if (peer.cost() <= target) {
        fastest = Math.min(fastest, peer.seconds());
        reached = true;
      } else if (peer.seconds() >= fastest) {
        break;
      }
    }
    if (limitSeconds > 0) {
      System.out.printf(
          Locale.ROOT,
          "  Ipopt takes %s%.2f times as long to reach %.2f%s%n",
          reached ? "" : "more than ",
          fastest / own.seconds(),
          target,
          own.cost() <= target ? "" : ", which bgep-t misses");
    }
  }

  private Figures run(
      String subject, String method, Fidelity fidelity, double tolerance, double mostSeconds)
      throws IOException, InterruptedException {
    boolean peer = method.equals("bgm-c");
    Path output = Files.createDirectories(scratch).resolve("run.txt");
    // Only the classpath chooses the solver. The heap is the one that IHPS promises to run in.
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            REFERENCE_COSTS.containsKey(subject) && !peer ? "-Xmx512m" : "-Xmx4g",
            "-cp",
            System.getProperty("java.class.path") + (peer ? File.pathSeparator + peerPlugin : ""),
            TimedRun.class.getName(),
            data.toString(),
            subject,
            method,
            fidelity.name(),
            Double.toString(tolerance),
            scratch.toString());
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    boolean ended = process.waitFor((long) (1e3 * mostSeconds), TimeUnit.MILLISECONDS);
    double seconds = (System.nanoTime() - start) / 1e9;
    process.destroyForcibly().waitFor();
    System.out.printf(
        Locale.ROOT,
        "%-15s %-7s %-8s %-6s ",
        subject,
        method,
        fidelity.label(),
        Text.number(tolerance));
    String[] f = Files.readString(output).strip().split(" ");
    if (!ended || process.exitValue() != 0 || peer != f[0].equals("ipopt")) {
      System.out.printf(Locale.ROOT, "%-7s %7.1f%n", ended ? "failed" : "cut off", seconds);
      return new Figures(seconds, Double.NaN);
    }
    double rest = seconds - Stream.of(f[4], f[5], f[6]).mapToDouble(Double::parseDouble).sum();
    System.out.printf(
        Locale.ROOT,
        "%-7s %7.1f %12s %6s %7s %7s %6s %6.2f %s/%s/%s%n",
        f[1],
        seconds,
        f[2],
        f[3],
        f[4],
        f[5],
        f[6],
        rest,
        f[7],
        f[8],
        f[9]);
    return new Figures(seconds, Double.parseDouble(f[2]));
  }
}
