package org.ihps.coordination;

import static java.lang.System.Logger.Level.DEBUG;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.ihps.domain.Activity;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.result.Verdict;
import org.ihps.domain.support.Text;
import org.ihps.solver.IntegerSolution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;

/**
 * Chooses what runs, and in which direction a battery works. An integer program on the heat
 * operators' equivalents picks a pattern; a method then finds the best plan with that pattern held,
 * which also gives prices. That is repeated from the new operation until a pattern comes a second
 * time, or a plan costs just what its integer program foretold.
 */
final class SwitchSearch {
  private static final System.Logger LOG = System.getLogger(SwitchSearch.class.getName());
  private static final int MOST_PATTERNS = 8;

  /**
   * The share of the time left that an integer program may take. The rest turns its pattern into a
   * plan.
   */
  private static final double TIME_SHARE = 0.7;

  /**
   * Slack must be dearer than any start, and rows that a step breaks by less than a kelvin decide
   * no pattern.
   */
  private static final PowerSubproblem.Request REQUEST =
      new PowerSubproblem.Request(true, 0, 100, 100, 1, 0);

  private final Coordinator run;
  private final Supplier<Solver> solver;
  private final SolveControl control;

  SwitchSearch(Coordinator run, Supplier<Solver> solver, SolveControl control) {
    this.run = run;
    this.solver = solver;
    this.control = control;
  }

  /** The outcome of {@code method}, over all patterns tried. */
  Outcome run(Supplier<List<Equivalent>> equivalents, Supplier<Outcome> method) {
    Set<List<Integer>> tried = new HashSet<>();
    Outcome outcome = null;
    if (run.power.switches().variables().length == 0) {
      outcome = method.get();
      if (!run.subproblem.guessedSwitchesCost() || control.stop().isPresent()) {
        return outcome;
      }
      if (!hasSolver()) {
        return outcome;
      }
      tried.add(run.power.switches().on());
    }
    boolean solved = outcome != null && outcome.verdict() == Verdict.SOLVED;
    while (tried.size() < MOST_PATTERNS) {
      SolveControl share =
          Double.isFinite(control.secondsLeft())
              ? control.withTimeLimit(
                  Duration.ofNanos((long) (1e9 * TIME_SHARE * control.secondsLeft())))
              : control;
      run.options.activity().accept(Activity.INTEGERS);
      List<Equivalent> present = equivalents.get();
      IntegerSolution choice =
          run.subproblem.chooseSwitches(
              present, REQUEST, solver.get(), share.withTolerance(run.settings.costTolerance()));
      LOG.log(
          DEBUG,
          () ->
              "The choice of what runs ended %s, with a bound of %s"
                  .formatted(choice.status(), Text.number(choice.bound(), 9)));
      boolean isNew = choice.values().length > 0 && tried.add(run.power.switches().on());
      if (isNew) {
        run.options.activity().accept(Activity.ROUNDS);
        outcome = method.get();
        solved |= outcome.verdict() == Verdict.SOLVED;
      }
      if (solved && (choice.status() == Status.FAILED || choice.status() == Status.INFEASIBLE)) {
        // The plan in hand has passed all its limits, so only the search for a better one has
        // failed.
        break;
      }
      if (choice.status() != Status.OPTIMAL || outcome == null) {
        return run.end(choice.status(), choice.message());
      }
      if (control.stop().isPresent()) {
        return run.end(control.stop().orElse(Status.CANCELLED), "");
      }
      // Where the equivalents are exact, the integer program is the whole problem.
      if (!isNew
          || (solved && Math.abs(run.best.above(choice.bound())) <= 1)
          || ((solved || present.isEmpty())
              && !run.isFirstOrder(present)
              && !run.subproblem.guessedSwitchesCost())) {
        break;
      }
    }
    return solved ? run.end(Status.OPTIMAL, "") : Objects.requireNonNull(outcome);
  }

  /** With no solver for integers, the batteries keep their guessed directions. */
  private boolean hasSolver() {
    try {
      solver.get();
      return true;
    } catch (InvalidCaseException e) {
      LOG.log(DEBUG, e::getMessage);
      return false;
    }
  }
}
