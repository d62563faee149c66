package org.ihps.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ihps.app.cli.StudyCommand;
import org.ihps.app.study.StudyExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
  private static final int SCENARIOS = Integer.getInteger("ihps.scenarios", 12);

  @TempDir Path folder;

  @Test
  void aClusterThatLosesAWorkerGivesTheResultsOfThreads() throws Exception {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Path village =
        Files.copy(
            Path.of(
                System.getProperty("ihps.root"), "ihps-app/src/test/resources/cases/village.yaml"),
            inputs.resolve("village.yaml"));
    // The village's own heat demand, as a table that the workers must get from the driver.
    Path table =
        Files.writeString(inputs.resolve("heat.csv"), "heat\n11\n12\n12.5\n12\n11\n10.5\n11\n");
    Path onThreads = folder.resolve("threads");
    Path onSpark = folder.resolve("spark");

    StringWriter text = new StringWriter();
    StringWriter progress = new StringWriter();
    int status =
        StudyCommand.run(
            StudyExecutor.LOCAL,
            new PrintWriter(text),
            new PrintWriter(progress),
            arguments(village, onThreads).toArray(String[]::new));
    assertThat(status).as(progress.toString()).isIn(0, 4);
    assertThat(onThreads.resolve("summary.json"))
        .content()
        .contains("\"invalid\" : 0", "\"failed\" : 0")
        .doesNotContain("\"solved\" : 0");

    try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("cluster"))) {
      cluster.startMaster();
      cluster.startWorker("survivor");
      Process victim = cluster.startWorker("victim");
      Process driver = cluster.submit(inputs, arguments(village, onSpark));
      cluster.await("driver", driver, () -> cluster.log("driver").contains("scenarios to solve"));
      Files.delete(village);
      Files.delete(table);

      cluster.await("driver", driver, () -> stored(onSpark) >= SCENARIOS / 3);
      assertThat(LoopbackCluster.kill(victim)).as("executors killed").isPositive();
      long atTheKill = stored(onSpark);
      assertThat(atTheKill).isLessThan(SCENARIOS);

      cluster.await("driver", driver, () -> !driver.isAlive());
      String log = cluster.log("driver");
      assertThat(driver.exitValue()).as(log).isEqualTo(status);
      assertThat(log).contains("Lost executor", text.toString());
      System.out.println("Killed a worker after " + atTheKill + " of " + SCENARIOS + "\n" + text);
    }
    assertThat(stored(onSpark)).isEqualTo(SCENARIOS);
    for (String name : List.of("results.csv", "summary.json")) {
      assertThat(onSpark.resolve(name)).hasSameBinaryContentAs(onThreads.resolve(name));
    }
  }

  private static List<String> arguments(Path village, Path out) {
    return List.of(
        village.toString(),
        "--out",
        out.toString(),
        "--samples",
        "" + SCENARIOS,
        "--seed",
        "7",
        "--set",
        "series.heat={table: heat.csv, column: heat}");
  }

  private static long stored(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out.resolve("finished"))) {
      return files.filter(file -> file.toString().endsWith(".json")).count();
    }
  }
}
