package org.ihps.solver.cplex;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;

/** Passes a cancellation to an {@code IloCplex.Aborter} while the caller is inside CPLEX. */
final class Watch implements AutoCloseable {
  private static final long POLL_NANOS = 20_000_000;

  private final Thread caller = Thread.currentThread();
  private final Object aborter;
  private final SolveControl control;
  private boolean closed;

  Watch(Object aborter, SolveControl control) {
    this.aborter = aborter;
    this.control = control;
  }

  void start() {
    Thread thread =
        new Thread(
            () -> {
              while (poll()) {
                LockSupport.parkNanos(POLL_NANOS);
              }
            },
            "ihps-cplex-watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether to go on. The lock keeps an abort from reaching a CPLEX that has been ended. */
  private synchronized boolean poll() {
    if (closed) {
      return false;
    }
    if (!caller.isInterrupted() && !control.stop().equals(Optional.of(Status.CANCELLED))) {
      return true;
    }
    try {
      Concert.call(aborter, "abort");
      return false;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("CPLEX could not be cancelled", e);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
  }
}
