package org.ihps.app.cli.internal.flags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.InvalidCaseException;
import org.ihps.engine.Engine;
import org.ihps.io.result.Output;
import org.ihps.io.result.OutputGuard;
import org.ihps.solver.ProgramFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code solve} and each window of {@code roll} share. */
public final class SolveFlags extends MethodFlags {

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Searches N times, and keeps the cheapest plan (default 1).")
  private int starts = 1;

  @Mixin private SampleFlag sample = new SampleFlag();

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Writes each program that the solver is given into this folder.")
  private @Nullable Path export;

  @Option(names = "--export-format", paramLabel = "FORMAT", description = "mps (default) or lp.")
  private @Nullable ProgramFormat exportFormat;

  @Mixin private VerboseFlag verbose = new VerboseFlag();

  @Override
  public DispatchOptions options() {
    return super.options().withStarts(starts);
  }

  /** The engine, which exports its programs if the flags say so. */
  public Engine exporting(Engine engine, OutputGuard guard) throws IOException {
    if (export == null) {
      if (exportFormat != null) {
        throw new InvalidCaseException("--export-format needs --export DIR");
      }
      return engine;
    }
    if (Files.isRegularFile(export)) {
      throw new InvalidCaseException(export + " is a file; --export needs a folder");
    }
    guard.claim(Output.EXPORT, export);
    return new Ihps(engine)
        .exporting(export, exportFormat == null ? ProgramFormat.MPS : exportFormat)
        .engine();
  }

  public Duration sample() {
    return sample.step();
  }

  public boolean verbose() {
    return verbose.isGiven();
  }
}
