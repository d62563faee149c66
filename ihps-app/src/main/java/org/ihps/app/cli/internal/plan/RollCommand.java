package org.ihps.app.cli.internal.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ihps.app.cli.internal.flags.CaseCommand;
import org.ihps.app.cli.internal.flags.ExitStatus;
import org.ihps.app.cli.internal.flags.ForceFlag;
import org.ihps.app.cli.internal.flags.SolveFlags;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.result.ActualWindow;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.support.Text;
import org.ihps.engine.ActualRoll;
import org.ihps.engine.Engine;
import org.ihps.engine.roll.RollSpan;
import org.ihps.io.result.ResultFiles;
import org.ihps.io.result.RollFolder;
import org.ihps.io.result.RollSettings;
import org.ihps.io.result.RollSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ihps roll}. */
@Command(
    name = "roll",
    description = "Plans window after window, each from where the last one ended.",
    sortOptions = false)
public final class RollCommand extends CaseCommand {
  /** What release 0.1.0 took for keys that a case leaves out. */
  private static final List<Map<String, String>> EARLIER_DEFAULTS =
      List.of(
          Map.of("horizon.continuous", "true"),
          Map.of("horizon.continuous", "true", "networks.*.load_defaults.min_flow_share", "0.1"));

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. A run that it already holds is resumed.")
  private Path folder = Path.of("");

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "The span, in days of 24 h (default: as far as the series reach).")
  private @Nullable Integer days;

  @Option(names = "--hours", paramLabel = "H", description = "The span, in hours.")
  private @Nullable Double hours;

  @Option(
      names = "--step",
      paramLabel = "TIME",
      description = "The part of each window that is carried out (default 24h).")
  private Duration step = Duration.ofHours(24);

  @Option(
      names = "--look-ahead",
      paramLabel = "TIME",
      description = "How much further each window plans (default 8h).")
  private Duration lookAhead = Duration.ofHours(8);

  @Mixin private RollStart start = new RollStart();
  @Mixin private ActualFlags actual = new ActualFlags();
  @Mixin private SolveFlags flags = new SolveFlags();
  @Mixin private ForceFlag force = new ForceFlag();

  @Override
  public Integer call() throws IOException {
    Engine engine = Engine.create();
    DispatchCase given = readCase(engine);
    try (Progress progress = Progress.start(err(), given.coordination().timeLimitSeconds())) {
      DispatchOptions options = progress.listeningTo(flags.options());
      return roll(engine, span(engine, given, options), progress);
    }
  }

  private int roll(Engine engine, RollSpan span, Progress progress) throws IOException {
    RollSettings settings =
        new RollSettings(
            span.dispatchCase(),
            span.options(),
            span.start(),
            inHours(step),
            inHours(lookAhead),
            flags.sample(),
            actual.read(file -> guard().read(file, overrides(), engine.plugins().allAssetKinds())));
    // An --actual case that does not fit should show before any folder is touched.
    settings.reality().ifPresent(reality -> new ActualRoll(engine, span, reality));
    ResultFiles.sampleHours(span.stepHours(1), settings.sample());
    try (RollFolder run = RollFolder.open(folder, settings, guard())) {
      Engine exporting = flags.exporting(engine, guard());
      if (run.windows() > 0) {
        resume(run, span);
      }
      if (flags.verbose()) {
        settings.study().assumptions().forEach(this::note);
      }
      Optional<ActualRoll> carried =
          settings.reality().map(reality -> new ActualRoll(exporting, span, reality));
      windows(exporting, carried, run, span, progress);
      RollSummary summary = run.finish();
      out().print(summary.text());
      return ExitStatus.of(summary.verdict());
    }
  }

  /** A run that was begun under earlier defaults stays with them. */
  private RollSpan span(Engine engine, DispatchCase given, DispatchOptions options)
      throws IOException {
    RollSpan asked =
        new RollSpan(
            given,
            options,
            start.read(folder, given, err()),
            spanHours(),
            inHours(step),
            inHours(lookAhead));
    if (!RollFolder.hasState(folder, guard()) || RollFolder.holds(folder, asked.dispatchCase())) {
      return asked;
    }
    for (Map<String, String> earlier : EARLIER_DEFAULTS) {
      Optional<RollSpan> begun =
          reread(engine, earlier)
              .map(
                  read ->
                      new RollSpan(
                          read,
                          asked.options(),
                          asked.start(),
                          spanHours(),
                          inHours(step),
                          inHours(lookAhead)))
              .filter(span -> RollFolder.holds(folder, span.dispatchCase()));
      if (begun.isPresent()) {
        note(
            "%s was begun with %s, and goes on so; to change that, choose another --out and go on with --state"
                .formatted(
                    folder,
                    new TreeMap<>(earlier)
                        .entrySet().stream()
                            .map(Object::toString)
                            .collect(Collectors.joining(" and "))));
        return begun.get();
      }
    }
    return asked;
  }

  /** Empty if the overrides do not fit the case, which then cannot have had them. */
  private Optional<DispatchCase> reread(Engine engine, Map<String, String> overrides) {
    try {
      return Optional.of(readCase(engine, overrides));
    } catch (InvalidCaseException e) {
      return Optional.empty();
    }
  }

  private static double inHours(Duration time) {
    return time.toMillis() / 3.6e6;
  }

  private OptionalDouble spanHours() {
    if (days != null && hours != null) {
      throw new InvalidCaseException("--days and --hours are both given; keep one");
    }
    if (days != null) {
      return OptionalDouble.of(24.0 * days);
    }
    return hours == null ? OptionalDouble.empty() : OptionalDouble.of(hours);
  }

  private void resume(RollFolder run, RollSpan span) {
    double hour = run.state().orElseThrow().hour();
    if (!span.isAfter(run.windows(), run.state())) {
      throw new InvalidCaseException(
          String.format(
              "%s holds a run up to hour %s, where no window of this span ends; choose another --out, and go on with --state",
              folder, Text.number(hour)));
    }
    note(folder + " holds this run up to hour " + Text.number(hour) + "; resuming there");
  }

  private void windows(
      Engine engine, Optional<ActualRoll> carried, RollFolder run, RollSpan span, Progress progress)
      throws IOException {
    List<String> told = new ArrayList<>(span.dispatchCase().assumptions());
    if (carried.isEmpty()) {
      try (WriteBehind writing = new WriteBehind()) {
        engine.resume(
            span,
            run.windows(),
            run.state(),
            (number, window) ->
                writing.begin(
                    () -> {
                      run.add(window, span.lookAheadHours(number));
                      report(window.result(), number, span, told, progress);
                    }));
      }
      return;
    }
    // A window without a plan is not counted, and ends the run.
    for (int number = run.windows() + 1;
        number <= span.windows() && number == run.windows() + 1;
        number++) {
      ActualWindow window = carried.get().window(number, run.state(), run.baselineState());
      run.add(window, span.lookAheadHours(number));
      report(window.planned().result(), number, span, told, progress);
    }
  }

  /** Tells how a window went, with the assumptions that the one before had not {@code told}. */
  private void report(
      DispatchResult result, int number, RollSpan span, List<String> told, Progress progress) {
    if (span.cutsLookAhead(number)) {
      note(
          "the series end, so window %s looks %s h ahead"
              .formatted(number, Text.number(span.lookAheadHours(number))));
    }
    result.assumptions().stream().filter(text -> !told.contains(text)).forEach(this::note);
    told.clear();
    told.addAll(result.assumptions());
    progress.window(
        String.format(
            Locale.ROOT,
            "window %d of %d, hours %s to %s: %s, %.1f s",
            number,
            span.windows(),
            Text.number(span.hourAfter(number - 1)),
            Text.number(span.hourAfter(number)),
            result.verdict().label(),
            result.solveSeconds()),
        result.plan().isEmpty() ? 0 : span.windows() - number);
    result
        .concessions()
        .forEach(cause -> err().println("  cause, in the window's own hours: " + cause.describe()));
  }

  private void note(String text) {
    err().println("note: " + text);
  }
}
