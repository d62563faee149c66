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
    /**
     * By equation, its terms in the inlet coefficients 1 to nt, then in the starting ones 0 to ns.
     */
    private final double[][] edgeTerms = new double[ns * nt][];

    private final double[] ambientLoad = new double[ns * nt];
    private final DenseLu factors;

    private Interval(PipeRun run, int k) {
      double[][] matrix = new double[ns * nt][];
      for (int q = 1; q <= nt; q++) {
        double[] advection = advection(run, k, q);
        double load = ambientLoad(run, k, q);
        for (int p = 1; p <= ns; p++) {
          int row = (p - 1) * nt + q - 1;
          ambientLoad[row] = load;
          matrix[row] = new double[ns * nt];
          edgeTerms[row] = new double[nt + ns + 1];
          fillEquation(p, q, advection, matrix[row], edgeTerms[row]);
        }
      }
      factors = new DenseLu(matrix);
    }

    private double[] advection(PipeRun run, int k, int q) {
      double[] advection = new double[nt + 1];
      for (int r = 0; r <= nt; r++) {
        double passed = courant * run.flowKgS().coefficient(k * nt + r);
        for (int b = 0; b <= nt; b++) {
          advection[b] += timeTriple[q][b][r] * passed;
        }
      }
      return advection;
    }

    private void fillEquation(int p, int q, double[] advection, double[] inside, double[] edges) {
      double[] mass = spaceMass[p];
      double[] slope = spaceSlope[p];
      for (int b = 0; b <= nt; b++) {
        double storage = timeSlope[q][b] + cooling * timeMass[q][b];
        for (int a = 0; a <= ns; a++) {
          double term = mass[a] * storage + slope[a] * advection[b];
          if (a > 0 && b > 0) {
            inside[(a - 1) * nt + b - 1] = term;
          } else {
            edges[b > 0 ? b - 1 : nt + a] = term;
          }
        }
      }
    }

    /** Fills in a field whose inlet edge (a = 0) and starting edge (b = 0) are set. */
    void complete(double[] field) {
      double[] rhs = ambientLoad.clone();
      for (int j = 0; j <= nt + ns; j++) {
        double given = field[j < nt ? j + 1 : (j - nt) * (nt + 1)];
        for (int row = 0; row < rhs.length; row++) {
          rhs[row] -= edgeTerms[row][j] * given;
        }
      }
      factors.solveInPlace(rhs);
      for (int a = 1; a <= ns; a++) {
        System.arraycopy(rhs, (a - 1) * nt, field, a * (nt + 1) + 1, nt);
      }
    }

    /**
     * The change of the unknowns per unit of edge coefficient {@code j}, counted as in the terms.
     */
    double[] byEdge(int j) {
      double[] rhs = new double[ns * nt];
      for (int row = 0; row < rhs.length; row++) {
        rhs[row] = -edgeTerms[row][j];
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
