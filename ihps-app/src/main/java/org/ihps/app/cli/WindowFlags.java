package org.ihps.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Mode;
import org.ihps.solver.ProgramFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code solve}, as they apply to each window of a rolling run. */
final class WindowFlags {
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

  Ihps exporting(Ihps ihps) throws IOException {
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

  DispatchOptions options() {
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

  Duration sample() {
    return sample;
  }

  boolean verbose() {
    return verbose;
  }
}
