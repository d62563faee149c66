package org.ihps.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.ihps.app.study.StudyExecutor;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Mode;
import org.ihps.io.result.StudyFiles;
import org.ihps.io.study.ScenarioOutcome;
import org.ihps.io.study.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ihps study}. It is public so that an adapter can run it on its own executor. */
@Command(
    name = "study",
    description = "Solves many scenarios of a case, and summarises them.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false)
public final class StudyCommand implements Callable<Integer> {
  private final StudyExecutor executor;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private CaseArguments input = new CaseArguments();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results. Scenarios that it holds are not solved again.")
  private Path folder = Path.of("");

  @Mixin private ScenarioArguments scenarios = new ScenarioArguments();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Scenarios under way at once (default: one for each core; 256 on Spark).")
  private @Nullable Integer threads;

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

  @Option(names = "--accelerator", paramLabel = "NAME", description = "As for solve.")
  private @Nullable String accelerator;

  @Option(names = "--no-anderson", description = "No prediction between rounds.")
  private boolean noAnderson;

  StudyCommand() {
    this(StudyExecutor.LOCAL);
  }

  private StudyCommand(StudyExecutor executor) {
    this.executor = executor;
  }

  /** Runs the command on an executor, given what follows {@code study}; returns its exit status. */
  public static int run(StudyExecutor executor, PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new StudyCommand(executor))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((error, command, parsed) -> Main.report(error, err))
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    StudyResult result =
        scenarios
            .study(input, folder)
            .run(
                options(),
                folder,
                executor,
                Objects.requireNonNullElse(threads, executor.defaultThreads()),
                spec.commandLine().getErr()::println);
    spec.commandLine().getOut().print(StudyFiles.text(result));
    return result.count(ScenarioOutcome.Status.SOLVED) == result.outcomes().size()
        ? Main.SOLVED
        : Main.STOPPED;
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
}
