package org.ihps.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesAsSavedTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsAlikeWithOrWithoutAMarkAndWithAnyLineEnding(String charset) throws IOException {
    String text = Files.readString(Cases.village());
    for (String saved : List.of(text.replace('\n', '\r'), "\uFEFF" + text.replace("\n", "\r\n"))) {
      Path file = Files.write(folder.resolve("case.yaml"), saved.getBytes(charset));
      assertThat(CaseFiles.read(file)).isEqualTo(CaseFiles.read(Cases.village()));
    }
  }

  @Test
  void aLegacyCodePageIsNamedNotGuessed() throws IOException {
    Path file =
        Files.write(
            folder.resolve("case.yaml"),
            Files.readString(Cases.village()).getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Cases.problem(file)).contains("case.yaml, line 2", "save it as UTF-8");
  }

  @Test
  void aNoBreakSpaceThatBreaksTheSyntaxIsNamed() throws IOException {
    assertThat(Cases.problem(Cases.village(folder, "name: ", "name:\u00A0")))
        .contains("Line 2 has a no-break space");
  }

  @Test
  void whatIsNoCaseIsNamed() throws IOException {
    assertThat(Cases.problem(folder.resolve("absent.yaml")))
        .contains("absent.yaml", "no such file");
    assertThat(Cases.problem(folder)).contains("folder");
    assertThat(Cases.problem(write("empty.yaml", ""))).contains("not a case");
    assertThat(Cases.problem(write("text.xlsx", "a,b"))).contains("not an .xlsx");
    assertThat(Cases.problem(write("cut.xlsx", "PK\3\4 and no more"))).contains("not a whole");
  }

  @Test
  void sizeNestingAndAliasesAreLimited() throws IOException {
    assertThat(Cases.problem(write("big.yaml", " ".repeat(9 << 20)))).contains("8 MiB");
    assertThat(Cases.problem(write("deep.yaml", "[".repeat(50_000)))).contains("20 deep");
    assertThat(Cases.problem(write("self.yaml", "a: &a [*a]"))).contains("20 deep");
    assertThat(Cases.problem(write("many.yaml", "a: &a [1]\nb:\n" + "- *a\n".repeat(5001))))
        .contains("aliases", "5000");
    StringBuilder doubling = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 15; i++) {
      doubling.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThat(Cases.problem(write("wide.yaml", doubling.toString()))).contains("500000 values");
  }

  @Test
  void aWorkbooksExpansionIsLimited() throws IOException {
    Path file = folder.resolve("packed.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[33 << 20]);
    }
    assertThat(Cases.problem(file)).contains("unpacks to more than 32 MiB");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
