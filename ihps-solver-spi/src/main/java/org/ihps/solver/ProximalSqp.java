package org.ihps.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Steers sequential quadratic programming in which every subproblem has elastic rows and a proximal
 * term.
 *
 * <p>The merit of a point is the optimal value of the subproblem there. That value prices the
 * point's violations at what it really costs to repair them, so it needs no penalty weights to
 * match the multipliers and does not refuse good steps along curved constraints. The proximal
 * weight follows the curvature met along the steps. Once the merit stops falling, a heavy proximal
 * weight turns the steps into Newton's method for feasibility.
 *
 * <p>A merit also stops falling when the weight has grown heavy, far from any optimum. So a model
 * that can be sharpened must then pass a test of stationarity, or go on until it does.
 */
public final class ProximalSqp {
  /** A nonlinear problem with a present point. */
  public interface Model {
    /**
     * Solves the subproblem at the present point.
     *
     * @param weight multiplies the model's natural proximal weight
     * @param penalty multiplies its natural price of slack
     * @param settling whether the step is to reach feasibility, and so must be exact
     */
    Step propose(double weight, double penalty, boolean settling);

    /** Takes the step last proposed, and returns the worst violation at the new point. */
    double accept();

    /** Whether it remembers its best feasible point, so that a further search can do no harm. */
    default boolean keepsBest() {
      return false;
    }

    /**
     * Asks for accurate subproblems from now on, with a natural weight that follows the curvature
     * entry by entry. A model that cannot give them, or has no derivatives that vanish at its
     * optimum, returns false.
     */
    default boolean sharpen() {
      return false;
    }

    /** Whether a descent that stalls at this merit is to be sharpened even if nearly stationary. */
    default boolean isWorthSharpening(double merit) {
      return false;
    }

    /** Whether the time left is needed to reach feasibility. */
    default boolean isLate() {
      return false;
    }

    /** Returns to the point before the last accepted step. */
    void undo();
  }

  /**
   * A subproblem's answer.
   *
   * @param status how its solve ended
   * @param objective the problem's own objective after the step
   * @param slackCost the price of the slacks used
   * @param proximal its proximal term
   * @param slack its largest slack
   * @param scaled the step, each entry times the root of its natural proximal weight
   */
  public record Step(
      Status status,
      double objective,
      double slackCost,
      double proximal,
      double slack,
      double[] scaled) {
    /** A subproblem that gave no step. */
    public static Step failed(Status status) {
      return new Step(status, Double.NaN, Double.NaN, Double.NaN, Double.NaN, new double[0]);
    }

    /** How much of the {@code last} step this one repeats; negative if it takes some back. */
    double repeats(Step last) {
      if (scaled.length != last.scaled.length) {
        // The model has changed its variables, so the two steps say nothing about the curvature.
        return 0;
      }
      double along = 0;
      double square = Double.MIN_NORMAL;
      for (int j = 0; j < scaled.length; j++) {
        along += scaled[j] * last.scaled[j];
        square += last.scaled[j] * last.scaled[j];
      }
      return along / square;
    }

    /** The value of the subproblem. */
    public double merit() {
      return objective + slackCost + proximal;
    }
  }

  /**
   * When to stop.
   *
   * @param rounds the most subproblems before settling
   * @param progress the fall of the merit per round, relative to it, that is not worth another
   * @param floor the least size of the merit that {@code progress} refers to
   * @param feasibility the violation that counts as none
   * @param leastWeight the weight below which the model promises more than it can keep
   */
  public record Goal(
      int rounds, double progress, double floor, double feasibility, double leastWeight) {}

  private static final double LOSS_WORTH_A_RETRY = 30;
  private static final int WINDOW = 2;
  private static final int SETTLING_ROUNDS = 40;

  /**
   * Settling gives up after so many rounds without repair, or thrice as many once it is this close.
   */
  private static final int STUCK_ROUNDS = 4;

  private static final double CLOSE = 0.05;

  private static final double MOST_BOOST = 64;
  private static final double MOST_PENALTY = 100;

  /** The stationarity, in units of the progress that counts, that passes at a stall. */
  private static final double NEARLY_STATIONARY = 1.25;

  /** The stationarity and the change of the merit, in those units, that end a sharpened descent. */
  private static final double STATIONARY = 0.05;

  /** A sharpened descent also ends if so many rounds together gain less than counts. */
  private static final int PATIENCE = 20;

  /** Once the model follows the curvature itself, the weight falls by this factor in a round. */
  private static final double RELIEF = 0.7;

  private final Model model;
  private final Goal goal;
  private double weight = 1;
  private double penalty = 1;
  private double violation = 1;

  /** The lowest objective, with the price of slack, that a step of this descent promised. */
  private double hoped;

  /** The objective where the last settling ended. */
  private double reached;

  private int roundsLeft;
  private boolean sharp;
  private boolean late;

  /** A run on {@code model}. */
  public ProximalSqp(Model model, Goal goal) {
    this.model = model;
    this.goal = goal;
    this.roundsLeft = goal.rounds();
  }

  /**
   * Runs to the end. {@link Status#OPTIMAL} leaves the model at a feasible point, and so does
   * {@link Status#ITERATION_LIMIT} where one is within reach.
   */
  public Status run() {
    Status status = attempts();
    return late ? Status.TIME_LIMIT : status;
  }

  private Status attempts() {
    Status status = attempt();
    if (status != Status.OPTIMAL || !model.keepsBest()) {
      return status;
    }
    // If the way back to feasibility gave up much, there is more to be had from where it ended.
    double before = Double.POSITIVE_INFINITY;
    while (status == Status.OPTIMAL
        && roundsLeft > 0
        && isFarBelow(hoped, reached)
        && isFarBelow(reached, before)) {
      before = reached;
      status = attempt();
    }
    return status == Status.TIME_LIMIT || status == Status.CANCELLED ? status : Status.OPTIMAL;
  }

  private boolean isFarBelow(double low, double high) {
    return high - low
        > LOSS_WORTH_A_RETRY * goal.progress() * Math.max(goal.floor(), Math.abs(low));
  }

  private Status attempt() {
    Status descent = descend();
    while (descent == Status.INFEASIBLE && penalty < MOST_PENALTY) {
      penalty *= MOST_PENALTY;
      descent = descend();
    }
    if (descent != Status.OPTIMAL && descent != Status.ITERATION_LIMIT) {
      return descent;
    }
    Status settled = settle();
    return settled == Status.OPTIMAL || descent == Status.ITERATION_LIMIT ? descent : settled;
  }

  /** Lowers the merit until that stalls, and stops there, feasible or not. */
  public Status descend() {
    List<Double> merits = new ArrayList<>();
    Step last = null;
    int failures = 0;
    hoped = Double.POSITIVE_INFINITY;
    while (roundsLeft-- > 0) {
      if (!merits.isEmpty() && model.isLate()) {
        late = true;
        return Status.ITERATION_LIMIT;
      }
      Step step = model.propose(weight, penalty, false);
      if (step.status() != Status.OPTIMAL) {
        if (step.status() == Status.TIME_LIMIT
            || step.status() == Status.CANCELLED
            || ++failures > 3) {
          return step.status();
        }
        if (last != null) {
          model.undo();
        }
        last = null;
        weight *= 8;
        continue;
      }
      double worthwhile = goal.progress() * Math.max(goal.floor(), Math.abs(step.objective()));
      // Slack that shrinks by less than a hundredth in a round is there to stay.
      double negligible = worthwhile + 0.01 * step.slackCost();
      // The step is the reduced gradient over the weight. This is the square of that gradient, as
      // the gain that it promises at the natural weight.
      double stationarity = step.proximal() * Math.max(1, weight);
      double change = last == null ? Double.POSITIVE_INFINITY : step.merit() - last.merit();
      if (last != null) {
        if (change > 10 * Math.max(last.proximal(), negligible)) {
          model.undo();
          last = null;
          weight *= 4;
          continue;
        }
        // The spectral (Barzilai-Borwein) estimate of the curvature along the last step.
        double spectral = Math.max(0.5, Math.min(3, 1 - step.repeats(last)));
        weight *= sharp ? RELIEF : change > 0 ? Math.max(2, spectral) : spectral;
        weight = Math.max(goal.leastWeight(), weight);
      }
      violation = model.accept();
      last = step;
      hoped = Math.min(hoped, step.objective() + step.slackCost());
      merits.add(step.merit());
      // A step that is cheap beside the slack may still have removed much of it.
      boolean ends =
          sharp
              ? Math.max(stationarity, Math.abs(change)) < STATIONARY * negligible
                  || isFlat(merits, PATIENCE, negligible)
              : (isFlat(merits, WINDOW, WINDOW * negligible) && step.proximal() < 10 * negligible)
                  || step.proximal() < 0.01 * worthwhile;
      if (!ends) {
        continue;
      }
      // Slack that is small beside the error of the linearisation proves nothing yet.
      if (step.slack() > Math.max(Math.sqrt(goal.feasibility()), violation / 2)) {
        return Status.INFEASIBLE;
      }
      boolean nearly =
          stationarity <= NEARLY_STATIONARY * negligible && !model.isWorthSharpening(step.merit());
      if (sharp || nearly || !model.sharpen()) {
        return Status.OPTIMAL;
      }
      // The merits so far rest on cruder subproblems.
      sharp = true;
      last = null;
      merits.clear();
      hoped = Double.POSITIVE_INFINITY;
    }
    return Status.ITERATION_LIMIT;
  }

  /**
   * Whether the last rounds gained nothing on the one before them. An earlier merit may have been
   * too hopeful.
   */
  private static boolean isFlat(List<Double> merits, int rounds, double negligible) {
    int before = merits.size() - rounds;
    return before > 0
        && merits.get(before - 1) - Collections.min(merits.subList(before, merits.size()))
            < negligible;
  }

  /** The smaller the violation, the less room the objective gets to pull the step along. */
  private Status settle() {
    double boost = 1;
    int stuck = 0;
    for (int round = 0;
        round < SETTLING_ROUNDS && stuck < (violation < CLOSE ? 3 : 1) * STUCK_ROUNDS;
        round++) {
      Step step =
          model.propose(
              weight * boost * Math.max(5, Math.min(1e7, (violation < 0.1 ? 100 : 10) / violation)),
              penalty,
              true);
      if (step.status() != Status.OPTIMAL) {
        return step.status();
      }
      double last = violation;
      violation = model.accept();
      reached = step.objective();
      if (violation <= goal.feasibility()) {
        return Status.OPTIMAL;
      }
      if (step.slack() > (violation > 0.9 * last ? 0.05 : 0.5) * violation) {
        // The weight has made slack cheaper than repair, or there is no repair.
        penalty = Math.min(10 * penalty, 100 * MOST_PENALTY);
        stuck = violation < 0.8 * last ? 0 : stuck + 1;
      } else {
        stuck = 0;
        boost = Math.min(MOST_BOOST, violation > 0.3 * last ? 2 * boost : boost);
      }
    }
    return Status.INFEASIBLE;
  }
}
