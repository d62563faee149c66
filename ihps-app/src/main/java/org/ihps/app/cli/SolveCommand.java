package org.ihps.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Mode;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Round;
import org.ihps.io.result.ResultFiles;
import org.ihps.io.result.ResultText;
import org.ihps.remote.HeatClient;
import org.ihps.solver.ProgramFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ihps solve}. */
@Command(name = "solve", description = "Finds the cheapest plan for a case.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private CaseArguments input = new CaseArguments();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the result files. Without it, none are written.")
  private @Nullable Path folder;

  @Option(
      names = "--mode",
      converter = Converters.ToMode.class,
      description = "vf-vt (default), cf-vt or vf-ct.")
  private Mode mode = Mode.VF_VT;

  @Option(names = "--method", description = "bgep-t (default), bgep-d, bgm-c, nmse-d or nm-c.")
  private String method = DispatchOptions.defaults().method();

  @Option(
      names = "--fidelity",
      converter = Converters.ToFidelity.class,
      description = "checked (default) or paper.")
  private Fidelity fidelity = Fidelity.CHECKED;

  @Option(names = "--solver", paramLabel = "NAME", description = "A solver on the classpath.")
  private @Nullable String solver;

  @Option(
      names = "--accelerator",
      paramLabel = "NAME",
      description =
          "Predicts between rounds with this accelerator (default: anderson in bgep-d, none otherwise).")
  private @Nullable String accelerator;

  @Option(names = "--no-anderson", description = "No prediction between rounds.")
  private boolean noAnderson;

  @Option(
      names = "--sample",
      paramLabel = "TIME",
      converter = Converters.ToDuration.class,
      description = "The step of trajectories.csv (default 15m).")
  private Duration sample = Duration.ofMinutes(15);

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Writes each program that the solver is given into this folder.")
  private @Nullable Path export;

  @Option(
      names = "--export-format",
      paramLabel = "FORMAT",
      converter = Converters.ToFormat.class,
      description = "mps (default) or lp.")
  private @Nullable ProgramFormat exportFormat;

  @Option(names = "--verbose", description = "Lists the assumptions on standard error.")
  private boolean verbose;

  @Mixin private HeatArguments heat = new HeatArguments();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    DispatchCase study = input.read();
    if (folder != null) {
      // What would spoil the writing should show before the solve.
      ResultFiles.sampleHours(study.time().hours(), sample);
      Files.createDirectories(folder);
    }
    Ihps ihps = exporting(Ihps.create());
    DispatchOptions options = options().withProgress(round -> err.println(progress(round)));
    DispatchResult result =
        heat.applyTo(study) ? solveRemotely(ihps, study, options, err) : ihps.solve(study, options);
    // What the run itself changed is worth a line in any case.
    List<String> assumptions = result.assumptions();
    assumptions
        .subList(verbose ? 0 : study.assumptions().size(), assumptions.size())
        .forEach(assumption -> err.println("note: " + assumption));
    if (folder != null) {
      ResultFiles.write(result, folder, sample);
    }
    spec.commandLine().getOut().print(ResultText.of(result));
    return Main.status(result.verdict());
  }

  private DispatchResult solveRemotely(
      Ihps ihps, DispatchCase study, DispatchOptions options, PrintWriter err) throws IOException {
    try (HeatClient client = heat.client(study, input, options, err)) {
      DispatchResult result = ihps.solve(study, options, client);
      HeatClient.Traffic traffic = client.traffic();
      err.println(
          String.format(
              Locale.ROOT,
              "exchanged: %d requests, %d bytes sent, %d received",
              traffic.requests(),
              traffic.sentBytes(),
              traffic.receivedBytes()));
      return result;
    }
  }

  private Ihps exporting(Ihps ihps) throws IOException {
    if (export == null) {
      if (exportFormat != null) {
        throw new InvalidCaseException("--export-format needs --export DIR");
      }
      return ihps;
    }
    if (Files.isRegularFile(export)) {
      throw new InvalidCaseException(export + " is a file; --export needs a folder");
    }
    return ihps.exporting(export, exportFormat == null ? ProgramFormat.MPS : exportFormat);
  }

  private DispatchOptions options() {
    DispatchOptions options =
        DispatchOptions.defaults()
            .withMode(mode)
            .withMethod(method.toLowerCase(Locale.ROOT))
            .withFidelity(fidelity);
    if (solver != null) {
      options = options.withSolver(solver);
    }
    if (accelerator != null) {
      options = options.withAccelerator(accelerator);
    }
    return noAnderson ? options.withoutAccelerator() : options;
  }

  private static String progress(Round round) {
    return String.format(
        Locale.ROOT,
        "stage %d, round %2d: cost %,.2f, mismatch %.1e%s",
        round.stage(),
        round.number(),
        round.cost(),
        round.violation(),
        round.restarted() ? " (restarted)" : "");
  }
}
