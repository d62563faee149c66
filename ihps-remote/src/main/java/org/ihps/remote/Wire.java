package org.ihps.remote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ihps.bernstein.TimeGrid;
import org.ihps.domain.Fidelity;
import org.ihps.domain.Mode;
import org.ihps.domain.boundary.Attestation;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Ending;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.RemoteNetwork;
import org.ihps.domain.boundary.Row;
import org.ihps.domain.boundary.Terms;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.Verdict;

/** The port's types as messages, and back with every field checked. */
final class Wire {
  private Wire() {}

  static Message of(Terms terms) {
    TimeGrid time = terms.time();
    Message message =
        new Message()
            .with("network", terms.network().id())
            .with("points", terms.network().points().stream().map(Wire::of).toList())
            .with(
                "horizon",
                new Message()
                    .with("intervals", time.intervals())
                    .with("intervalHours", time.intervalHours())
                    .with("degree", time.degree()))
            .with("mode", Message.word(terms.mode()))
            .with("fidelity", Message.word(terms.fidelity()))
            .with("method", terms.method())
            .with("heatLed", terms.heatLed());
    terms.accelerator().ifPresent(name -> message.with("accelerator", name));
    return message;
  }

  private static Message of(Coupling.Point point) {
    Message message = new Message().with("source", point.source());
    point.pumpBus().ifPresent(bus -> message.with("pumpBus", bus));
    return message;
  }

  static Terms terms(Message message) {
    Message horizon = message.child("horizon");
    try {
      return new Terms(
          new RemoteNetwork(
              message.text("network"),
              message.children("points").stream()
                  .map(
                      point ->
                          new Coupling.Point(point.text("source"), point.optionalText("pumpBus")))
                  .toList()),
          new TimeGrid(
              horizon.count("intervals"), horizon.number("intervalHours"), horizon.count("degree")),
          message.choice("mode", Mode.values()),
          message.choice("fidelity", Fidelity.values()),
          message.text("method"),
          message.optionalText("accelerator"),
          message.flag("heatLed"));
    } catch (IllegalArgumentException e) {
      throw Refusal.malformed(Refusal.printable(String.valueOf(e.getMessage())));
    }
  }

  static Message of(Equivalent equivalent) {
    return of(equivalent.rows())
        .with("centre", equivalent.centre())
        .with("lower", equivalent.lower())
        .with("upper", equivalent.upper())
        .with("stiffnessMw", equivalent.stiffnessMw())
        .with("mwPerRowUnit", equivalent.mwPerRowUnit());
  }

  static Equivalent equivalent(Message message, Coupling coupling) {
    double[] stiffness = message.numbers("stiffnessMw");
    int size = stiffness.length;
    if (size < coupling.size() || Arrays.stream(stiffness).anyMatch(entry -> entry < 0)) {
      throw Refusal.malformed("stiffnessMw must cover the boundary vector, and not be negative");
    }
    if (message.number("mwPerRowUnit") <= 0) {
      throw Refusal.malformed("mwPerRowUnit must be positive");
    }
    return new Equivalent(
        message.numbers("centre", coupling.size()),
        message.bounds("lower", size, Double.NEGATIVE_INFINITY),
        message.bounds("upper", size, Double.POSITIVE_INFINITY),
        stiffness,
        rows(message, size),
        message.number("mwPerRowUnit"));
  }

  static Message of(List<Row> rows) {
    return new Message().with("rows", rows.stream().map(Wire::of).toList());
  }

  private static Message of(Row row) {
    return new Message()
        .with("kind", Message.word(row.kind()))
        .with("columns", row.columns())
        .with("values", row.values())
        .with("bound", row.bound());
  }

  /** Rows on a step of {@code size} entries. */
  static List<Row> rows(Message message, int size) {
    return message.children("rows").stream().map(row -> row(row, size)).toList();
  }

  private static Row row(Message row, int size) {
    double[] columns = row.numbers("columns");
    if (Arrays.stream(columns).anyMatch(j -> j < 0 || j >= size || j != (int) j)) {
      throw Refusal.malformed("columns must be whole numbers from 0 to " + (size - 1));
    }
    return new Row(
        Arrays.stream(columns).mapToInt(j -> (int) j).toArray(),
        row.numbers("values", columns.length),
        row.choice("kind", Row.Kind.values()),
        row.number("bound"));
  }

  /** A miss that is not finite crosses as the largest number, so that it still counts as one. */
  private static double miss(double value) {
    return Double.isFinite(value) ? value : Double.MAX_VALUE;
  }

  static Message of(Feedback feedback) {
    return new Message()
        .with("mismatch", miss(feedback.mismatch()))
        .with("correction", miss(feedback.correction()));
  }

  static Feedback feedback(Message message) {
    return new Feedback(message.notNegative("mismatch"), message.notNegative("correction"));
  }

  static Message of(ClosureGap gap) {
    return new Message()
        .with("meanK", miss(gap.meanK()))
        .with("sourceReturnK", miss(gap.sourceReturnK()))
        .with("loadReturnK", miss(gap.loadReturnK()))
        .with("pipeOutletK", miss(gap.pipeOutletK()))
        .with("nodeK", miss(gap.nodeK()));
  }

  static ClosureGap gap(Message message) {
    return new ClosureGap(
        message.notNegative("meanK"),
        message.notNegative("sourceReturnK"),
        message.notNegative("loadReturnK"),
        message.notNegative("pipeOutletK"),
        message.notNegative("nodeK"));
  }

  static Message of(Ending ending) {
    Message message =
        new Message().with("verdict", Message.word(ending.verdict())).with("blame", ending.blame());
    ending.schedule().ifPresent(schedule -> message.with("schedule", schedule));
    return message;
  }

  static Ending ending(Message message, Coupling coupling) {
    return new Ending(
        message.choice("verdict", Verdict.values()),
        message.flag("blame"),
        message.has("schedule")
            ? Optional.of(message.numbers("schedule", coupling.size()))
            : Optional.empty());
  }

  static Message of(Attestation attestation) {
    Message message = new Message().with("limitsToBlame", attestation.limitsToBlame());
    attestation.checks().ifPresent(checks -> message.with("checks", of(checks)));
    return message;
  }

  private static Message of(Attestation.Checks checks) {
    Replay.Energy energy = checks.energy();
    return new Message()
        .with("passes", checks.passes())
        .with("residual", miss(checks.residual()))
        .with("disagreement", miss(checks.disagreement()))
        .with("violationK", miss(checks.violationK()))
        .with("violationHour", checks.violationHour())
        .with("heatMismatchPercent", miss(checks.heatMismatchPercent()))
        .with("plannedMwh", checks.plannedMwh())
        .with("producedMwh", energy.producedMwh())
        .with("drawnFromPipesMwh", energy.drawnFromPipesMwh())
        .with("deliveredMwh", energy.deliveredMwh())
        .with("lossesMwh", energy.lossesMwh())
        .with("unmetMwh", energy.unmetMwh());
  }

  /** The answer to {@code ending}, which has checks if that has a schedule. */
  static Attestation attestation(Message message, Ending ending) {
    return new Attestation(
        message.count("limitsToBlame"),
        ending.schedule().map(schedule -> checks(message.child("checks"))));
  }

  private static Attestation.Checks checks(Message checks) {
    return new Attestation.Checks(
        checks.flag("passes"),
        checks.notNegative("residual"),
        checks.notNegative("disagreement"),
        checks.notNegative("violationK"),
        checks.number("violationHour"),
        checks.notNegative("heatMismatchPercent"),
        checks.notNegative("plannedMwh"),
        new Replay.Energy(
            checks.number("producedMwh"),
            checks.number("drawnFromPipesMwh"),
            checks.number("deliveredMwh"),
            checks.number("lossesMwh"),
            checks.number("unmetMwh")));
  }
}
