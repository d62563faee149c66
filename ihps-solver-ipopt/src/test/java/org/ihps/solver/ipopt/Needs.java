package org.ihps.solver.ipopt;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** What a test needs from the machine. Without it the test skips, or fails under CI=true. */
final class Needs {
  private Needs() {}

  static void ipopt() {
    new IpoptSolver().unavailableBecause().ifPresent(Needs::missing);
  }

  static Path workbook(String size) {
    Path file =
        Path.of(System.getProperty("ihps.data", ""), "paper", "Case-" + size + "-scale-IHPS.xlsx");
    if (!Files.exists(file)) {
      missing(file + " is absent; set the property ihps.data");
    }
    return file;
  }

  private static void missing(String reason) {
    if ("true".equals(System.getenv("CI"))) {
      fail(reason);
    }
    abort(reason);
  }
}
