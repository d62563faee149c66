package org.ihps.equivalent.internal.sweep;

import java.util.Arrays;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.ihps.equivalent.internal.tape.Band;
import org.ihps.equivalent.internal.tape.Signal;
import org.ihps.equivalent.internal.tape.Tape;

/** Puts one pipe's response, and its derivatives, on the tape. */
final class PipeStage {
  private final PipeResponse response;
  private final Signal inlet;
  private final Signal flow;
  private final double[] endByInlet;
  private final double[] endByFlow;
  private final Signal outlet;

  /** A {@code tolerance} of NaN leaves the derivatives out. */
  PipeStage(PipeModel model, PipeRun run, Signal inlet, Signal flow, Tape tape, double tolerance) {
    this.inlet = inlet;
    this.flow = flow;
    response = model.respond(run);
    outlet = tape.add(response.outletC().coefficients());
    endByInlet = new double[run.time().size()];
    endByFlow = new double[run.time().size()];
    if (!Double.isNaN(tolerance)) {
      PipeResponse.Sensitivity sensitivity =
          response.sensitivity().orElseGet(() -> new FiniteDifferences(model, run, response));
      link(inlet, sensitivity::toInlet, endByInlet, tolerance);
      link(flow, sensitivity::toFlow, endByFlow, tolerance);
    }
  }

  private interface Derivative {
    void write(int coefficient, double[] result);
  }

  private void link(Signal input, Derivative derivative, double[] end, double tolerance) {
    if (!input.varies()) {
      return;
    }
    Band band = new Band(end.length);
    double[] column = new double[end.length + 1];
    // Nothing moves at time zero.
    for (int j = 1; j < end.length; j++) {
      Arrays.fill(column, 0);
      derivative.write(j, column);
      band.setColumn(j, column, tolerance);
      end[j] = column[end.length];
    }
    outlet.dependsThrough(input, band);
  }

  Signal outlet() {
    return outlet;
  }

  /** A signal whose last coefficient is the pipe's mean temperature at the end. */
  Signal endMean(Tape tape) {
    int last = endByInlet.length - 1;
    return tape.add(i -> i == last ? response.endMeanC() : 0)
        .dependsThrough(inlet, lastRow(endByInlet))
        .dependsThrough(flow, lastRow(endByFlow));
  }

  private static Band lastRow(double[] row) {
    Band band = new Band(row.length);
    for (int j = 0; j < row.length; j++) {
      if (row[j] != 0) {
        band.setColumn(j, row.length - 1, row[j]);
      }
    }
    return band;
  }
}
