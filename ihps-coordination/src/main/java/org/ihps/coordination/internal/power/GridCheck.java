package org.ihps.coordination.internal.power;

import java.util.List;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.power.Grid;

/** What is wrong with a grid whatever its dispatch. */
public final class GridCheck {
  private GridCheck() {}

  /** Why its power flow cannot be set up; empty if it can. */
  public static List<String> problems(Grid grid) {
    try {
      new DcNetwork(grid);
      return List.of();
    } catch (InvalidCaseException e) {
      return e.problems();
    }
  }
}
