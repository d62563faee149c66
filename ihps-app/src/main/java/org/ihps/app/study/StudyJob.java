package org.ihps.app.study;

import java.io.IOException;
import java.io.Serializable;
import org.ihps.app.Ihps;
import org.ihps.io.study.CasePack;
import org.ihps.io.study.ScenarioOutcome;

/** What the scenarios of a study share: the case with its tables, and how to solve it. */
public final class StudyJob implements Serializable {
  private static final long serialVersionUID = 1L;

  private final CasePack pack;
  private final SolveChoices choices;

  StudyJob(CasePack pack, SolveChoices choices) {
    this.pack = pack;
    this.choices = choices;
  }

  /** Solves a scenario on this thread. What goes wrong is an outcome, not an exception. */
  public ScenarioOutcome solve(StudyTask task) {
    try {
      return ScenarioOutcome.of(Ihps.create().solve(task.read(pack), choices.options()));
    } catch (IOException
        | RuntimeException
        | LinkageError
        | AssertionError
        | VirtualMachineError e) {
      return ScenarioOutcome.of(e);
    }
  }
}
