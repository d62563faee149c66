package org.ihps.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.ihps.app.Ihps;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.DispatchOptions;
import org.ihps.domain.Fidelity;
import org.ihps.domain.result.Convergence;
import org.ihps.domain.result.DispatchResult;
import org.ihps.io.result.ResultFiles;

/**
 * One run in a JVM of its own: reads, solves and writes as the command does, and prints one line of
 * figures.
 */
public final class TimedRun {
  private TimedRun() {}

  /** Takes the data folder, the subject, method, fidelity and a folder to write to. */
  public static void main(String[] args) throws IOException {
    DispatchCase study = new Subject(args[1]).read(Path.of(args[0]));
    double readSeconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    double readMb = takePeakMb();
    double[] solveMb = {0};
    DispatchResult result =
        Ihps.create()
            .solve(
                study,
                DispatchOptions.defaults()
                    .withMethod(args[2])
                    .withFidelity(Fidelity.valueOf(args[3]))
                    .withProgress(round -> solveMb[0] = Math.max(solveMb[0], takePeakMb())));
    ResultFiles.write(result, Path.of(args[4]), Duration.ofMinutes(15));
    Convergence work = result.convergence();
    System.out.printf(
        Locale.ROOT,
        "%d %.2f %.2f %.2f %.0f %.0f %.0f%n",
        work.rounds().size(),
        readSeconds,
        work.powerSeconds(),
        work.heatSeconds(),
        readMb,
        solveMb[0],
        takePeakMb());
  }

  /** The most heap in use since the last call, garbage included. */
  private static double takePeakMb() {
    double bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        bytes += pool.getPeakUsage().getUsed();
        pool.resetPeakUsage();
      }
    }
    return bytes / (1 << 20);
  }
}
