package org.ihps.domain;

import java.util.Locale;

/** How closely the model follows the real system. */
public enum Fidelity {
  /** Exact costs, limits at every instant, and pipes resolved by their residence time. */
  CHECKED,
  /** The model as published. */
  PAPER;

  /** The name on the command line and in results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
