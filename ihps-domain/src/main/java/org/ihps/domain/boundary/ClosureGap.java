package org.ihps.domain.boundary;

/**
 * How far the temperatures of the heat operator's own model lie from those that its equivalent
 * implies at the same flows and boundary: the paper's η_cl, and its maximum for each kind.
 *
 * @param meanK the mean over all temperatures
 * @param sourceReturnK the largest gap at a source's inlet
 * @param loadReturnK the largest gap at a load's outlet
 * @param pipeOutletK the largest gap at a pipe's outlet
 * @param nodeK the largest gap at a node
 */
public record ClosureGap(
    double meanK, double sourceReturnK, double loadReturnK, double pipeOutletK, double nodeK) {
  /** The gap where there is no heat network. */
  public static final ClosureGap NONE = new ClosureGap(0, 0, 0, 0, 0);

  /** The largest gap of any kind. */
  public double maxK() {
    return Math.max(Math.max(sourceReturnK, loadReturnK), Math.max(pipeOutletK, nodeK));
  }

  /** The worse of two networks' gaps, figure by figure. */
  public ClosureGap worst(ClosureGap other) {
    return new ClosureGap(
        Math.max(meanK, other.meanK),
        Math.max(sourceReturnK, other.sourceReturnK),
        Math.max(loadReturnK, other.loadReturnK),
        Math.max(pipeOutletK, other.pipeOutletK),
        Math.max(nodeK, other.nodeK));
  }
}
