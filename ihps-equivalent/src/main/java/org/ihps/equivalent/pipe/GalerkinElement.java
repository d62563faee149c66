package org.ihps.equivalent.pipe;

import org.ihps.bernstein.Bernstein;
import org.ihps.bernstein.DenseLu;
import org.ihps.domain.central.Equations;
import org.ihps.domain.heat.PipeRun;

/**
 * The equations of one pipe's elements, which are all alike within an interval. A field holds an
 * element's coefficients as {@code field[a * (nt + 1) + b]}, with a along the flow and b in time.
 */
final class GalerkinElement {
  final int ns;
  final int nt;
  private final double[][] spaceMass;
  private final double[][] spaceSlope;
  private final double[][] timeMass;
  private final double[][] timeSlope;
  private final double[][][] timeTriple;

  /** Turns kg/s into elements passed per interval. */
  private final double courant;

  /** α Δt. */
  private final double cooling;

  GalerkinElement(PipeRun run) {
    ns = run.degree();
    nt = run.time().degree();
    spaceMass = Bernstein.mass(ns);
    spaceSlope = Bernstein.derivative(ns);
    timeMass = Bernstein.mass(nt);
    timeSlope = Bernstein.derivative(nt);
    timeTriple = Bernstein.triple(nt);
    double seconds = 3600 * run.time().intervalHours();
    courant = seconds * run.elements() / run.thermalMassKg();
    cooling = seconds * run.coolingPerSecond();
  }

  private double ambientLoad(PipeRun run, int k, int q) {
    double load = 0;
    for (int r = 0; r <= nt; r++) {
      load += cooling * timeMass[q][r] * run.ambientC().coefficient(k * nt + r) / (ns + 1);
    }
    return load;
  }

  /**
   * Adds one element's equations in interval {@code k}, with the flow unknown. {@code field[a][i]}
   * are its variables.
   */
  void addRows(PipeRun run, int k, int[][] field, int flow, Equations program) {
    for (int test = 0; test < ns * nt; test++) {
      int p = test / nt + 1;
      int q = test % nt + 1;
      int row = program.row(ambientLoad(run, k, q), ambientLoad(run, k, q));
      for (int a = 0; a <= ns; a++) {
        for (int b = 0; b <= nt; b++) {
          program.term(
              row,
              field[a][k * nt + b],
              spaceMass[p][a] * (timeSlope[q][b] + cooling * timeMass[q][b]));
          for (int r = 0; r <= nt; r++) {
            program.product(
                row,
                flow + k * nt + r,
                field[a][k * nt + b],
                courant * spaceSlope[p][a] * timeTriple[q][b][r]);
          }
        }
      }
    }
  }

  /** The equations in interval {@code k}, factored. */
  Interval interval(PipeRun run, int k) {
    return new Interval(run, k);
  }

  /** One interval's equations. Unknown (a, b), for a and b from 1, has index (a − 1) nt + b − 1. */
  final class Interval {
    private final double[][] advection = new double[nt + 1][nt + 1];
    private final double[] ambientLoad = new double[ns * nt];
    private final DenseLu factors;

    private Interval(PipeRun run, int k) {
      for (int q = 1; q <= nt; q++) {
        double load = ambientLoad(run, k, q);
        for (int r = 0; r <= nt; r++) {
          double passed = courant * run.flowKgS().coefficient(k * nt + r);
          for (int b = 0; b <= nt; b++) {
            advection[q][b] += timeTriple[q][b][r] * passed;
          }
        }
        for (int p = 1; p <= ns; p++) {
          ambientLoad[(p - 1) * nt + q - 1] = load;
        }
      }
      double[][] matrix = new double[ns * nt][ns * nt];
      for (int row = 0; row < ns * nt; row++) {
        for (int column = 0; column < ns * nt; column++) {
          matrix[row][column] = entry(row, column / nt + 1, column % nt + 1);
        }
      }
      factors = new DenseLu(matrix);
    }

    private double entry(int row, int a, int b) {
      int p = row / nt + 1;
      int q = row % nt + 1;
      return spaceMass[p][a] * (timeSlope[q][b] + cooling * timeMass[q][b])
          + spaceSlope[p][a] * advection[q][b];
    }

    /** Fills in a field whose inlet edge (a = 0) and starting edge (b = 0) are set. */
    void complete(double[] field) {
      double[] rhs = ambientLoad.clone();
      for (int row = 0; row < rhs.length; row++) {
        for (int b = 0; b <= nt; b++) {
          rhs[row] -= entry(row, 0, b) * field[b];
        }
        for (int a = 1; a <= ns; a++) {
          rhs[row] -= entry(row, a, 0) * field[a * (nt + 1)];
        }
      }
      factors.solveInPlace(rhs);
      for (int row = 0; row < rhs.length; row++) {
        field[(row / nt + 1) * (nt + 1) + row % nt + 1] = rhs[row];
      }
    }

    /** The change of the unknowns per unit of the given coefficient (a, b). */
    double[] byEdge(int a, int b) {
      double[] rhs = new double[ns * nt];
      for (int row = 0; row < rhs.length; row++) {
        rhs[row] = -entry(row, a, b);
      }
      factors.solveInPlace(rhs);
      return rhs;
    }

    /** The change of a completed field's unknowns per kg/s of the flow's coefficient {@code r}. */
    double[] byFlow(double[] field, int r) {
      double[] rhs = new double[ns * nt];
      for (int p = 1; p <= ns; p++) {
        for (int b = 0; b <= nt; b++) {
          double slope = 0;
          for (int a = 0; a <= ns; a++) {
            slope += spaceSlope[p][a] * field[a * (nt + 1) + b];
          }
          for (int q = 1; q <= nt; q++) {
            rhs[(p - 1) * nt + q - 1] -= courant * timeTriple[q][b][r] * slope;
          }
        }
      }
      factors.solveInPlace(rhs);
      return rhs;
    }
  }
}
