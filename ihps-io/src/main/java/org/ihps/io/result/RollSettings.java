package org.ihps.io.result;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihps.domain.CarriedState;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.result.Reality;
import org.ihps.domain.support.Text;
import org.ihps.io.result.internal.roll.StateJson;
import org.ihps.json.Digest;

/**
 * All that decides the windows of a rolling run. How far it goes is not among it.
 *
 * @param study the case
 * @param options how each window is solved
 * @param start the state before the first window; empty to begin at hour 0
 * @param stepHours the part of a window that is carried out
 * @param lookAheadHours the part after it, as far as the series reach
 * @param sample the time between the rows of trajectories.csv
 * @param reality what the plans are carried out on; empty if they are taken to come true
 */
public record RollSettings(
    DispatchCase study,
    DispatchOptions options,
    Optional<CarriedState> start,
    double stepHours,
    double lookAheadHours,
    Duration sample,
    Optional<Reality> reality) {
  /** Those of a run whose plans are taken to come true. */
  public RollSettings(
      DispatchCase study,
      DispatchOptions options,
      Optional<CarriedState> start,
      double stepHours,
      double lookAheadHours,
      Duration sample) {
    this(study, options, start, stepHours, lookAheadHours, sample, Optional.empty());
  }

  /** What a folder remembers of them, by the names of the flags. */
  Map<String, String> marks() {
    Map<String, String> marks = new LinkedHashMap<>();
    marks.put("case", mark(study));
    marks.put("clock", study.notation().start().map(String::valueOf).orElse("none"));
    marks.put("state", start.map(state -> brief(StateJson.of(state))).orElse("none"));
    marks.put("mode", options.mode().label());
    marks.put("method", options.method());
    marks.put("fidelity", options.fidelity().label());
    marks.put("solver", options.solver().orElse("default"));
    marks.put("accelerator", options.accelerator().orElse("none"));
    marks.put("starts", String.valueOf(options.starts()));
    marks.put("step", Text.number(stepHours, 10) + "h");
    marks.put("look-ahead", Text.number(lookAheadHours, 10) + "h");
    marks.put("sample", Text.number(sample.toMillis() / 60_000.0, 10) + "m");
    marks.put(
        "actual",
        reality
            .map(
                own ->
                    brief(
                        List.of(
                            mark(own.actual()),
                            own.forecastsFromYesterday(),
                            own.marginK(),
                            own.unmetPerMwh())))
            .orElse("none"));
    return marks;
  }

  static String mark(DispatchCase whole) {
    return brief(
        List.of(whole.time(), whole.grid(), whole.networks(), whole.pipes(), whole.coordination()));
  }

  private static String brief(Object value) {
    return Digest.of(value).substring(0, 16);
  }
}
