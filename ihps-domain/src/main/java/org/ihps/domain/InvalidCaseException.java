package org.ihps.domain;

import java.util.List;

/** A case cannot be solved as written. Each problem names its place and cause, for the user. */
public final class InvalidCaseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  /** One problem. */
  public InvalidCaseException(String problem) {
    this(List.of(problem));
  }

  /** Several problems, found together. */
  public InvalidCaseException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
  }

  /** The problems, one sentence each. */
  public List<String> problems() {
    return List.of(problems);
  }
}
