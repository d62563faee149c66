package org.ihps.equivalent.internal.tape;

/** A square matrix between two signals. */
public abstract sealed class LinearMap permits Diagonal, Band {
  LinearMap() {}

  /** Adds the matrix times {@code in} to {@code out}. */
  abstract void addProduct(double[] in, double[] out);

  /** Adds the transposed matrix times {@code out} to {@code in}. */
  abstract void addTransposedProduct(Window out, Window in);
}
