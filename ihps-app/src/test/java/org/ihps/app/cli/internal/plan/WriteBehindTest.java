package org.ihps.app.cli.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WriteBehindTest {
  private final List<Integer> written = new ArrayList<>();

  @Test
  void workGoesOnBesideItsCallerAndInOrder() throws IOException {
    CompletableFuture<Integer> later = new CompletableFuture<>();
    try (WriteBehind writing = new WriteBehind()) {
      writing.begin(() -> written.add(later.join()));
      later.complete(1);
      writing.begin(() -> written.add(2));
    }
    assertThat(written).containsExactly(1, 2);
  }

  @Test
  void aFailureIsThrownOnceAndNothingIsWrittenAfterIt() throws IOException {
    IOException full = new IOException("No space left on device");
    try (WriteBehind writing = new WriteBehind()) {
      writing.begin(
          () -> {
            throw full;
          });
      assertThatThrownBy(() -> writing.begin(() -> written.add(2))).isSameAs(full);
    }
    assertThat(written).isEmpty();
  }
}
