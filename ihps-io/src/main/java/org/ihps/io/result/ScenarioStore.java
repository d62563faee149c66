package org.ihps.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ihps.io.study.ScenarioOutcome;

/** The finished scenarios of a study: a file for each, named by the fingerprint of its inputs. */
public final class ScenarioStore {
  private static final int FORMAT_VERSION = 1;
  private static final JsonFactory JSON = new JsonFactory();

  private final Path folder;

  /** Opens the store in a study's folder, making both if need be. */
  public ScenarioStore(Path studyFolder) throws IOException {
    folder = Files.createDirectories(Files.createDirectories(studyFolder).resolve("finished"));
  }

  /** Stores an outcome, whole or not at all. */
  public void put(String fingerprint, ScenarioOutcome outcome) throws IOException {
    try (StagedFolder staged = new StagedFolder(folder)) {
      staged.write(fingerprint + ".json", out -> write(outcome, out));
      staged.commit();
    }
  }

  private static void write(ScenarioOutcome outcome, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("status", outcome.status().label());
      json.writeStringField("reason", outcome.reason());
      for (Map.Entry<ScenarioOutcome.Figure, Double> figure :
          new TreeMap<>(outcome.figures()).entrySet()) {
        json.writeNumberField(figure.getKey().key(), figure.getValue());
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** The stored outcome. A file that is damaged or of another version counts as none. */
  public Optional<ScenarioOutcome> get(String fingerprint) throws IOException {
    try {
      return outcome(fields(Files.readAllBytes(folder.resolve(fingerprint + ".json"))));
    } catch (NoSuchFileException
        | JsonProcessingException
        | CharConversionException
        | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Map<String, String> fields(byte[] bytes) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = JSON.createParser(bytes)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        fields.put(name, json.getText());
      }
    }
    return fields;
  }

  private static Optional<ScenarioOutcome> outcome(Map<String, String> fields) {
    if (!String.valueOf(FORMAT_VERSION).equals(fields.get("formatVersion"))) {
      return Optional.empty();
    }
    Map<ScenarioOutcome.Figure, Double> figures = new HashMap<>();
    for (ScenarioOutcome.Figure figure : ScenarioOutcome.Figure.values()) {
      String value = fields.get(figure.key());
      if (value != null) {
        figures.put(figure, Double.valueOf(value));
      }
    }
    return Arrays.stream(ScenarioOutcome.Status.values())
        .filter(status -> status.label().equals(fields.get("status")))
        .findFirst()
        .map(status -> new ScenarioOutcome(status, fields.getOrDefault("reason", ""), figures));
  }
}
