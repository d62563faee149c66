package org.ihps.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Verdict;
import org.ihps.engine.Engine;
import org.ihps.io.CaseFiles;

/**
 * Sets the cost of bgep-t beside that of bgm-c on Ipopt, on seeded variants of E6-H6. Where it
 * costs too much, it gets twice the starts, which can only make it cheaper.
 */
public final class VariantSweep {
  private static final double MOST_EXCESS = 2e-4;
  private static final int MOST_STARTS = 32;
  private static final List<Double> PIPE_LENGTHS_M = List.of(3500., 1750., 1750., 1750., 750.);
  private static final List<String> PIPES = List.of("1-2", "2-3", "3-4", "2-5", "3-6");
  private static final DispatchOptions PAPER =
      DispatchOptions.defaults().withFidelity(Fidelity.PAPER);

  private final Engine engine = Engine.create();
  private final Path workbook;
  private final Path references;
  private final DoubleSummaryStatistics excesses = new DoubleSummaryStatistics();
  private final IntSummaryStatistics rounds = new IntSummaryStatistics();
  private final Map<Integer, Integer> missesByStarts = new TreeMap<>();
  private int failures;

  private VariantSweep(Path data, Path references) {
    this.workbook = new Subject("E6-H6").file(data).orElseThrow();
    this.references = references;
  }

  /**
   * Takes the data folder, a folder that keeps Ipopt's costs, and seeds, which default to 1 to 200.
   * Exits with 1 if a run ends stopped, or costs too much even with the most starts.
   */
  public static void main(String[] args) throws IOException {
    VariantSweep sweep =
        new VariantSweep(Path.of(args[0]), Files.createDirectories(Path.of(args[1])));
    long[] seeds =
        args.length > 2
            ? Arrays.stream(args).skip(2).mapToLong(Long::parseLong).toArray()
            : LongStream.rangeClosed(1, 200).toArray();
    for (long seed : seeds) {
      sweep.compare(seed);
    }
    System.out.printf(
        Locale.ROOT,
        "Of %d variants, misses by the number of starts: %s%nWith one start, excess in %d pairs: least %.1e, mean %.1e, most %.1e. Rounds: mean %.1f, most %d%n",
        seeds.length,
        sweep.missesByStarts,
        sweep.excesses.getCount(),
        sweep.excesses.getMin(),
        sweep.excesses.getAverage(),
        sweep.excesses.getMax(),
        sweep.rounds.getAverage(),
        sweep.rounds.getMax());
    System.exit(sweep.failures > 0 ? 1 : 0);
  }

  private void compare(long seed) throws IOException {
    Map<String, String> changes = changes(seed);
    DispatchCase variant = CaseFiles.read(workbook, changes);
    double reference = reference(variant, "%d-%08x.txt".formatted(seed, changes.hashCode()));
    boolean missed = true;
    for (int starts = 1; missed && starts <= MOST_STARTS; starts *= 2) {
      DispatchResult result = engine.solve(variant, PAPER.withSolver("ojalgo").withStarts(starts));
      double excess = cost(result) / reference - 1;
      boolean stopped = result.verdict() == Verdict.STOPPED;
      missed = stopped || (!Double.isNaN(reference) && !(excess <= MOST_EXCESS));
      missesByStarts.merge(starts, missed ? 1 : 0, Integer::sum);
      failures += stopped || (missed && starts == MOST_STARTS) ? 1 : 0;
      if (starts == 1 && !Double.isNaN(excess)) {
        rounds.accept(result.convergence().rounds().size());
        excesses.accept(excess);
      }
      System.out.printf(
          Locale.ROOT,
          "%3d %-10s %2d starts %3d rounds %9.1f beside %9.1f %+.1e %s%n",
          seed,
          result.verdict().label(),
          starts,
          result.convergence().rounds().size(),
          cost(result),
          reference,
          excess,
          missed ? "MISSED " + result.reason() : "");
    }
  }

  /** Ipopt's cost, which is worked out only once. */
  private double reference(DispatchCase variant, String name) throws IOException {
    Path file = references.resolve(name);
    if (!Files.exists(file)) {
      DispatchResult result = engine.solve(variant, PAPER.withMethod("bgm-c").withSolver("ipopt"));
      Files.writeString(file, Double.toString(cost(result)));
    }
    return Double.parseDouble(Files.readString(file));
  }

  /** Not a number, unless the case was solved. */
  private static double cost(DispatchResult result) {
    return result.verdict() == Verdict.SOLVED
        ? result.plan().orElseThrow().power().totalCost()
        : Double.NaN;
  }

  /** A variant, as the values of {@code --set}. */
  static Map<String, String> changes(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, String> changes = new TreeMap<>();
    changes.put("series.electric_load.scale", draw(random, 0.85, 1.15));
    changes.put("series.heat_load.scale", draw(random, 0.75, 1.2));
    changes.put("series.wind_4.scale", draw(random, 0.5, 1.5));
    for (int p = 0; p < PIPES.size(); p++) {
      double lengthM = PIPE_LENGTHS_M.get(p);
      changes.put(
          "networks.heat.pipes.%s.length_m".formatted(PIPES.get(p)),
          draw(random, 0.5 * lengthM, 1.5 * lengthM));
    }
    changes.put(
        "networks.heat.nodes.*.supply_c",
        List.of(draw(random, 100, 112), draw(random, 118, 125)).toString());
    changes.put(
        "networks.heat.nodes.*.return_c",
        List.of(draw(random, 50, 65), draw(random, 80, 90)).toString());
    changes.put("grid.generators.1.cost.per_mwh", draw(random, 12, 22));
    changes.put("grid.generators.2.cost.per_mwh", draw(random, 30, 55));
    changes.put("grid.chp_units.3.cost.per_mwh", draw(random, 15, 30));
    return changes;
  }

  private static String draw(SplittableRandom random, double low, double high) {
    return String.format(Locale.ROOT, "%.3f", random.nextDouble(low, high));
  }
}
