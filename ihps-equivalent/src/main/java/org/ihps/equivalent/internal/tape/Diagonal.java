package org.ihps.equivalent.internal.tape;

/** A dependence coefficient by coefficient. */
final class Diagonal extends LinearMap {
  private final double[] slopes;

  Diagonal(double[] slopes) {
    this.slopes = slopes;
  }

  @Override
  void addProduct(double[] in, double[] out) {
    for (int i = 0; i < slopes.length; i++) {
      out[i] += slopes[i] * in[i];
    }
  }

  @Override
  void addTransposedProduct(Window out, Window in) {
    for (int i = out.from; i < out.to; i++) {
      in.values[i] += slopes[i] * out.values[i];
    }
    in.include(out.from, out.to);
  }
}
