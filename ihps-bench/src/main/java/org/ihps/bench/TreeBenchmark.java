package org.ihps.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Mode;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.Verdict;

/** Solves the random trees with default options, and prints how each plan fares in its replay. */
public final class TreeBenchmark {
  private TreeBenchmark() {}

  /** Takes the first and the last seed, and then modes; by default 1 to 30 in all modes. */
  public static void main(String[] args) {
    int first = args.length > 1 ? Integer.parseInt(args[0]) : 1;
    int last = args.length > 1 ? Integer.parseInt(args[1]) : 30;
    List<Mode> modes =
        Arrays.stream(Mode.values())
            .filter(mode -> args.length < 3 || List.of(args).contains(mode.label()))
            .toList();
    int failed = 0;
    System.out.println(
        "seed nodes sources mode  status     rounds        cost violation_k mismatch_% seconds");
    for (int seed = first; seed <= last; seed++) {
      DispatchCase study = RandomCases.tree(seed);
      HeatNetwork network = study.networks().get(0);
      for (Mode mode : modes) {
        DispatchResult result =
            Ihps.create().solve(study, DispatchOptions.defaults().withMode(mode));
        Optional<Replay> replay = result.plan().map(Plan::replay);
        failed += result.verdict() == Verdict.SOLVED ? 0 : 1;
        System.out.printf(
            Locale.ROOT,
            "%4d %5d %7d %s %-10s %6d %11.2f %11.3f %10.3f %7.2f %s%n",
            seed,
            network.nodes().size(),
            network.sources().size(),
            mode.label(),
            result.verdict().label(),
            result.convergence().rounds().size(),
            result.plan().map(plan -> plan.power().totalCost()).orElse(Double.NaN),
            replay.map(r -> r.violation().kelvin()).orElse(Double.NaN),
            replay.map(Replay::heatMismatchPercent).orElse(Double.NaN),
            result.solveSeconds(),
            result.reason());
      }
    }
    System.out.println(failed + " not solved");
    System.exit(failed == 0 ? 0 : 1);
  }
}
