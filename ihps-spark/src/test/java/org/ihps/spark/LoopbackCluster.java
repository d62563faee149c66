package org.ihps.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone Spark cluster of real processes, all bound to the loopback address. */
final class LoopbackCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final String LIGHT = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

  private final Path home = Path.of(System.getProperty("spark.home.folder"));
  private final Path folder;
  private final int port;
  private final List<Process> processes = new ArrayList<>();

  LoopbackCluster(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      port = free.getLocalPort();
    }
  }

  void startMaster() throws Exception {
    Process master =
        start(
            "master",
            folder,
            List.of(
                "org.apache.spark.deploy.master.Master",
                "--host",
                HOST,
                "--port",
                "" + port,
                "--webui-port",
                "0"));
    await("master", master, () -> log("master").contains("New state: ALIVE"));
  }

  /** Starts a worker with one core. */
  Process startWorker(String name) throws IOException {
    return start(
        name,
        folder,
        List.of(
            "org.apache.spark.deploy.worker.Worker",
            "--host",
            HOST,
            "--webui-port",
            "0",
            "--cores",
            "1",
            "--memory",
            "600m",
            "--work-dir",
            folder.resolve(name).toString(),
            url()));
  }

  /** Submits the jar from a folder. No task starts before both workers have an executor. */
  Process submit(Path from, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit", "--master", url()));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.driver.host=" + HOST,
            "spark.driver.bindAddress=" + HOST,
            "spark.executor.memory=600m",
            "spark.executor.extraJavaOptions=" + LIGHT,
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=600s")) {
      command.addAll(List.of("--conf", setting));
    }
    command.add(System.getProperty("spark.study.jar"));
    command.addAll(arguments);
    return start("driver", from, command);
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
  }

  /** Waits for a condition that a process is to bring about, and fails if that ends first. */
  void await(String name, Process process, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    boolean ended = false;
    while (!condition.call()) {
      if (ended || Instant.now().isAfter(deadline)) {
        throw new AssertionError("Gave up on the " + name + ":\n" + log(name));
      }
      ended = process.waitFor(20, TimeUnit.MILLISECONDS);
    }
  }

  /** Kills a process and its children without warning, and returns how many children it had. */
  static int kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    return children.size();
  }

  private String url() {
    return "spark://" + HOST + ":" + port;
  }

  private Process start(String name, Path from, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(LIGHT.split(" ")));
    // What Spark's scripts would add.
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-Xmx600m",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            home.resolve("jars") + File.separator + "*"));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(from.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "SPARK_LOCAL_DIRS",
                Files.createDirectories(folder.resolve(name + "-scratch")).toString()));
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  @Override
  public void close() {
    processes.forEach(LoopbackCluster::kill);
  }
}
