package org.ihps.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihps.domain.Range;
import org.ihps.domain.power.PowerPlan;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.HeatLed;
import org.ihps.domain.result.Plan;

/** summary.json. A figure that a result does not have is null. */
final class SummaryJson {
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;

  SummaryJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(DispatchResult result, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      new SummaryJson(json).fields(result);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void fields(DispatchResult result) throws IOException {
    Optional<Plan> plan = result.plan();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("case", result.study().name());
    json.writeStringField("status", result.verdict().label());
    json.writeStringField("reason", result.reason());
    json.writeStringField("method", result.options().method());
    json.writeStringField("mode", result.options().mode().label());
    json.writeStringField("fidelity", result.options().fidelity().label());
    json.writeStringField("solver", result.solver());
    number("totalCost", plan.map(p -> p.power().totalCost()));
    number("curtailmentMwh", plan.map(p -> p.power().curtailmentMwh()));
    number("emissionsT", plan.map(p -> p.power().emissionsT()));
    number("shedLoadMwh", plan.map(p -> p.power().shedLoadMwh(result.study().grid())));
    number("shedHeatMwh", plan.map(p -> p.power().shedHeatMwh(result.study().grid())));
    json.writeObjectFieldStart("unitCosts");
    for (Map.Entry<String, PowerPlan.AssetSchedule> unit :
        plan.map(p -> p.power().assets()).orElse(Map.of()).entrySet()) {
      json.writeNumberField(unit.getKey(), unit.getValue().cost());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("iterations");
    json.writeNumberField("stage1", result.convergence().roundsIn(1));
    json.writeNumberField("stage2", result.convergence().roundsIn(2));
    json.writeEndObject();
    json.writeNumberField("solveSeconds", result.solveSeconds());
    number("closureGapMaxK", plan.map(p -> p.closureGap().maxK()));
    number("residualMax", plan.map(p -> p.residual().scaled()));
    ReplayJson.write(plan.map(Plan::replay), json);
    heatLed(result);
    concessions(result.concessions());
    json.writeArrayFieldStart("assumptions");
    for (String assumption : result.assumptions()) {
      json.writeString(assumption);
    }
    json.writeEndArray();
  }

  private void heatLed(DispatchResult result) throws IOException {
    if (result.heatLed().isEmpty()) {
      json.writeNullField("heatLed");
      return;
    }
    HeatLed led = result.heatLed().get();
    json.writeObjectFieldStart("heatLed");
    json.writeStringField("status", led.verdict().label());
    number("totalCost", led.cost().stream().boxed().findAny());
    number("curtailmentMwh", led.curtailmentMwh().stream().boxed().findAny());
    number("costSaving", result.costSaving().stream().boxed().findAny());
    number("windSavingMwh", result.windSavingMwh().stream().boxed().findAny());
    json.writeEndObject();
  }

  void concessions(List<Concession> concessions) throws IOException {
    json.writeArrayFieldStart("causes");
    for (Concession concession : concessions) {
      json.writeStartObject();
      json.writeStringField("asset", concession.asset());
      json.writeStringField("limit", concession.limit());
      json.writeNumberField("amount", concession.amount());
      json.writeStringField("unit", concession.unit());
      json.writeArrayFieldStart("hours");
      for (Range span : concession.hours()) {
        json.writeArray(new double[] {span.min(), span.max()}, 0, 2);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void number(String name, Optional<Double> value) throws IOException {
    if (value.isPresent() && Double.isFinite(value.get())) {
      json.writeNumberField(name, value.get());
    } else {
      json.writeNullField(name);
    }
  }
}
