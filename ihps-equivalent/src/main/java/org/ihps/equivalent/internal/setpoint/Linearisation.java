package org.ihps.equivalent.internal.setpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Row;
import org.ihps.simulation.parcel.SteppedNetwork;

/**
 * The equivalent at one operation, in the step from the vector (z, x). Rows that are far from
 * binding are held back until a step breaks them.
 */
final class Linearisation {
  /**
   * A limit's row.
   *
   * @param probe the running limit that it stands for, if it is one
   * @param weight the factor on it
   * @param row the row
   */
  record Watched(Optional<Derivatives.Probe> probe, double weight, Row row) {}

  /** A running limit that has no row yet, with its place among the derivatives' outputs. */
  private record Held(Derivatives.Probe probe, int output, double slack, double weight) {

    /** By how much its row would be broken after these changes of the outputs. */
    double breach(double[] changes) {
      return -weight * (slack + (changes.length == 0 ? 0 : changes[output]));
    }
  }

  /** Rows this close to binding, in row units, are sent at once. */
  private static final double NEAR = 5;

  /**
   * Terms that move a row by less than this many row units, for each kelvin or the like, are
   * dropped.
   */
  private static final double NEGLIGIBLE = 1e-3;

  /** The most that one step moves a supply temperature. */
  private static final double LONGEST_STEP_K = 8;

  /** The most that one step moves a heat set point, as a share of the mean demand. */
  private static final double LONGEST_STEP_SHARE = 0.3;

  final Equivalent equivalent;
  final List<Watched> sent = new ArrayList<>();
  private final List<Held> held = new ArrayList<>();
  private final SetPointModel model;
  private final double[] vector;
  private final int offset;
  private final Optional<Derivatives> derivatives;

  /**
   * With no {@code coarse} network to give derivatives, the set points stay as they are, and the
   * equivalent is exact.
   */
  Linearisation(
      SetPointModel model,
      BoundaryRows boundary,
      OperatingState state,
      Margins margins,
      Damping damping,
      Optional<SteppedNetwork> coarse) {
    this.model = model;
    vector = state.vector();
    offset = model.coupling.size();
    Evaluation at = state.at();
    List<Derivatives.Probe> probes = tightest(at, margins);
    boolean free =
        coarse.isPresent() && IntStream.range(0, at.x.length).anyMatch(model.decisions::isFree);
    derivatives =
        free
            ? Optional.of(new Derivatives(model, coarse.orElseThrow(), at, probes))
            : Optional.empty();
    List<Row> rows = new ArrayList<>();
    boundary.definitions.forEach(
        terms -> rows.add(terms.row(Row.Kind.DEFINITION, -terms.at(vector), 1)));
    boundary.balances.forEach(terms -> rows.add(terms.row(Row.Kind.BALANCE, -terms.at(vector), 1)));
    for (int k = 0; k < model.time.intervals(); k++) {
      for (int s = 0; s < at.heatMw.length; s++) {
        int source = s;
        int interval = k;
        rows.add(
            meanIs(
                s, Coupling.Quantity.PUMP_MW, k, at.pumpMw[s][k], d -> d.pump(source, interval)));
        if (s == model.network.pressureSource()) {
          rows.add(
              meanIs(
                  s, Coupling.Quantity.HEAT_MW, k, at.heatMw[s][k], d -> d.heat(source, interval)));
        } else if (free) {
          keepsSetPoint(s, k, at, margins.heatPlay() / 2).ifPresent(rows::add);
        }
      }
    }
    for (BoundaryRows.LinearLimit limit : boundary.limits(at)) {
      double weight = margins.weight(limit.name());
      sent.add(
          new Watched(
              Optional.empty(),
              weight,
              limit
                  .terms()
                  .row(
                      Row.Kind.LIMIT,
                      limit.bound() - limit.terms().at(vector),
                      weight * limit.name().scale())));
    }
    model.endContentMwh.ifPresent(
        least -> {
          double weight = margins.weight(margins.endContent);
          sent.add(
              new Watched(
                  Optional.empty(),
                  weight,
                  response(d -> d.content(model.time.intervals() - 1), 1 / model.mwhPerKelvin)
                      .row(
                          Row.Kind.LIMIT,
                          (at.endContentMwh - least) / model.mwhPerKelvin,
                          weight)));
        });
    for (int p = 0; p < probes.size(); p++) {

      Derivatives.Probe probe = probes.get(p);
      double slack = margins.slack(at, probe);
      double weight = margins.weight(model.limits.all.get(probe.limit()).name());
      Held limit = new Held(probe, p, slack, weight);
      if (slack < (free ? NEAR : 0)) {
        send(limit);
      } else {
        held.add(limit);
      }
    }
    sent.forEach(watched -> rows.add(watched.row()));
    equivalent = bounded(rows, at, damping, free);
  }

  private Row send(Held limit) {
    Row row = response(d -> limit.output, 1).row(Row.Kind.LIMIT, limit.slack, limit.weight);
    sent.add(new Watched(Optional.of(limit.probe), limit.weight, row));
    return row;
  }

  /** In each window, the tightest limit of each family. */
  private List<Derivatives.Probe> tightest(Evaluation at, Margins margins) {
    List<Derivatives.Probe> probes = new ArrayList<>();
    for (int window = 0; window < model.time.intervals() * model.windowsPerInterval; window++) {
      double[] least = new double[model.limits.families()];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      Derivatives.Probe[] chosen = new Derivatives.Probe[least.length];
      for (int l = 0; l < at.slack.length; l++) {
        Derivatives.Probe probe = new Derivatives.Probe(l, window);
        int family = model.limits.all.get(l).family();
        if (margins.slack(at, probe) < least[family]) {
          least[family] = margins.slack(at, probe);
          chosen[family] = probe;
        }
      }
      Arrays.stream(chosen).filter(Objects::nonNull).forEach(probes::add);
    }
    return probes;
  }

  /** By how much a step lowers an output, times a factor. */
  private RowTerms response(ToIntFunction<Derivatives> output, double factor) {
    RowTerms terms = new RowTerms();
    derivatives.ifPresent(
        all -> {
          int row = output.applyAsInt(all);
          for (int entry = 0; entry < model.decisions.size(); entry++) {
            double slope = factor * all.of(row, entry);
            if (Math.abs(slope) * (model.decisions.isTemperature(entry) ? 1 : model.mwPerKelvin)
                > NEGLIGIBLE) {
              terms.add(offset + entry, -slope);
            }
          }
        });
    return terms;
  }

  private Row meanIs(
      int source,
      Coupling.Quantity quantity,
      int interval,
      double realMw,
      ToIntFunction<Derivatives> output) {
    int column = model.coupling.column(source, quantity);
    double missingMw = realMw - new RowTerms().addMean(column, model.time, interval, 1).at(vector);
    return response(output, 1 / model.mwPerKelvin)
        .addMean(column, model.time, interval, 1 / model.mwPerKelvin)
        .row(Row.Kind.BALANCE, missingMw / model.mwPerKelvin, 1);
  }

  /**
   * Where a source misses its set point by more than {@code play} row units, the row that brings it
   * back within that.
   */
  private Optional<Row> keepsSetPoint(int source, int interval, Evaluation at, double play) {
    int entry = model.decisions.heat(source, interval);
    double shortfall = (at.x[entry] - at.heatMw[source][interval]) / model.mwPerKelvin;
    return Math.abs(shortfall) <= play
        ? Optional.empty()
        : Optional.of(
            response(d -> d.heat(source, interval), 1 / model.mwPerKelvin)
                .add(offset + entry, 1 / model.mwPerKelvin)
                .row(
                    Row.Kind.LIMIT,
                    Math.copySign(play, shortfall) - shortfall,
                    Math.signum(shortfall)));
  }

  private Equivalent bounded(List<Row> rows, Evaluation at, Damping damping, boolean free) {
    double[] lower = new double[vector.length];
    double[] upper = new double[vector.length];
    double[] stiffness = new double[vector.length];
    double meanMw = model.mwPerKelvin * SetPointModel.TYPICAL_COOLING_K;
    // A solver takes its units from the bounds, so this is no wider than it need be.
    double mostMw =
        meanMw
            + Arrays.stream(model.decisions.demandMw).max().orElseThrow()
            + Arrays.stream(at.heatMw).flatMapToDouble(Arrays::stream).max().orElseThrow();
    for (int s = 0; s < model.network.sources().size(); s++) {
      for (Coupling.Quantity quantity : Coupling.Quantity.values()) {
        boolean moves =
            quantity == Coupling.Quantity.SHED_MW
                ? s == 0 && model.network.operation().mayShed()
                : quantity.isInMw() || quantity == Coupling.Quantity.SUPPLY_C;
        for (int j = model.coupling.column(s, quantity);
            j < model.coupling.column(s, quantity) + model.time.size() && moves;
            j++) {
          lower[j] = quantity.isInMw() ? -vector[j] : Double.NEGATIVE_INFINITY;
          upper[j] = quantity.isInMw() ? mostMw : Double.POSITIVE_INFINITY;
        }
      }
    }
    // A set point acts for a whole interval, and stiffness is counted for each coefficient.
    double coefficients = model.time.intervalHours() / model.time.spacingHours();
    for (int entry = 0; entry < model.decisions.size() && free; entry++) {
      int j = offset + entry;
      boolean temperature = model.decisions.isTemperature(entry);
      double reach = temperature ? LONGEST_STEP_K : meanMw * LONGEST_STEP_SHARE;
      lower[j] = Math.max(-reach, model.decisions.lower[entry] - vector[j]);
      upper[j] = Math.min(reach, model.decisions.upper[entry] - vector[j]);
      stiffness[j] =
          damping.factor(entry)
              * coefficients
              * (temperature ? model.mwPerKelvin / SetPointModel.TYPICAL_COOLING_K : 1 / meanMw);
    }
    return new Equivalent(
        Arrays.copyOf(vector, offset), lower, upper, stiffness, rows, model.mwPerKelvin);
  }

  /** See {@link BoundaryModel#cuts}. */
  List<Row> cuts(double[] step, double tolerance) {
    double[] changes = derivatives.map(all -> all.along(step, offset)).orElse(new double[0]);
    if (held.stream().noneMatch(limit -> limit.breach(changes) > tolerance)) {
      return List.of();
    }
    // Another solve is due anyway, so take along the rows that it may break next.
    Predicate<Held> near = limit -> limit.breach(changes) > -NEAR;
    List<Row> rows = held.stream().filter(near).map(this::send).toList();
    held.removeIf(near);
    return rows;
  }

  /** The vector (z, x) after a step. */
  double[] after(double[] step) {
    double[] next = new double[vector.length];
    Arrays.setAll(
        next,
        j ->
            vector[j]
                + (j < offset
                    ? step[j]
                    : Math.max(equivalent.lower()[j], Math.min(equivalent.upper()[j], step[j]))));
    return next;
  }
}
