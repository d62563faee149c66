package org.ihps.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihps.domain.InvalidCaseException;
import org.ihps.io.study.Distribution;
import org.ihps.io.study.ScenarioOutcome;
import org.ihps.io.study.StudyResult;

/** Writes a study: results.csv, summary.json, and a short text for people. */
public final class StudyFiles {
  private static final int FORMAT_VERSION = 1;
  private static final String RESULTS = "results.csv";
  private static final String SUMMARY = "summary.json";
  private static final List<Integer> PERCENTILES = List.of(0, 5, 25, 50, 75, 95, 100);

  private StudyFiles() {}

  /**
   * Makes sure that writing into {@code folder} leaves the inputs as they are.
   *
   * @throws InvalidCaseException if a result file would replace one
   */
  public static void protect(Collection<Path> inputs, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Path target : List.of(folder.resolve(RESULTS), folder.resolve(SUMMARY))) {
      for (Path input : inputs) {
        if (Files.exists(target) && Files.isSameFile(target, input)) {
          throw new InvalidCaseException(
              input + ": the result would replace this file; choose another folder for --out");
        }
      }
    }
  }

  /** Writes both files. Those of an earlier run are replaced only once both are complete. */
  public static void write(StudyResult result, Path folder) throws IOException {
    try (StagedFolder staged = new StagedFolder(folder)) {
      staged.write(RESULTS, out -> rows(result).writeCsv(List.of(), List.of(), out));
      staged.write(SUMMARY, out -> summary(result, out));
      staged.commit();
    }
  }

  /** The counts by status, and a table of the distributions. */
  public static String text(StudyResult result) {
    String counts =
        Arrays.stream(ScenarioOutcome.Status.values())
            .filter(status -> result.count(status) > 0)
            .map(status -> result.count(status) + " " + status.label())
            .collect(Collectors.joining(", "));
    String title = Cell.text(result.caseName()).shown() + ": " + counts;
    List<List<Cell>> rows = new ArrayList<>();
    for (ScenarioOutcome.Figure figure : ScenarioOutcome.Figure.values()) {
      result
          .distribution(figure)
          .ifPresent(
              values ->
                  rows.add(
                      Stream.concat(
                              Stream.of(Cell.text(figure.column())),
                              Stream.of(
                                      values.mean(),
                                      values.quantile(0.05),
                                      values.quantile(0.5),
                                      values.quantile(0.95),
                                      values.quantile(1))
                                  .map(value -> Cell.number("%,.2f", value)))
                          .toList()));
    }
    return rows.isEmpty()
        ? title + "\n"
        : new Sheet("", title, List.of("", "mean", "p5", "p50", "p95", "max"), rows).text();
  }

  private static Sheet rows(StudyResult result) {
    List<String> columns = new ArrayList<>(List.of("name", "status"));
    Arrays.stream(ScenarioOutcome.Figure.values()).forEach(figure -> columns.add(figure.column()));
    columns.add("reason");
    List<List<Cell>> rows = new ArrayList<>();
    result
        .outcomes()
        .forEach(
            (name, outcome) -> {
              List<Cell> row =
                  new ArrayList<>(List.of(Cell.text(name), Cell.text(outcome.status().label())));
              for (ScenarioOutcome.Figure figure : ScenarioOutcome.Figure.values()) {
                Double value = outcome.figures().get(figure);
                row.add(value == null ? Cell.MISSING : Cell.number("%f", value));
              }
              row.add(Cell.text(outcome.reason()));
              rows.add(row);
            });
    return new Sheet("results", "", columns, rows);
  }

  private static void summary(StudyResult result, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("case", result.caseName());
      for (Map.Entry<String, String> choice : result.choices().entrySet()) {
        json.writeStringField(choice.getKey(), choice.getValue());
      }
      json.writeNumberField("scenarios", result.outcomes().size());
      json.writeObjectFieldStart("counts");
      for (ScenarioOutcome.Status status : ScenarioOutcome.Status.values()) {
        json.writeNumberField(status.label(), result.count(status));
      }
      json.writeEndObject();
      for (ScenarioOutcome.Figure figure : ScenarioOutcome.Figure.values()) {
        json.writeFieldName(figure.key());
        distribution(result.distribution(figure), json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void distribution(Optional<Distribution> values, JsonGenerator json)
      throws IOException {
    if (values.isEmpty()) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeNumberField("count", values.get().count());
    json.writeNumberField("mean", values.get().mean());
    for (int percent : PERCENTILES) {
      String name = percent == 0 ? "min" : percent == 100 ? "max" : "p" + percent;
      json.writeNumberField(name, values.get().quantile(percent / 100.0));
    }
    json.writeEndObject();
  }
}
