package org.ihps.io.result;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Files written beside their final names, and moved there together at the end. */
final class StagedFolder implements Closeable {
  /** The text of a file. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path folder;
  private final Map<Path, Path> staged = new LinkedHashMap<>();
  private final List<Path> outdated = new ArrayList<>();

  StagedFolder(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  void write(String name, Content content) throws IOException {
    Path temporary =
        folder.resolve(
            "." + name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    staged.put(temporary, folder.resolve(name));
    try (Writer out = Files.newBufferedWriter(temporary, StandardCharsets.UTF_8)) {
      content.writeTo(out);
    }
  }

  /** Marks a file that an earlier run may have left, and that would contradict this one. */
  void remove(String name) {
    outdated.add(folder.resolve(name));
  }

  void commit() throws IOException {
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
    for (Path file : outdated) {
      Files.deleteIfExists(file);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : staged.keySet()) {
      Files.deleteIfExists(temporary);
    }
  }
}
