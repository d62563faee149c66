package org.ihps.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Mode;
import org.ihps.domain.result.DispatchResult;
import org.ihps.io.result.Comparison;
import org.ihps.io.result.ComparisonFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ihps compare}. */
@Command(
    name = "compare",
    description = "Runs several methods on a case, and tabulates them.",
    sortOptions = false)
final class CompareCommand implements Callable<Integer> {
  private static final List<String> METHODS =
      List.of("bgep-t", "bgep-d", "bgm-c", "nmse-d", "nm-c");
  private static final Set<String> DECENTRALIZED = Set.of("bgep-t", "bgep-d", "nmse-d");

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private CaseArguments input = new CaseArguments();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the tables. Without it, no files are written.")
  private @Nullable Path folder;

  @Option(
      names = "--methods",
      paramLabel = "METHOD",
      split = ",",
      description = "Any of bgep-t, bgep-d, bgm-c, nmse-d and nm-c (default: all).")
  private List<String> methods = new ArrayList<>(METHODS);

  @Option(
      names = "--modes",
      paramLabel = "MODE",
      split = ",",
      converter = Converters.ToMode.class,
      description = "Any of vf-vt (default), cf-vt and vf-ct.")
  private List<Mode> modes = new ArrayList<>(List.of(Mode.VF_VT));

  @Option(
      names = "--fidelity",
      converter = Converters.ToFidelity.class,
      description = "paper (default) or checked.")
  private Fidelity fidelity = Fidelity.PAPER;

  @Option(names = "--solver", paramLabel = "NAME", description = "A solver on the classpath.")
  private @Nullable String solver;

  @Override
  public Integer call() throws IOException {
    List<DispatchOptions> runs = runs();
    if (runs.isEmpty()) {
      throw new InvalidCaseException("There is nothing to compare; name a method and a mode");
    }
    DispatchCase study = input.read();
    if (folder != null) {
      // What would spoil the writing should show before the solves.
      Files.createDirectories(folder);
    }
    Ihps ihps = Ihps.create();
    List<Comparison.Entry> entries = new ArrayList<>();
    for (DispatchOptions options : runs) {
      spec.commandLine()
          .getErr()
          .printf(
              Locale.ROOT,
              "run %d of %d: %s in %s%s%n",
              entries.size() + 1,
              runs.size(),
              options.method(),
              options.mode().label(),
              options.accelerator().map(name -> " with " + name).orElse(""));
      entries.add(attempt(options, how -> ihps.solve(study, how)));
    }
    Comparison comparison = new Comparison(study.name(), fidelity, entries);
    spec.commandLine().getOut().print(ComparisonFiles.text(comparison));
    if (folder != null) {
      ComparisonFiles.write(comparison, folder);
    }
    return status(entries);
  }

  private List<DispatchOptions> runs() {
    DispatchOptions common =
        DispatchOptions.defaults()
            .withFidelity(fidelity)
            .withClosureEachRound()
            .withoutAccelerator();
    if (solver != null) {
      common = common.withSolver(solver);
    }
    List<String> names =
        methods.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).distinct().toList();
    List<DispatchOptions> runs = new ArrayList<>();
    for (Mode mode : modes.stream().distinct().toList()) {
      for (String method : names) {
        DispatchOptions plain = common.withMode(mode).withMethod(method);
        // At constant flow there are no rounds to predict between.
        if (mode.variesFlow() && DECENTRALIZED.contains(method)) {
          runs.add(plain.withAccelerator("anderson"));
        }
        runs.add(plain);
      }
    }
    return runs;
  }

  /** A run's entry, whatever becomes of it. */
  static Comparison.Entry attempt(
      DispatchOptions options, Function<DispatchOptions, DispatchResult> solve) {
    try {
      return Comparison.Entry.of(solve.apply(options));
    } catch (InvalidCaseException refusal) {
      return Comparison.Entry.without(
          options, Comparison.Status.REFUSED, String.join("; ", refusal.problems()));
    } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
      return Comparison.Entry.without(options, Comparison.Status.FAILED, failure.toString());
    }
  }

  private static int status(List<Comparison.Entry> entries) {
    if (entries.stream().map(Comparison.Entry::status).distinct().count() > 1) {
      return Main.STOPPED;
    }
    return switch (entries.get(0).status()) {
      case SOLVED -> Main.SOLVED;
      case INFEASIBLE -> Main.INFEASIBLE;
      case STOPPED -> Main.STOPPED;
      case REFUSED -> Main.BAD_INPUT;
      case FAILED -> Main.FAILED;
    };
  }
}
