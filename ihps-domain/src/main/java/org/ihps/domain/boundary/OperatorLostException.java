package org.ihps.domain.boundary;

/** A heat operator stays away, or no longer answers as the protocol demands. */
public final class OperatorLostException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** {@code cause} continues a sentence about the operator. */
  public OperatorLostException(String network, String cause) {
    super("The operator of network " + network + " " + cause);
  }
}
