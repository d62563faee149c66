package org.ihps.io.study;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.result.DispatchResult;
import org.ihps.domain.result.Plan;

/**
 * How one scenario ended.
 *
 * @param status the verdict, or why there is none
 * @param reason why, unless it was solved
 * @param figures those of its plan; empty if it has none
 */
public record ScenarioOutcome(Status status, String reason, Map<Figure, Double> figures)
    implements Serializable {
  /** The verdicts of a solve, and the two ways of reaching none. */
  public enum Status {
    /** It has a plan that passed its checks. */
    SOLVED,
    /** It has no plan. */
    INFEASIBLE,
    /** It hit a limit, or its plan failed a check. */
    STOPPED,
    /** The case cannot be solved as the overrides leave it. */
    INVALID,
    /** Something threw, or the machine was lost. Another try may do better. */
    FAILED;

    /** The name in results. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a study keeps of a plan. */
  public enum Figure {
    /** The total cost. */
    COST("totalCost", plan -> plan.power().totalCost()),
    /** Renewable energy not used. */
    CURTAILMENT("curtailmentMwh", plan -> plan.power().curtailmentMwh()),
    /** The replay's worst breach of a band. */
    VIOLATION("maxViolationK", plan -> plan.replay().violation().kelvin()),
    /** Replayed against planned heat. */
    MISMATCH("heatMismatchPercent", plan -> plan.replay().heatMismatchPercent());

    private final String key;
    private final ToDoubleFunction<Plan> of;

    Figure(String key, ToDoubleFunction<Plan> of) {
      this.key = key;
      this.of = of;
    }

    /** The name in JSON. */
    public String key() {
      return key;
    }

    /** The name in CSV. */
    public String column() {
      return key.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the map. */
  public ScenarioOutcome {
    figures = Map.copyOf(figures);
  }

  /** The outcome of a solve. */
  public static ScenarioOutcome of(DispatchResult result) {
    Map<Figure, Double> figures = new HashMap<>();
    for (Figure figure : Figure.values()) {
      result
          .plan()
          .map(figure.of::applyAsDouble)
          .filter(Double::isFinite)
          .ifPresent(value -> figures.put(figure, value));
    }
    Status status =
        switch (result.verdict()) {
          case SOLVED -> Status.SOLVED;
          case INFEASIBLE -> Status.INFEASIBLE;
          case STOPPED -> Status.STOPPED;
        };
    return new ScenarioOutcome(status, result.reason(), figures);
  }

  /** The outcome of a scenario that ended in an error. */
  public static ScenarioOutcome of(Throwable error) {
    if (error instanceof InvalidCaseException invalid) {
      // The readers call every override a --set, but a scenario's come from its row.
      List<String> problems =
          invalid.problems().stream().map(problem -> problem.replaceFirst("^--set ", "")).toList();
      return new ScenarioOutcome(Status.INVALID, String.join(" | ", problems), Map.of());
    }
    return new ScenarioOutcome(
        Status.FAILED, error.toString().lines().findFirst().orElse(""), Map.of());
  }
}
