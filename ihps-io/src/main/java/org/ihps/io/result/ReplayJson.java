package org.ihps.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.ihps.domain.result.Replay;

/** The {@code replay} object of summary.json. A figure that is not there is null. */
final class ReplayJson {
  private ReplayJson() {}

  static void write(Optional<Replay> replay, JsonGenerator json) throws IOException {
    Optional<Replay.Energy> energy = replay.map(Replay::energy);
    json.writeObjectFieldStart("replay");
    json.writeBooleanField("passes", replay.map(Replay::passes).orElse(false));
    number(json, "maxViolationK", replay.map(r -> r.violation().kelvin()));
    json.writeStringField("place", replay.map(r -> r.violation().place()).orElse(""));
    number(json, "hour", replay.map(r -> r.violation().hour()));
    number(json, "heatMismatchPercent", replay.map(Replay::heatMismatchPercent));
    number(json, "producedMwh", energy.map(Replay.Energy::producedMwh));
    number(json, "drawnFromPipesMwh", energy.map(Replay.Energy::drawnFromPipesMwh));
    number(json, "deliveredMwh", energy.map(Replay.Energy::deliveredMwh));
    number(json, "lossesMwh", energy.map(Replay.Energy::lossesMwh));
    number(json, "unmetMwh", energy.map(Replay.Energy::unmetMwh));
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String name, Optional<Double> value)
      throws IOException {
    if (value.isPresent() && Double.isFinite(value.get())) {
      json.writeNumberField(name, value.get());
    } else {
      json.writeNullField(name);
    }
  }
}
