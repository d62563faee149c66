package org.ihps.domain.result;

import java.util.Locale;

/** How a run ended. */
public enum Verdict {
  /** The plan is optimal, or locally so, and passed its checks. */
  SOLVED,
  /** No plan was found that meets the limits. */
  INFEASIBLE,
  /**
   * The run hit a limit or was cancelled, or the plan failed a check. There may still be a plan.
   */
  STOPPED;

  /** The name in results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
