package org.ihps.equivalent.internal.setpoint;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ihps.domain.boundary.BoundaryModel;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.Row;
import org.ihps.domain.heat.HeatPlan;
import org.ihps.domain.result.Concession;
import org.ihps.domain.result.Replay;
import org.ihps.domain.result.Residual;
import org.ihps.domain.result.ResidualTally;
import org.ihps.domain.support.Text;
import org.ihps.equivalent.internal.network.Leap;
import org.ihps.simulation.Replays;
import org.jspecify.annotations.Nullable;

/** A network of substations as the power side moves it, from one equivalent to the next. */
public final class SetPointBoundary implements BoundaryModel {
  private static final System.Logger LOG = System.getLogger(SetPointBoundary.class.getName());

  /** The most by which the planned and the real energy of the horizon may differ, as a share. */
  private static final double ENERGY_PLAY = 0.75 * Replay.TOLERANCE_PERCENT / 100;

  /**
   * A plan's means are the set points that are replayed, so they must be those simulated, in row
   * units.
   */
  private static final double SET_POINT_PLAY = 1e-4;

  private final SetPointModel model;
  private final BoundaryRows boundary;
  private Margins margins;
  private Damping damping;
  private Resolution resolution;
  private boolean retreated;
  private OperatingState present;
  private OperatingState previous;
  private OperatingState kept;
  private Residual keptMiss;
  private @Nullable Linearisation last;

  /** It begins at the starting temperatures, or with the rest of an earlier plan. */
  public SetPointBoundary(SetPointModel model) {
    this.model = model;
    boundary = new BoundaryRows(model);
    margins = new Margins(model);
    resolution = new Resolution(model);
    damping = new Damping(model.decisions.size());
    present = start(model.decisions.initial());
    previous = present;
    kept = present;
    keptMiss = check(kept);
  }

  /** The operation of some set points, with the boundary that it really has. */
  private OperatingState start(double[] x) {
    Evaluation at = new Evaluation(model, model.fine, x);
    double[] vector =
        DoubleStream.concat(Arrays.stream(new double[model.coupling.size()]), Arrays.stream(at.x))
            .toArray();
    for (int s = 0; s < at.heatMw.length; s++) {
      for (int i = 0; i < model.time.size(); i++) {
        vector[model.coupling.column(s, Coupling.Quantity.HEAT_MW) + i] =
            at.heatMw[s][model.time.intervalOf(i)];
        vector[model.coupling.column(s, Coupling.Quantity.PUMP_MW) + i] =
            at.pumpMw[s][model.time.intervalOf(i)];
      }
    }
    return state(vector, at);
  }

  /** Makes the boundary's temperatures exactly those of the set points. */
  private OperatingState state(double[] vector, Evaluation at) {
    for (int s = 0; s < at.heatMw.length; s++) {
      for (int i = 0; i < model.time.size(); i++) {
        vector[model.coupling.column(s, Coupling.Quantity.SUPPLY_C) + i] =
            boundary.supplyC(s, i).at(vector);
      }
    }
    return new OperatingState(vector, at);
  }

  @Override
  public Coupling coupling() {
    return model.coupling;
  }

  @Override
  public Equivalent project() {
    last = new Linearisation(model, boundary, present, margins, damping, Optional.empty());
    return last.equivalent;
  }

  @Override
  public Equivalent tangent(double tolerance) {
    last =
        new Linearisation(
            model, boundary, present, margins, damping, Optional.of(resolution.ofDerivatives()));
    return last.equivalent;
  }

  private Linearisation last() {
    if (last == null) {
      throw new IllegalStateException("A step needs an equivalent first");
    }
    return last;
  }

  @Override
  public List<Row> cuts(double[] step, double tolerance) {
    return last().cuts(step, tolerance);
  }

  @Override
  public Feedback follow(double[] step) {
    margins.allowWhatIsLeft(last().sent, step);
    double[] vector = last().after(step);
    double[] x = Arrays.copyOfRange(vector, model.coupling.size(), vector.length);
    damping.note(present.at().x, x);
    previous = present;
    boolean known =
        Arrays.equals(x, present.at().x) && present.at().stepCount == model.fine.steps().count();
    present =
        state(
            vector,
            known ? present.at() : resolution.evaluate(x, at -> check(state(vector, at)).scaled()));
    Residual miss = check(present);
    resolution.note(miss.scaled());
    margins.note(miss.scaled());

    LOG.log(
        DEBUG,
        () ->
            "Network %s misses the %s by %s"
                .formatted(model.network.id(), miss.where(), Text.number(miss.scaled(), 2)));
    return new Feedback(miss.scaled(), 0);
  }

  /**
   * The most by which an operation breaks a limit or misses the heat asked for, beyond the play
   * that each has.
   */
  private Residual check(OperatingState state) {
    ResidualTally tally = new ResidualTally();
    Evaluation at = state.at();
    margins
        .breaches(boundary, state)
        .forEach(
            breach ->
                tally.note(
                    breach.amount() - breach.play(),
                    breach.name().words() + " of",
                    breach.name().owner()));
    double energyMiss = 0;
    for (int s = 0; s < at.heatMw.length; s++) {
      String id = model.network.sources().get(s).id();
      double sum = 0;
      for (int k = 0; k < model.time.intervals(); k++) {
        double heatMiss = miss(state, s, Coupling.Quantity.HEAT_MW, k, at.heatMw[s][k]);
        sum += heatMiss / model.time.intervals();
        tally.note(Math.abs(heatMiss) - margins.heatPlay(), "heat of source", id);
        tally.note(
            Math.abs(miss(state, s, Coupling.Quantity.PUMP_MW, k, at.pumpMw[s][k]))
                - margins.heatPlay(),
            "power of the pump at source",
            id);
        if (s == model.network.pressureSource()) {
          tally.note(
              Math.abs(miss(state, 0, Coupling.Quantity.SHED_MW, k, at.x[model.decisions.shed(k)]))
                  - SET_POINT_PLAY,
              "demand cut in network",
              model.network.id());
        } else {
          tally.note(
              Math.abs(
                      miss(
                          state, s, Coupling.Quantity.HEAT_MW, k, at.x[model.decisions.heat(s, k)]))
                  - SET_POINT_PLAY,
              "set point of source",
              id);
        }
      }
      energyMiss += Math.abs(sum);
    }
    double produced =
        Arrays.stream(at.heatMw).flatMapToDouble(Arrays::stream).sum()
            / model.time.intervals()
            / model.mwPerKelvin;
    tally.note(
        energyMiss - ENERGY_PLAY * Math.abs(produced), "energy of network", model.network.id());
    return tally.worst();
  }

  /** The planned less the real mean of an interval, in row units. */
  private double miss(
      OperatingState state, int source, Coupling.Quantity quantity, int interval, double realMw) {
    return (new RowTerms()
                .addMean(model.coupling.column(source, quantity), model.time, interval, 1)
                .at(state.vector())
            - realMw)
        / model.mwPerKelvin;
  }

  @Override
  public void undo() {
    present = previous;
  }

  @Override
  public void keep() {
    kept = present;
    keptMiss = check(kept);
  }

  /**
   * For a search that has found no plan among flows that reverse: goes, once, to where only the
   * source that holds the pressure runs, and the network responds smoothly.
   *
   * @return whether that is a new start
   */
  public boolean retreat() {
    if (retreated || last == null || model.network.sources().size() == 1) {
      return false;
    }
    LOG.log(DEBUG, () -> "Network %s starts again from one source".formatted(model.network.id()));
    retreated = true;
    startAgain(model.decisions.cautious());
    return true;
  }

  /** See {@link HeatOperator#leap}. The play that earlier searches came to allow is taken back. */
  public void leap(long seed) {
    margins = new Margins(model);
    startAgain(model.decisions.after(new Leap(model.time, seed), kept.at().x));
  }

  private void startAgain(double[] x) {
    resolution = new Resolution(model);
    damping = new Damping(model.decisions.size());
    present = start(x);
    previous = present;
  }

  /** See {@link HeatOperator#concentrate}. */
  public void concentrate() {
    margins.concentrate(margins.breaches(boundary, present));
  }

  /** The limits that the present operation breaks. */
  public List<Concession> concessions() {
    return margins.concessions(margins.breaches(boundary, present));
  }

  /** What gives way to measured water in the plan last kept, a sentence each. */
  public List<String> notices() {
    return Stream.concat(
            Replays.reliefNotes(model.network).stream(), margins.notices(kept.at()).stream())
        .toList();
  }

  /** The plan last kept. */
  public HeatPlan plan() {
    return SetPointPlans.of(model, kept.at().x, kept.vector());
  }

  /** The heat that it takes from the pipes. */
  public double drawnFromPipesMwh() {
    return kept.at().startContentMwh - kept.at().endContentMwh;
  }

  /** Its worst miss, relative to the size of what is involved. */
  public Residual residual() {
    return new Residual(keptMiss.scaled() / SetPointModel.TYPICAL_COOLING_K, keptMiss.where());
  }
}
