package org.ihps.app.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command line in a process of its own. */
final class Spawned implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;
  private final StringBuilder seen = new StringBuilder();
  private String url = "";

  Spawned(Stream<Object> args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                tool("java"),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    args.map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("IHPS_TOKEN", Halves.TOKEN);
    process = builder.start();
    output = process.inputReader(StandardCharsets.UTF_8);
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Waits for the next line that holds {@code text}. */
  String await(String text) throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      seen.append(line).append('\n');
      if (line.contains(text)) {
        return line;
      }
    }
    throw new AssertionError("The process ended without '" + text + "':\n" + seen);
  }

  /** A server's address, once it listens. */
  String url() throws IOException {
    if (url.isEmpty()) {
      url = await("Serving network").replaceAll(".* at ", "");
    }
    return url;
  }

  /** What it has printed, up to the last line awaited. */
  String seen() {
    return seen.toString();
  }

  int status() throws InterruptedException {
    return process.waitFor();
  }

  /** Kills it, with no chance to tidy up. */
  @Override
  public void close() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }
}
