package org.ihps.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ihps.domain.InvalidCaseException;

/** The problems and assumptions of one reading, each kept once, in the order found. */
final class Findings {
  private static final String MORE = " more problems";

  private final Set<String> problems = new LinkedHashSet<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private final FileFinder files;
  private int failures;

  Findings() {
    this(CaseReader::beside);
  }

  Findings(FileFinder files) {
    this.files = files;
  }

  /** Where this reading finds the files that the case names. */
  FileFinder files() {
    return files;
  }

  static String sentence(String statement, String key) {
    return statement + " (override: " + key + ").";
  }

  void problem(Place place, String cause) {
    failures++;
    problems.add(place.label() + ": " + cause);
  }

  /** Reports a value of the wrong kind, unless it is reported already. */
  void expected(Value value, String name, String wanted) {
    if (value instanceof Value.Broken) {
      failAgain();
    } else if (value instanceof Value.Refused refused) {
      problem(refused.place(), refused.cause());
    } else {
      problem(value.place(), name + " is " + value.shown() + "; give " + wanted);
    }
  }

  /** Counts a failure whose cause is reported already. */
  void failAgain() {
    failures++;
  }

  /** A count that rises with every failure, so that a caller can tell whether a step had one. */
  int failures() {
    return failures;
  }

  void assume(String statement, String key) {
    note(sentence(statement, key));
  }

  void note(String sentence) {
    if (!sentence.isEmpty()) {
      assumptions.add(sentence);
    }
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  /** Keeps the problems of a step that could not go on. */
  void add(InvalidCaseException refusal) {
    failures++;
    // A refusal may be this reading's own, whose count of further problems is not one more.
    refusal.problems().stream().filter(line -> !line.endsWith(MORE)).forEach(problems::add);
  }

  InvalidCaseException refusal() {
    List<String> shown = new ArrayList<>(problems.stream().limit(Limits.PROBLEMS).toList());
    if (problems.size() > shown.size()) {
      shown.add("There are " + (problems.size() - shown.size()) + MORE);
    }
    return new InvalidCaseException(shown);
  }
}
