package org.ihps.domain;

import java.util.Locale;

/** What the heat operator may vary. */
public enum Mode {
  /** Variable flow, variable temperature. */
  VF_VT,
  /** Constant flow, variable temperature. */
  CF_VT,
  /** Variable flow, constant source temperature. */
  VF_CT;

  /** Whether flows are decisions. */
  public boolean variesFlow() {
    return this != CF_VT;
  }

  /** Whether source temperatures are decisions. */
  public boolean variesTemperature() {
    return this != VF_CT;
  }

  /** The name on the command line and in results, such as {@code vf-vt}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
