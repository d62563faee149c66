package org.ihps.domain.boundary;

import java.util.Arrays;
import java.util.List;

/**
 * A heat network as the power side sees it: the paper's region Ω_H with its pump function. It is
 * written in the step d = (z − centre, u), where u holds any anonymous flow directions. Without u
 * it is exact; with u it is the first-order change of the region. Nobody changes the arrays.
 *
 * @param centre the boundary vector z of the network's present operation
 * @param lower the least value of each entry of d
 * @param upper the greatest value of each entry of d
 * @param stiffnessMw how much a squared step in each entry of d strains the first-order model
 * @param rows the equalities, and the inequalities likely to bind; {@link HeatOperator#cuts} gives
 *     the rest
 * @param mwPerRowUnit the flow of heat that one unit of a row's violation is comparable to
 */
public record Equivalent(
    double[] centre,
    double[] lower,
    double[] upper,
    double[] stiffnessMw,
    List<Row> rows,
    double mwPerRowUnit) {
  /** Checks the lengths. */
  public Equivalent {
    rows = List.copyOf(rows);
    if (lower.length != upper.length
        || lower.length != stiffnessMw.length
        || lower.length < centre.length) {
      throw new IllegalArgumentException("The arrays of an equivalent differ in length");
    }
  }

  /** A step with each entry times the root of its stiffness. */
  public double[] scaled(double[] step) {
    double[] scaled = new double[step.length];
    Arrays.setAll(scaled, j -> step[j] * Math.sqrt(stiffnessMw[j]));
    return scaled;
  }

  /** The length of d. */
  public int size() {
    return lower.length;
  }
}
