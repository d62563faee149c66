package org.ihps.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ihps.app.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"mps, ENDATA", "lp, End"})
  void anExportReplacesAnEarlierOneAndNothingElse(String format, String end) throws IOException {
    Path stale = Files.writeString(folder.resolve("program-00999.lp"), "");
    Path notes = Files.writeString(folder.resolve("program-notes.lp"), "");
    Invocation run =
        Invocation.of(
            "solve", Fixtures.file("triangle"), "--export", folder, "--export-format", format);
    assertThat(run.status()).isZero();
    assertThat(Files.readString(folder.resolve("program-00001." + format))).endsWith(end + "\n");
    assertThat(stale).doesNotExist();
    assertThat(notes).exists();
  }

  @Test
  void flagsThatCannotWorkAreBadInput() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    for (Object[] flag : new Object[][] {{"--export", file}, {"--export-format", "lp"}}) {
      Invocation run = Invocation.of("solve", Fixtures.file("triangle"), flag[0], flag[1]);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(flag[0] + " needs");
    }
  }
}
