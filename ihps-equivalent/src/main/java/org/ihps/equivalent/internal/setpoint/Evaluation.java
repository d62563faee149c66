package org.ihps.equivalent.internal.setpoint;

import java.util.Arrays;
import org.ihps.simulation.parcel.Simulation;
import org.ihps.simulation.parcel.SteppedNetwork;
import org.ihps.simulation.parcel.TimeSteps;

/** What the network really does under one vector of set points. */
final class Evaluation {
  /** Slacks this close, in row units, count as level. */
  private static final double LEVEL = 0.02;

  final double[] x;

  /** By source and interval, the mean. */
  final double[][] heatMw;

  final double[][] pumpMw;

  /** By source and interval, how far the line that best fits the heat rises across it. */
  final double[][] heatRiseMw;

  final double startContentMwh;
  final double endContentMwh;
  final int stepCount;

  /** By limit and window, the least slack in row units, and the step that has it. */
  final double[][] slack;

  final int[][] tightestStep;

  /**
   * On {@code stepped}, which is the model's fine network unless the values need only guide a step.
   */
  Evaluation(SetPointModel model, SteppedNetwork stepped, double[] x) {
    this.x = x;
    TimeSteps steps = stepped.steps();
    stepCount = steps.count();
    int intervals = model.time.intervals();
    int perInterval = steps.count() / intervals;
    heatMw = new double[model.network.sources().size()][intervals];
    pumpMw = new double[heatMw.length][intervals];
    heatRiseMw = new double[heatMw.length][intervals];
    RunningLimits.Limit[] limits = model.limits.all.toArray(RunningLimits.Limit[]::new);
    slack = new double[limits.length][intervals * model.windowsPerInterval];
    tightestStep = new int[limits.length][intervals * model.windowsPerInterval];
    for (double[] windows : slack) {
      Arrays.fill(windows, Double.POSITIVE_INFINITY);
    }
    Simulation now = Simulation.start(stepped, model.decisions.setPoints(x, steps));
    startContentMwh = now.contentMwh();
    for (int t = 0; t < steps.count(); t++) {
      now.advance();
      int k = t / perInterval;
      int window = t * model.windowsPerInterval / perInterval;
      for (int s = 0; s < heatMw.length; s++) {
        heatMw[s][k] += now.heatMw(s) / perInterval;
        pumpMw[s][k] += now.pumpingMw(s) / perInterval;
        heatRiseMw[s][k] +=
            12 * ((t % perInterval + 0.5) / perInterval - 0.5) * now.heatMw(s) / perInterval;
      }
      for (int l = 0; l < limits.length; l++) {
        double value = limits[l].slack(now);
        if (value < slack[l][window]) {
          slack[l][window] = value;
          tightestStep[l][window] = t;
        }
      }
    }
    endContentMwh = now.contentMwh();
  }

  /**
   * Whether a limit's slack falls to a window and rises after it, or at least one of the two where
   * the other side is level.
   */
  boolean isDip(int limit, int window) {
    double[] own = slack[limit];
    if (window == 0 || window == own.length - 1) {
      return false;
    }
    return Math.min(own[window - 1], own[window + 1]) > own[window] - LEVEL
        && Math.max(own[window - 1], own[window + 1]) > own[window] + LEVEL;
  }

  /**
   * The most by which another simulation of these set points differs in heat or breaches, in row
   * units.
   */
  double differenceFrom(Evaluation other, SetPointModel model) {
    double most =
        model.endContentMwh.isPresent()
            ? Math.abs(endContentMwh - other.endContentMwh) / model.mwhPerKelvin
            : 0;
    for (int s = 0; s < heatMw.length; s++) {
      for (int k = 0; k < heatMw[s].length; k++) {
        most = Math.max(most, Math.abs(heatMw[s][k] - other.heatMw[s][k]) / model.mwPerKelvin);
      }
    }
    for (int l = 0; l < slack.length; l++) {
      for (int window = 0; window < slack[l].length; window++) {
        most =
            Math.max(
                most,
                Math.abs(Math.min(0, slack[l][window]) - Math.min(0, other.slack[l][window])));
      }
    }
    return most;
  }
}
