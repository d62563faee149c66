package org.ihps.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import org.ihps.domain.result.HeatResult;
import org.ihps.io.report.Report;

/** Writes a heat operator's own result into a folder. */
public final class HeatResultFiles {
  private static final int FORMAT_VERSION = 1;

  private HeatResultFiles() {}

  /**
   * Writes summary.json and, if there is a plan, trajectories.csv and report.html, as {@link
   * ResultFiles} does.
   */
  public static void write(HeatResult result, Path folder, Duration sample) throws IOException {
    double[] hours = ResultFiles.sampleHours(result.study().time().hours(), sample);
    try (StagedFolder staged = new StagedFolder(folder)) {
      if (result.plan().isPresent()) {
        HeatResult.Checked plan = result.plan().get();
        staged.write(
            "trajectories.csv",
            out ->
                TrajectoryTable.of(
                        plan.heat(), plan.replay(), result.study().network().operation().mayShed())
                    .write(hours, out));
        staged.write(
            "report.html",
            Report.ofHeat(result.study().network(), plan.heat(), plan.replay())::writeTo);
      } else {
        staged.remove("trajectories.csv");
        staged.remove("report.html");
      }
      staged.write("summary.json", out -> summary(result, out));
      staged.commit();
    }
  }

  private static void summary(HeatResult result, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      SummaryJson shared = new SummaryJson(json);
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("network", result.study().network().id());
      json.writeStringField("status", result.verdict().label());
      json.writeStringField("reason", result.reason());
      json.writeStringField("method", result.terms().method());
      json.writeStringField("mode", result.terms().mode().label());
      json.writeStringField("fidelity", result.terms().fidelity().label());
      shared.number("residualMax", result.plan().map(plan -> plan.residual().scaled()));
      ReplayJson.write(result.plan().map(HeatResult.Checked::replay), json);
      shared.concessions(result.concessions());
      json.writeArrayFieldStart("assumptions");
      for (String assumption : result.assumptions()) {
        json.writeString(assumption);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
