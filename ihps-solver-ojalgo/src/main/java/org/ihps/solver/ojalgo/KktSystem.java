package org.ihps.solver.ojalgo;

import java.util.Arrays;

/**
 * Solves [H + D, Aᵀ; A, −E] u = r for diagonal D, E ≥ 0. The factor is of a regularised matrix,
 * which exists even with dependent rows; refinement then aims at the true one.
 */
final class KktSystem {
  private static final double PRIMAL_REGULARISATION = 1e-8;
  private static final double DUAL_REGULARISATION = 1e-8;
  private static final double MIN_BOOST = 1e-4;
  private static final double MAX_BOOST = 1e8;
  private static final int MAX_REFINEMENTS = 5;

  private final Model model;
  private final int variables;
  private final KktLayout layout;
  private final Ldl factor;
  private final Panel[] panels;
  private final Rows constantEntries;

  /** Each unknown's column of the factor, if it has one. */
  private final int[] position;

  private final double[] curvature;
  private final double[] diagonal;

  /** The regularised diagonal's magnitude, with singletons folded into their rows. */
  private final double[] pivot;

  private final double[] nodeDiagonal;
  private final double[] nodeValues;
  private final double[] local;
  private final double[] residual;
  private final double[] shares;

  /** Multiplies the regularisation: raised against rounding, lowered when it slows refinement. */
  private double boost = 1;

  private double nextBoost = 1;

  KktSystem(Model model) {
    this.model = model;
    variables = model.variables();
    layout = new KktLayout(model);
    factor = new Ldl(layout.pattern, model.rows());
    panels = layout.panels();
    constantEntries = layout.constantEntries(factor);
    position = new int[model.size()];
    for (int k = 0; k < position.length; k++) {
      int node = layout.node[k];
      position[k] = node == KktLayout.NO_NODE ? node : layout.pattern.position[node];
    }
    curvature = new double[variables];
    for (int j = 0; j < variables; j++) {
      curvature[j] = model.hessian().diagonal(j);
    }
    diagonal = new double[model.size()];
    pivot = new double[model.size()];
    nodeDiagonal = new double[layout.pattern.position.length];
    nodeValues = new double[nodeDiagonal.length];
    local = new double[nodeDiagonal.length];
    residual = new double[model.size()];
    shares = new double[model.size()];
  }

  /** Factorises for D followed by E, with more regularisation if need be; false if none helps. */
  boolean factorise(double[] diagonals) {
    System.arraycopy(diagonals, 0, diagonal, 0, diagonal.length);
    for (boost = Math.max(MIN_BOOST, Math.min(MAX_BOOST, nextBoost));
        boost <= MAX_BOOST;
        boost *= 10) {
      assemble();
      if (factor.factorise(nodeDiagonal)) {
        nextBoost = Math.min(boost, Math.max(1, boost / 3));
        return true;
      }
    }
    return false;
  }

  private void assemble() {
    for (int j = 0; j < variables; j++) {
      pivot[j] = diagonal[j] + curvature[j] + boost * PRIMAL_REGULARISATION;
      if (position[j] >= 0) {
        nodeDiagonal[position[j]] = pivot[j];
      }
    }
    for (int row = 0; row < model.rows(); row++) {
      foldDiagonal(row);
    }
    factor.reset(nodeDiagonal);
    factor.add(constantEntries);
    for (int g = 0; g < panels.length; g++) {
      int[] rows = layout.groups.get(g).rows();
      for (int k = 0; k < rows.length; k++) {
        panels[g].weights[k] = 1 / pivot[variables + rows[k]];
      }
      factor.add(panels[g]);
    }
  }

  private void foldDiagonal(int row) {
    Rows folded = layout.folded;
    int k = variables + row;
    pivot[k] = diagonal[k] + boost * DUAL_REGULARISATION;
    for (int p = folded.start[row]; p < folded.start[row + 1]; p++) {
      pivot[k] += folded.value[p] * folded.value[p] / pivot[folded.column[p]];
    }
    if (position[k] >= 0) {
      nodeDiagonal[position[k]] = -pivot[k];
    }
  }

  /** Solves the regularised system. */
  void solve(double[] right, double[] solution) {
    for (int row = 0; row < model.rows(); row++) {
      solution[variables + row] = foldRight(row, right);
    }
    for (int k = 0; k < position.length; k++) {
      if (position[k] >= 0) {
        nodeValues[position[k]] = k < variables ? right[k] : solution[k];
      }
    }
    for (int g = 0; g < panels.length; g++) {
      condense(panels[g], layout.groups.get(g).rows(), solution);
    }
    factor.solve(nodeValues);
    for (int g = 0; g < panels.length; g++) {
      expand(panels[g], layout.groups.get(g).rows(), solution);
    }
    for (int k = 0; k < position.length; k++) {
      if (position[k] >= 0) {
        solution[k] = nodeValues[position[k]];
      } else if (k >= variables) {
        solution[k] /= -pivot[k];
      }
    }
    for (int row = 0; row < model.rows(); row++) {
      unfold(row, right, solution);
    }
  }

  private double foldRight(int row, double[] right) {
    Rows folded = layout.folded;
    double sum = right[variables + row];
    for (int p = folded.start[row]; p < folded.start[row + 1]; p++) {
      sum -= folded.value[p] * right[folded.column[p]] / pivot[folded.column[p]];
    }
    return sum;
  }

  private void unfold(int row, double[] right, double[] solution) {
    Rows folded = layout.folded;
    for (int p = folded.start[row]; p < folded.start[row + 1]; p++) {
      int j = folded.column[p];
      solution[j] = (right[j] - folded.value[p] * solution[variables + row]) / pivot[j];
    }
  }

  /** Moves the right-hand sides of a panel's rows onto its variables. */
  private void condense(Panel panel, int[] rows, double[] right) {
    for (int k = 0; k < rows.length; k++) {
      shares[k] = panel.weights[k] * right[variables + rows[k]];
    }
    Kernels.combine(local, 0, panel.rows.length, shares, panel.vectors, 0, rows.length);
    Kernels.drain(local, 0, panel.rows.length, panel.rows, nodeValues);
  }

  /** Takes the solved variables' share off the right-hand sides of a panel's rows. */
  private void expand(Panel panel, int[] rows, double[] right) {
    int length = panel.rows.length;
    for (int i = 0; i < length; i++) {
      local[i] = nodeValues[panel.rows[i]];
    }
    for (int k = 0; k < rows.length; k++) {
      right[variables + rows[k]] -= Kernels.dot(panel.vectors[k], local, 0, length);
    }
    Arrays.fill(local, 0, length, 0);
  }

  /**
   * Refines a solution until each equation's residual is within {@code accuracy} times its size, or
   * progress ends. Returns whether the solution fell short of that at first.
   */
  boolean refine(double[] right, double[] solution, double[] sizes, double accuracy) {
    double error = residualOf(right, solution, sizes);
    if (error <= accuracy) {
      return false;
    }
    boolean roundingDominates = regularisedError(solution, sizes) > 0.1 * error;
    double[] refined = new double[solution.length];
    for (int round = 0; round < MAX_REFINEMENTS && error > accuracy; round++) {
      solve(residual, refined);
      Kernels.add(refined, 0, refined.length, 1, solution);
      double refinedError = residualOf(right, refined, sizes);
      if (refinedError < error) {
        System.arraycopy(refined, 0, solution, 0, solution.length);
      }
      if (!(refinedError < 0.5 * error)) {
        nextBoost = roundingDominates ? boost * 10 : boost / 10;
        break;
      }
      error = refinedError;
    }
    return true;
  }

  /** The part of the current residual that regularisation does not explain. */
  private double regularisedError(double[] solution, double[] sizes) {
    double error = 0;
    for (int k = 0; k < residual.length; k++) {
      double shift = boost * (k < variables ? PRIMAL_REGULARISATION : -DUAL_REGULARISATION);
      error = Math.max(error, Math.abs(residual[k] - shift * solution[k]) / sizes[k]);
    }
    return error;
  }

  private double residualOf(double[] right, double[] solution, double[] sizes) {
    for (int j = 0; j < variables; j++) {
      residual[j] = right[j] - diagonal[j] * solution[j] - model.hessian().dot(j, solution);
    }
    for (int k = variables; k < residual.length; k++) {
      residual[k] =
          right[k] + diagonal[k] * solution[k] - model.matrix().dot(k - variables, solution);
      model.matrix().addTo(k - variables, -solution[k], residual);
    }
    double error = 0;
    for (int k = 0; k < residual.length; k++) {
      error = Math.max(error, Math.abs(residual[k]) / sizes[k]);
    }
    return error;
  }
}
