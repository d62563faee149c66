package org.ihps.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.Verdict;

/** summary.json for the replay of a user's schedule. */
final class SimulationJson {
  private static final int FORMAT_VERSION = 1;

  private SimulationJson() {}

  static void write(DispatchCase study, Replay replay, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("case", study.name());
      json.writeStringField("status", (replay.passes() ? Verdict.SOLVED : Verdict.STOPPED).label());
      ReplayJson.write(Optional.of(replay), json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
