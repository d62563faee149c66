package org.ihps.app.cli.internal.plan;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Writes one window on a thread of its own, while the next is planned. */
final class WriteBehind implements Closeable {

  /** Something to write. */
  interface Work {
    void run() throws IOException;
  }

  private CompletableFuture<?> pending = CompletableFuture.completedFuture(true);

  /** Begins {@code work} once the last has ended. If that failed, its failure is thrown instead. */
  void begin(Work work) throws IOException {
    close();
    pending =
        CompletableFuture.runAsync(
            () -> {
              try {
                work.run();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            task -> new Thread(task, "ihps-write").start());
  }

  /** Waits for the last work, even if interrupted, and throws its failure. */
  @Override
  public void close() throws IOException {
    try {
      pending.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pending = CompletableFuture.completedFuture(true);
    }
  }
}
