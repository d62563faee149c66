package org.ihps.domain.central;

/** A bilinear program being written. Repeated terms add up. */
public interface Equations {
  /** Adds a free variable with a first guess, and returns its index. Indices are consecutive. */
  int variable(double guess);

  /** Narrows a variable's range. */
  void restrict(int variable, double lower, double upper);

  /** Adds an empty row and returns its index. */
  int row(double lower, double upper);

  /** Adds {@code value * variable} to a row. */
  void term(int row, int variable, double value);

  /** Adds {@code value * first * second} to a row. */
  void product(int row, int first, int second, double value);

  /**
   * Says that a squared move of a variable from its guess strains the equations by {@code
   * stiffnessMw}.
   */
  void anchor(int variable, double stiffnessMw);
}
