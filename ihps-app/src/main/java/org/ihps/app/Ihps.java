package org.ihps.app;

import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.heat.HeatSchedule;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Replay;
import org.ihps.equivalent.internal.replay.Replays;

/**
 * Solves dispatch cases. An instance keeps no state between calls, prints nothing, and may be used
 * by several threads at once.
 */
public final class Ihps {
  private final Extensions extensions;

  Ihps(Extensions extensions) {
    this.extensions = extensions;
  }

  /** An instance with the plugins on the classpath of IHPS. */
  public static Ihps create() {
    return create(Ihps.class.getClassLoader());
  }

  /** An instance with the plugins that {@code loader} sees. */
  public static Ihps create(ClassLoader loader) {
    return new Ihps(Extensions.discover(loader));
  }

  /**
   * Schedules a case. That it has no plan is a result, not an exception.
   *
   * @throws InvalidCaseException if the case cannot be solved as written, or names a method or
   *     plugin that is not there
   */
  public DispatchResult solve(DispatchCase study, DispatchOptions options) {
    return new Run(extensions, study, options).result();
  }

  /**
   * Follows the water of any schedule exactly, over the case's horizon. The pipes start in the
   * state that belongs to the schedule's first instant.
   *
   * @throws InvalidCaseException if the schedule lacks something, does not balance, or reverses a
   *     flow
   */
  public Replay simulate(DispatchCase study, HeatSchedule schedule) {
    return Replays.ofSchedule(study.networks(), study.time(), schedule);
  }
}
