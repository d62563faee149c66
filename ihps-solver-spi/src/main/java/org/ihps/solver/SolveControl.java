package org.ihps.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** When a solve must stop, and how exact it must be. One control may span many solves. */
public final class SolveControl {
  private static final long NEVER = Long.MAX_VALUE / 2;

  private final long startNanos;
  private final long limitNanos;
  private final BooleanSupplier cancelled;
  private final double tolerance;

  private SolveControl(
      long startNanos, long limitNanos, BooleanSupplier cancelled, double tolerance) {
    this.startNanos = startNanos;
    this.limitNanos = limitNanos;
    this.cancelled = cancelled;
    this.tolerance = tolerance;
  }

  /** No time limit, no cancellation, and a tolerance of 1e-9. */
  public static SolveControl unlimited() {
    return new SolveControl(System.nanoTime(), NEVER, () -> false, 1e-9);
  }

  /** A copy whose time runs out {@code limit} from now. */
  public SolveControl withTimeLimit(Duration limit) {
    long nanos = limit.compareTo(Duration.ofNanos(NEVER)) < 0 ? limit.toNanos() : NEVER;
    return new SolveControl(System.nanoTime(), nanos, cancelled, tolerance);
  }

  /** A copy that is cancelled once {@code signal} is true. Any thread may poll the signal. */
  public SolveControl withCancellation(BooleanSupplier signal) {
    return new SolveControl(startNanos, limitNanos, signal, tolerance);
  }

  /** A copy with another tolerance. */
  public SolveControl withTolerance(double relative) {
    return new SolveControl(startNanos, limitNanos, cancelled, relative);
  }

  /** The relative residuals and gap to aim for. */
  public double tolerance() {
    return tolerance;
  }

  /** The seconds left: infinite without a limit, never negative. */
  public double secondsLeft() {
    return limitNanos == NEVER
        ? Double.POSITIVE_INFINITY
        : Math.max(0, limitNanos - (System.nanoTime() - startNanos)) / 1e9;
  }

  /** Why the solve must stop now, if it must. An interrupted thread counts as cancelled. */
  public Optional<Status> stop() {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      return Optional.of(Status.CANCELLED);
    }
    return secondsLeft() > 0 ? Optional.empty() : Optional.of(Status.TIME_LIMIT);
  }
}
