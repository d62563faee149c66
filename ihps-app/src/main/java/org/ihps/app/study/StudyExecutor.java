package org.ihps.app.study;

import org.ihps.io.study.ScenarioOutcome;

/** The port through which a study has its scenarios solved. Jobs and tasks are serializable. */
public interface StudyExecutor {
  /** Solves on the study's own threads. */
  StudyExecutor LOCAL = job -> job::solve;

  /** Gets ready for a job. A study with nothing left to solve does not call this. */
  Workers open(StudyJob job);

  /** How many scenarios to have under way, unless the user says. */
  default int defaultThreads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Those who hold a job. */
  interface Workers extends AutoCloseable {
    /**
     * Has {@link StudyJob#solve} called somewhere, and waits. Many threads call this at once. An
     * exception fails this scenario only.
     */
    ScenarioOutcome solve(StudyTask task);

    @Override
    default void close() {}
  }
}
