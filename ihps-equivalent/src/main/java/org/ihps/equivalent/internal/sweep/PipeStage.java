package org.ihps.equivalent.internal.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.ihps.equivalent.internal.tape.Band;
import org.ihps.equivalent.internal.tape.Signal;
import org.ihps.equivalent.internal.tape.Tape;

/** One pipe's response, and its derivatives, on the tape. */
final class PipeStage {
  private final PipeResponse response;
  private final Signal outlet;
  private final Map<Signal, Dependence> dependences = new LinkedHashMap<>();

  /** The derivatives of the outlet, and of the mean at the end, by one input. */
  private record Dependence(Band outlet, Band endMean) {}

  PipeStage(PipeResponse response, Tape tape) {
    this.response = response;
    outlet = tape.add(response.outletC().coefficients());
  }

  /** A pipe model's stage. A {@code tolerance} of NaN leaves the derivatives out. */
  static PipeStage of(
      PipeModel model, PipeRun run, Signal inlet, Signal flow, Tape tape, double tolerance) {
    PipeResponse response = model.respond(run);
    PipeStage stage = new PipeStage(response, tape);
    if (!Double.isNaN(tolerance)) {
      PipeResponse.Sensitivity sensitivity =
          response.sensitivity().orElseGet(() -> new FiniteDifferences(model, run, response));
      double[] column = new double[run.time().size() + 1];
      // Nothing moves at time zero.
      for (int j = 1; j < run.time().size(); j++) {
        if (inlet.varies()) {
          sensitivity.toInlet(j, column);
          stage.take(inlet, j, column, tolerance);
        }
        if (flow.varies()) {
          sensitivity.toFlow(j, column);
          stage.take(flow, j, column, tolerance);
        }
      }
    }
    return stage;
  }

  /** Records the derivatives by coefficient {@code j} of an input, and clears {@code column}. */
  void take(Signal input, int j, double[] column, double tolerance) {
    int size = column.length - 1;
    Dependence dependence = dependences.get(input);
    if (dependence == null) {
      dependence = new Dependence(new Band(size), new Band(size));
      dependences.put(input, dependence);
      outlet.dependsThrough(input, dependence.outlet());
    }
    dependence.outlet().setColumn(j, column, tolerance);
    if (column[size] != 0) {
      dependence.endMean().setColumn(j, size - 1, column[size]);
    }
    Arrays.fill(column, 0);
  }

  PipeResponse response() {
    return response;
  }

  Signal outlet() {
    return outlet;
  }

  /** A signal whose last coefficient is the pipe's mean temperature at the end. */
  Signal endMean(Tape tape) {
    int last = outlet.values().length - 1;
    Signal mean = tape.add(i -> i == last ? response.endMeanC() : 0);
    dependences.forEach((input, dependence) -> mean.dependsThrough(input, dependence.endMean()));
    return mean;
  }
}
