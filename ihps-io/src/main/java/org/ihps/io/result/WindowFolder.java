package org.ihps.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.ihps.io.internal.JsonValue;
import org.ihps.io.internal.SealedJson;

/** A window's folder: the files of a solve, and in window.json its row of the span's summary. */
record WindowFolder(Path path) {
  private static final String KIND = "window";
  private static final String ROW = "window.json";

  static WindowFolder of(Path run, int number) {
    return new WindowFolder(run.resolve(String.format(Locale.ROOT, "window-%04d", number)));
  }

  void write(SpanFigures figures, double lookAheadHours, String solver) throws IOException {
    Map<String, Object> row = SealedJson.object("lookAheadHours", lookAheadHours, "solver", solver);
    row.putAll(figures.json());
    try (StagedFolder staged = new StagedFolder(path)) {
      staged.write(ROW, out -> SealedJson.write(KIND, row, out));
      staged.commit();
    }
  }

  SpanFigures figures() {
    return SpanFigures.read(read());
  }

  String solver() {
    return read().get("solver").text();
  }

  Map<String, Object> row() {
    JsonValue json = read();
    Map<String, Object> row =
        SealedJson.object(
            "folder", String.valueOf(path.getFileName()),
            "lookAheadHours", json.get("lookAheadHours").number());
    row.putAll(SpanFigures.read(json).json());
    return row;
  }

  Path trajectories() {
    return path.resolve("trajectories.csv");
  }

  private JsonValue read() {
    return SealedJson.read(KIND, path.resolve(ROW));
  }
}
