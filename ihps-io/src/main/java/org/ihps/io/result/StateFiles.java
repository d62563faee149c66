package org.ihps.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.ihps.domain.CarriedState;
import org.ihps.io.internal.SealedJson;

/** Keeps the state of a rolling horizon in a file, to the last bit. */
public final class StateFiles {
  private StateFiles() {}

  /**
   * Reads a state. Whether it fits a case shows when it is used.
   *
   * @throws org.ihps.domain.InvalidCaseException if the file is of a newer format, torn or edited
   */
  public static CarriedState read(Path file) {
    return StateJson.state(SealedJson.read(StateJson.KIND, file));
  }

  /** Writes a state, whole or not at all. */
  public static void write(CarriedState state, Path file) throws IOException {
    try (StagedFolder staged =
        new StagedFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      staged.write(
          String.valueOf(file.getFileName()),
          out -> SealedJson.write(StateJson.KIND, StateJson.of(state), out));
      staged.commit();
    }
  }
}
