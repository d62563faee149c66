package org.ihps.equivalent.internal.setpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ihps.domain.support.Parallel;
import org.ihps.simulation.parcel.SetPoints;
import org.ihps.simulation.parcel.Simulation;
import org.ihps.simulation.parcel.SteppedNetwork;

/**
 * How an operation responds to each set point, by finite differences of the coarse simulation. A
 * disturbed run branches off the undisturbed one where its set point begins to act, and ends when
 * the disturbance has died out.
 */
final class Derivatives {
  /**
   * A limit at one instant.
   *
   * @param limit its position among the running limits
   * @param window the window whose worst instant that is
   */
  record Probe(int limit, int window) {}

  private static final double TEMPERATURE_STEP_K = 0.1;

  /** In row units. */
  private static final double HEAT_STEP = 0.1;

  /**
   * A disturbance has died out when its effect on heat and content is below this share of its peak.
   */
  private static final double DIED_OUT = 1e-3;

  private final SetPointModel model;
  private final SteppedNetwork coarse;
  private final double[] x;
  private final List<Probe> probes;
  private final int intervals;
  private final int sources;

  /**
   * A probe looks at one or more steps, and takes the least that it sees. These looks are in order
   * of time.
   */
  private final RunningLimits.Limit[] lookedAt;

  private final int[] lookingProbe;

  /** By coarse step, its first look. */
  private final int[] firstLook;

  private final Simulation[] branches;
  private final double[] base;

  /** By look, what it saw in the undisturbed run. */
  private final double[] seen;

  /**
   * By set point, the change of every output: the probes, then heat, pump power and content by
   * interval.
   */
  private final double[][] columns;

  Derivatives(SetPointModel model, SteppedNetwork coarse, Evaluation at, List<Probe> probes) {
    this.model = model;
    this.coarse = coarse;
    this.probes = probes;
    x = at.x;
    intervals = model.time.intervals();
    sources = at.heatMw.length;
    int count = coarse.steps().count();
    List<List<Integer>> probesAt =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    int window = count / (intervals * model.windowsPerInterval);
    for (int p = 0; p < probes.size(); p++) {
      Probe probe = probes.get(p);
      int step =
          (int) ((long) at.tightestStep[probe.limit()][probe.window()] * count / at.stepCount);
      // A dip, such as a plug of cold water, moves with the flows, so it is followed in time.
      int reach = at.isDip(probe.limit(), probe.window()) ? window : 0;
      for (int t = Math.max(0, step - reach); t <= Math.min(count - 1, step + reach); t++) {
        probesAt.get(t).add(p);
      }
    }
    lookingProbe = probesAt.stream().flatMap(List::stream).mapToInt(p -> p).toArray();
    lookedAt = new RunningLimits.Limit[lookingProbe.length];
    Arrays.setAll(lookedAt, look -> model.limits.all.get(probes.get(lookingProbe[look]).limit()));
    firstLook = new int[count + 1];
    for (int t = 0; t < count; t++) {
      firstLook[t + 1] = firstLook[t] + probesAt.get(t).size();
    }
    SetPoints set = model.decisions.setPoints(x, coarse.steps());
    Simulation now = Simulation.start(coarse, set);
    branches = new Simulation[intervals];
    base = new double[content(intervals)];
    seen = new double[lookedAt.length];
    for (int k = 0; k < intervals; k++) {
      branches[k] = now.copy(set);
      runInterval(now, k, base, seen);
    }
    takeLeast(seen, base);
    columns = new double[x.length][];
    Parallel.forEach(
        x.length,
        () ->
            entry ->
                columns[entry] = model.decisions.isFree(entry) ? column(entry) : new double[0]);
  }

  int heat(int source, int interval) {
    return probes.size() + source * intervals + interval;
  }

  int pump(int source, int interval) {
    return heat(sources + source, interval);
  }

  int content(int interval) {
    return heat(2 * sources, interval);
  }

  /** The derivative of an output by a set point. */
  double of(int output, int entry) {
    return columns[entry].length == 0 ? 0 : columns[entry][output];
  }

  /** The change of every output under a step, in which the set points begin at {@code offset}. */
  double[] along(double[] step, int offset) {
    double[] changes = new double[base.length];
    for (int entry = 0; entry < columns.length; entry++) {
      double[] column = columns[entry];
      double move = step[offset + entry];
      for (int o = 0; o < column.length; o++) {
        changes[o] += move * column[o];
      }
    }
    return changes;
  }

  private void runInterval(Simulation now, int k, double[] outputs, double[] slacks) {
    int steps = coarse.steps().count() / intervals;
    for (int t = 0; t < steps; t++) {
      now.advance();
      for (int s = 0; s < sources; s++) {
        outputs[heat(s, k)] += now.heatMw(s) / steps;
        outputs[pump(s, k)] += now.pumpingMw(s) / steps;
      }
      for (int look = firstLook[now.step()]; look < firstLook[now.step() + 1]; look++) {
        slacks[look] = lookedAt[look].slack(now);
      }
    }
    outputs[content(k)] = now.contentMwh();
  }

  private void takeLeast(double[] slacks, double[] outputs) {
    Arrays.fill(outputs, 0, probes.size(), Double.POSITIVE_INFINITY);
    for (int look = 0; look < slacks.length; look++) {
      outputs[lookingProbe[look]] = Math.min(outputs[lookingProbe[look]], slacks[look]);
    }
  }

  private double[] column(int entry) {
    double step =
        model.decisions.isTemperature(entry) ? TEMPERATURE_STEP_K : HEAT_STEP * model.mwPerKelvin;
    double[] moved = x.clone();
    step = x[entry] + step > model.decisions.upper[entry] && x[entry] > step ? -step : step;
    moved[entry] += step;
    int first = model.decisions.firstInterval(entry);
    Simulation now = branches[first].copy(model.decisions.setPoints(moved, coarse.steps()));
    double[] outputs = base.clone();
    double[] slacks = seen.clone();
    double peak = 0;
    int calm = 0;
    for (int k = first; k < intervals && calm < 2; k++) {
      for (int s = 0; s < sources; s++) {
        outputs[heat(s, k)] = 0;
        outputs[pump(s, k)] = 0;
      }
      runInterval(now, k, outputs, slacks);
      double effect = Math.abs(outputs[content(k)] - base[content(k)]) / model.time.intervalHours();
      for (int s = 0; s < sources; s++) {
        effect += Math.abs(outputs[heat(s, k)] - base[heat(s, k)]);
      }
      peak = Math.max(peak, effect);
      calm = effect <= DIED_OUT * peak ? calm + 1 : 0;
    }
    takeLeast(slacks, outputs);
    for (int o = 0; o < outputs.length; o++) {
      double slope = (outputs[o] - base[o]) / step;
      outputs[o] = Double.isFinite(slope) ? slope : 0;
    }
    return outputs;
  }
}
