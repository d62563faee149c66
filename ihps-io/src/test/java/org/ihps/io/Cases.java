package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.InvalidCaseException;

/** The tests' case files, and short ways to read them. */
final class Cases {
  private Cases() {}

  static Path resource(String name) {
    return Path.of("src/test/resources/org/ihps/io", name);
  }

  static Path village() {
    return resource("village.yaml");
  }

  /** The village with pieces of its text replaced, given as old, new, old, new and so on. */
  static Path village(Path folder, String... edits) throws IOException {
    String text = Files.readString(village());
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(text).contains(edits[i]);
      text = text.replace(edits[i], edits[i + 1]);
    }
    return Files.writeString(folder.resolve("case.yaml"), text);
  }

  static DispatchCase read(Path file, String... settings) {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      overrides.put(parts[0], parts[1]);
    }
    return CaseFiles.read(file, overrides);
  }

  static List<String> problems(Path file, String... settings) {
    InvalidCaseException refusal =
        catchThrowableOfType(InvalidCaseException.class, () -> read(file, settings));
    assertThat(refusal).as("the refusal of " + file).isNotNull();
    return refusal.problems();
  }

  /** The one problem that a file has. */
  static String problem(Path file, String... settings) {
    List<String> problems = problems(file, settings);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }
}
