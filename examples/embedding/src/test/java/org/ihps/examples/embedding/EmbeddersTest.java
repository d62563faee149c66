package org.ihps.examples.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EmbeddersTest {
  @Test
  void allThreeFindTheSameCost() {
    assertThat(printed(WithFacade::main))
        .startsWith("SOLVED ")
        .hasLineCount(1)
        .isEqualTo(printed(WithGuice::main))
        .isEqualTo(printed(ByHand::main));
  }

  @Test
  void theCommandLinesLibraryIsNotInherited() {
    assertThatThrownBy(() -> Class.forName("picocli.CommandLine"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  private static String printed(Consumer<String[]> main) {
    PrintStream console = System.out;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    System.setOut(new PrintStream(text, true));
    try {
      main.accept(new String[] {"../town.yaml"});
    } finally {
      System.setOut(console);
    }
    return text.toString();
  }
}
