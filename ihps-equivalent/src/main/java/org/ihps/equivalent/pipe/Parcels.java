package org.ihps.equivalent.pipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.central.Equations;
import org.ihps.domain.heat.PipeEquations;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/**
 * Which water leaves a pipe in which step. Water is labelled by the mass that had entered before
 * it, so the starting content has negative labels. Which parcels meet which step are the method's
 * integer delays; while they stay the same, each share is linear in the flows.
 */
final class Parcels implements PipeResponse.Sensitivity {
  /** Water that entered in one step, or for a negative step was there at the start. */
  private record Parcel(int step, Label from, Label to, double excessK, double seconds) {}

  /** The label {@code offsetKg} beyond all that had entered by the end of {@code step}. */
  private record Label(int step, double offsetKg) {}

  /**
   * The part of a parcel that leaves in some step, and how much of its excess it has kept by then.
   */
  private record Share(Parcel parcel, Label from, Label to, double kept) {}

  private final PipeRun run;
  private final int size;
  private final double[] stepSeconds;
  private final double[] entered;

  /**
   * The temperature of water that starts at ambient and stays; all other water differs from it by a
   * decaying excess.
   */
  private final double[] standing;

  /** By step, and last for what remains at the end. */
  private final List<List<Share>> shares = new ArrayList<>();

  private final double[] result;

  Parcels(PipeRun run) {
    this.run = run;
    size = run.time().size();
    stepSeconds = new double[size];
    entered = new double[size];
    standing = new double[size + 1];
    result = new double[size + 1];
    List<Parcel> parcels = startingParcels();
    double[] middle = new double[size + 1];
    double elapsed = 0;
    for (int i = 0; i <= size; i++) {
      double length = i < size ? 3600 * run.time().weightHours(i) : 0;
      middle[i] = elapsed + length / 2;
      elapsed += length;
      double ambient = run.ambientC().coefficient(Math.min(i, size - 1));
      standing[i] =
          i == 0
              ? ambient
              : ambient
                  + (standing[i - 1] - ambient)
                      * Math.exp(-run.coolingPerSecond() * (middle[i] - middle[i - 1]));
      if (i < size) {
        stepSeconds[i] = length;
        // Standing water still has an outlet: that of a vanishing flow.
        entered[i] =
            (i == 0 ? 0 : entered[i - 1])
                + Math.max(length * run.flowKgS().coefficient(i), 1e-7 * run.thermalMassKg());
        parcels.add(
            new Parcel(
                i,
                new Label(i - 1, 0),
                new Label(i, 0),
                run.inletC().coefficient(i) - standing[i],
                middle[i]));
      }
    }
    divide(parcels, middle);
    result[0] = run.startC().applyAsDouble(1);
  }

  private List<Parcel> startingParcels() {
    int count = 4 * run.degree() * run.elements();
    double kg = run.thermalMassKg() / count;
    List<Parcel> parcels = new ArrayList<>();
    for (int p = count; p > 0; p--) {
      parcels.add(
          new Parcel(
              -1,
              new Label(-1, -p * kg),
              new Label(-1, (1 - p) * kg),
              run.startC().applyAsDouble((p - 0.5) / count) - run.ambientC().coefficient(0),
              0));
    }
    return parcels;
  }

  private void divide(List<Parcel> parcels, double[] middle) {
    int first = 0;
    for (int i = 0; i <= size; i++) {
      Label from = new Label(i - 1, -run.thermalMassKg());
      Label to = i < size ? new Label(i, -run.thermalMassKg()) : new Label(size - 1, 0);
      while (first < parcels.size() - 1 && kg(parcels.get(first).to()) <= kg(from)) {
        first++;
      }
      List<Share> leaving = new ArrayList<>();
      double sum = 0;
      for (int p = first; p < parcels.size() && kg(parcels.get(p).from()) < kg(to); p++) {
        Parcel parcel = parcels.get(p);
        Share share =
            new Share(
                parcel,
                p == first ? from : parcel.from(),
                kg(parcel.to()) < kg(to) ? parcel.to() : to,
                Math.exp(-run.coolingPerSecond() * (middle[i] - parcel.seconds())));
        leaving.add(share);
        sum += kg(share) * share.kept() * parcel.excessK();
      }
      shares.add(leaving);
      result[i] = standing[i] + sum / leavingKg(i);
    }
  }

  private double kg(Label label) {
    return (label.step() < 0 ? 0 : entered[label.step()]) + label.offsetKg();
  }

  private double kg(Share share) {
    return kg(share.to()) - kg(share.from());
  }

  private double leavingKg(int i) {
    return shares.get(i).stream().mapToDouble(this::kg).sum();
  }

  /** The change of a share's mass per kg/s in step {@code r}. */
  private double byFlow(Share share, int r) {
    return stepSeconds[r] * ((r <= share.to().step() ? 1 : 0) - (r <= share.from().step() ? 1 : 0));
  }

  PipeResponse response() {
    return new PipeResponse(
        new Trajectory(run.time(), Arrays.copyOf(result, size)), result[size], Optional.of(this));
  }

  @Override
  public void toInlet(int coefficient, double[] change) {
    for (int i = Math.max(1, coefficient); i <= size; i++) {
      for (Share share : shares.get(i)) {
        if (share.parcel().step() == coefficient) {
          change[i] += kg(share) * share.kept() / leavingKg(i);
        }
      }
    }
  }

  @Override
  public void toFlow(int coefficient, double[] change) {
    for (int i = Math.max(1, coefficient); i <= size; i++) {
      for (Share share : shares.get(i)) {
        double more = byFlow(share, coefficient);
        if (more != 0) {
          change[i] +=
              more
                  * (standing[i] + share.kept() * share.parcel().excessK() - result[i])
                  / leavingKg(i);
        }
      }
    }
  }

  /** For each step: Σ mass of share × (its temperature on leaving − outlet temperature) = 0. */
  void addEquations(PipeEquations.Unknowns unknowns, Equations program) {
    int one = program.variable(1);
    program.restrict(one, 1, 1);
    for (int i = 1; i < size + unknowns.endMean().stream().count(); i++) {
      int row = program.row(0, 0);
      int outlet = i < size ? unknowns.outlet() + i : unknowns.endMean().getAsInt();
      double scale = 1 / leavingKg(i);
      for (Share share : shares.get(i)) {
        int step = share.parcel().step();
        double fixedC =
            standing[i] + share.kept() * (step < 0 ? share.parcel().excessK() : -standing[step]);
        int low = Math.min(share.from().step(), share.to().step());
        // The mass is a constant, at r = low, plus terms in the flows of the steps between its
        // labels.
        for (int r = low; r <= Math.max(share.from().step(), share.to().step()); r++) {
          int factor = r == low ? one : unknowns.flow() + r;
          double mass =
              scale
                  * (r == low ? share.to().offsetKg() - share.from().offsetKg() : byFlow(share, r));
          program.term(row, factor, mass * fixedC);
          program.product(row, factor, outlet, -mass);
          if (step >= 0) {
            program.product(row, factor, unknowns.inlet() + step, mass * share.kept());
          }
        }
      }
    }
  }
}
