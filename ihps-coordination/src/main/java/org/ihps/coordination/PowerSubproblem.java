package org.ihps.coordination;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ihps.bernstein.TimeGrid;
import org.ihps.coordination.internal.PowerSide;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.Row;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.IntegerProgram;
import org.ihps.solver.IntegerSolution;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Residuals;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;
import org.ihps.solver.Verified;
import org.jspecify.annotations.Nullable;

/**
 * The paper's P_E,F and P_E,O: the power model joined to the heat operators' equivalents. It is
 * solved again with more rows for as long as its solution breaks a line or a limit not yet
 * included.
 */
final class PowerSubproblem {
  /**
   * What to ask of it.
   *
   * @param withCost whether the operating cost counts, or only the slacks
   * @param weight the proximal weight, as a multiple of the natural one
   * @param penalty the price of slack on limits, as a multiple of the natural one
   * @param balancePenalty the same for slack on the heat asked for
   * @param cutTolerance by how many row units a step may break a row left out
   * @param accuracy the solver's tolerance
   */
  record Request(
      boolean withCost,
      double weight,
      double penalty,
      double balancePenalty,
      double cutTolerance,
      double accuracy) {
    static final Request FEASIBILITY = new Request(false, 0, 1, 1, 1e-7, 1e-9);

    static Request exact(double penalty) {
      return new Request(true, 0, penalty, penalty, 1e-7, 1e-9);
    }

    /** For a relaxed power model, whose slack costs one per MW. */
    static Request blame(double weight, double cutTolerance) {
      return new Request(true, weight, 1 / SLACK_HOURS, 3, cutTolerance, 1e-7);
    }
  }

  private static final System.Logger LOG = System.getLogger(PowerSubproblem.class.getName());

  /** A megawatt of slack in one coefficient costs as much as this many hours of energy. */
  private static final double SLACK_HOURS = 30;

  /** The proximal weight to start from, as a share of the price of the heat that a step moves. */
  private static final double PROXIMAL = 0.04;

  /** A relative error of 1/40 is about as grave as a kelvin. */
  private static final double ROW_UNITS_PER_SHARE = 40;

  final Stopwatch work = new Stopwatch();
  private final PowerSide power;
  private final HeatSide heat;
  private final TimeGrid time;
  private final Solver solver;
  private final SolveControl control;
  private @Nullable Solved last;
  private boolean guessedSwitchesCost;
  private boolean switchesChosen;
  private boolean onlyGridMissed;
  private OptionalDouble gap = OptionalDouble.empty();
  private OptionalDouble bound = OptionalDouble.empty();

  /** The solution that the heat operators last followed. */
  private double[] taken = new double[0];

  /** A program's answer, with the size of the power model's part of it and the other parts. */
  private record Solved(int variables, int rows, List<EquivalentRows> parts, Solution solution) {}

  PowerSubproblem(
      PowerSide power, HeatSide heat, TimeGrid time, Solver solver, SolveControl control) {
    this.power = power;
    this.heat = heat;
    this.time = time;
    this.solver = solver;
    this.control = control;
  }

  Proposal solve(List<Equivalent> equivalents, Request request) {
    int known = power.switches().variables().length;
    double[] unswitched = {Double.NEGATIVE_INFINITY};
    Proposal proposal =
        growing(
            equivalents,
            request,
            rows -> {
              Proposal next = solveOnce(equivalents, rows, request);
              if (next.exists() && power.switches().variables().length == known) {
                unswitched[0] = next.asStep().merit();
              }
              return next;
            });
    double loss =
        proposal.exists() ? proposal.asStep().merit() - unswitched[0] : Double.POSITIVE_INFINITY;
    guessedSwitchesCost |=
        power.switches().variables().length > known
            && loss
                > Math.max(1e-7, 10 * request.accuracy()) * Math.max(1, Math.abs(unswitched[0]));
    return proposal;
  }

  /**
   * Whether on/off variables were added on the way whose first guess raised the cost, so that
   * another choice may be better.
   */
  boolean guessedSwitchesCost() {
    return guessedSwitchesCost;
  }

  /** Solves with the on/off variables free, and holds them at the answer from then on. */
  IntegerSolution chooseSwitches(
      List<Equivalent> equivalents, Request request, Solver integers, SolveControl how) {
    IntegerSolution[] answer = {IntegerSolution.without(Status.FAILED, "")};
    growing(
        equivalents,
        request,
        rows -> {
          QuadraticProgram own = power.open();
          Assembled assembled = assemble(own, equivalents, rows, request);
          double[] start = new double[switchesChosen ? assembled.program().variables() : 0];
          power.switches().on().stream()
              .filter(variable -> switchesChosen)
              .forEach(variable -> start[variable] = 1);
          IntegerSolution solution =
              Verified.solveIntegers(
                  integers,
                  new IntegerProgram(assembled.program(), power.switches().variables()),
                  start,
                  how);
          if (solution.values().length == 0) {
            answer[0] =
                switchesChosen
                        && answer[0].values().length > 0
                        && solution.status() == Status.TIME_LIMIT
                    ? new IntegerSolution(
                        Status.TIME_LIMIT, answer[0].values(), answer[0].bound(), "")
                    : solution;
            return Proposal.failed(Solution.without(solution.status(), solution.message()));
          }
          answer[0] = solution;
          bound = OptionalDouble.of(solution.bound());
          switchesChosen = true;
          power.holdSwitches(solution.values());
          double objective = assembled.program().objective(solution.values());
          gap =
              OptionalDouble.of(
                  Math.max(0, objective - solution.bound()) / Math.max(1, Math.abs(objective)));
          return proposal(own, equivalents, assembled, solution.values(), new double[0]);
        });
    guessedSwitchesCost = false;
    return answer[0];
  }

  /** The objective that the last such solve proved to be the least. */
  OptionalDouble bound() {
    return bound;
  }

  /** The seconds until the time limit, which may be infinite. */
  double secondsLeft() {
    return control.secondsLeft();
  }

  /** The relative gap of the last such solve. */
  OptionalDouble gap() {
    return gap;
  }

  private Proposal growing(
      List<Equivalent> equivalents,
      Request request,
      Function<List<List<Row>>, Proposal> solveWith) {
    List<List<Row>> rows =
        equivalents.stream()
            .<List<Row>>map(equivalent -> new ArrayList<>(equivalent.rows()))
            .toList();
    while (true) {
      Proposal proposal = work.time(() -> solveWith.apply(rows));
      if (!proposal.exists()) {
        return proposal;
      }
      boolean grown = work.time(() -> power.overloads(proposal.values()));
      List<List<Row>> cuts = heat.cuts(proposal.steps(), request.cutTolerance());
      for (int n = 0; n < cuts.size(); n++) {
        grown |= rows.get(n).addAll(cuts.get(n));
      }
      if (!grown) {
        return proposal;
      }
      LOG.log(DEBUG, "The solution breaks limits that had no row yet; solving again with them");
    }
  }

  /**
   * Has the heat operators take a proposal's steps. The power side's own miss, where it is not
   * linear, counts with theirs.
   */
  Feedback follow(Proposal proposal) {
    taken = proposal.values();
    double miss =
        power.products().stream().mapToDouble(product -> product.miss(taken)).max().orElse(0);
    Feedback ofHeat = heat.follow(proposal.steps());
    onlyGridMissed =
        ofHeat.worst() <= Coordinator.FEASIBLE && ROW_UNITS_PER_SHARE * miss > Coordinator.FEASIBLE;
    return ofHeat.worst(new Feedback(Math.max(ROW_UNITS_PER_SHARE * miss, proposal.apartK()), 0));
  }

  /**
   * Whether the last steps were carried by the heat operators, but not by a unit that is not
   * linear.
   */
  boolean onlyGridMissed() {
    return onlyGridMissed;
  }

  /** The worst relative miss of the power model's own rows and bounds. */
  double gridMiss(Proposal proposal) {
    QuadraticProgram own = power.program();
    double[] values = Arrays.copyOf(proposal.values(), own.variables());
    return Residuals.of(own, new Solution(Status.OPTIMAL, values, new double[own.rows()], 0, ""))
        .primal();
  }

  /** The price of a megawatt of strain, at a multiple of the natural proximal weight. */
  double proximalPrice(double weight) {
    return weight * PROXIMAL * power.priceScale() * time.spacingHours();
  }

  /**
   * Solves a centralized program; if it has products, until the cost stops falling by {@code
   * progress}.
   */
  Solution solve(BilinearProgram program, double[] guess, double progress) {
    return work.time(
        () ->
            program.products().isEmpty()
                ? Verified.solve(solver, program.linear(), control.withTolerance(1e-10))
                : solver.solve(program, guess, control.withTolerance(progress)));
  }

  private record Assembled(
      QuadraticProgram program, List<EquivalentRows> parts, CommonSupply supply) {}

  private Assembled assemble(
      QuadraticProgram own, List<Equivalent> equivalents, List<List<Row>> rows, Request request) {
    QuadraticProgram.Builder program = request.withCost() ? own.toBuilder() : own.constraints();

    double slackPrice = request.withCost() ? SLACK_HOURS * power.priceScale() : 1;
    List<EquivalentRows> parts = new ArrayList<>();
    int networks = equivalents.size() / power.size();
    for (int n = 0; n < equivalents.size(); n++) {
      int scenario = n / networks;
      // Slack is not weighted: the limits of an unlikely scenario hold against the gain of all.
      EquivalentRows.Prices prices =
          new EquivalentRows.Prices(
              power.probability(scenario) * proximalPrice(request.weight()),
              request.penalty() * slackPrice,
              request.balancePenalty() * slackPrice);
      parts.add(
          new EquivalentRows(
              program,
              power.model(scenario),
              heat.couplings().get(n),
              equivalents.get(n),
              rows.get(n),
              prices));
    }
    CommonSupply supply = new CommonSupply();
    for (int n = networks; n < parts.size(); n++) {
      double perK = request.balancePenalty() * slackPrice * equivalents.get(n).mwPerRowUnit();
      supply.add(program, heat.couplings().get(n), parts.get(n), parts.get(n % networks), perK);
    }

    double[] present = Arrays.copyOf(taken, own.variables());
    parts.forEach(part -> part.centre(present));
    power.products().forEach(product -> product.addTangent(program, present));
    return new Assembled(program.build(), parts, supply);
  }

  private Proposal solveOnce(List<Equivalent> equivalents, List<List<Row>> rows, Request request) {
    QuadraticProgram own = power.program();
    Assembled assembled = assemble(own, equivalents, rows, request);
    List<EquivalentRows> parts = assembled.parts();
    Solution solution =
        solve(assembled.program(), parts, control.withTolerance(request.accuracy()));
    if (!solution.isOptimal()) {
      LOG.log(
          DEBUG,
          () ->
              "Solver %s ended %s: %s"
                  .formatted(solver.name(), solution.status(), solution.message()));
      last = null;
      return Proposal.failed(solution);
    }
    last = new Solved(own.variables(), own.rows(), parts, solution);
    return proposal(own, equivalents, assembled, solution.values(), solution.duals());
  }

  private static Proposal proposal(
      QuadraticProgram own,
      List<Equivalent> equivalents,
      Assembled assembled,
      double[] values,
      double[] duals) {
    List<EquivalentRows> parts = assembled.parts();
    double apartK = assembled.supply().apartK(values);
    List<double[]> steps = parts.stream().map(part -> part.step(values)).toList();
    return new Proposal(
        Status.OPTIMAL,
        "",
        values,
        Arrays.copyOf(duals, own.rows()),
        steps,
        IntStream.range(0, parts.size())
            .mapToObj(n -> equivalents.get(n).scaled(steps.get(n)))
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        own.objective(values),
        parts.stream().mapToDouble(part -> part.slackCost(values)).sum()
            + assembled.supply().slackCost(values),
        parts.stream().mapToDouble(part -> part.proximal(values)).sum(),
        parts.stream().mapToDouble(part -> part.largestSlack(values)).reduce(apartK, Math::max),
        apartK);
  }

  /** Starts from the last answer, if there is one. */
  private Solution solve(QuadraticProgram program, List<EquivalentRows> parts, SolveControl how) {
    if (last == null) {
      return Verified.solve(solver, program, how);
    }
    double[] values = new double[program.variables()];
    double[] duals = new double[program.rows()];
    System.arraycopy(last.solution().values(), 0, values, 0, last.variables());
    System.arraycopy(last.solution().duals(), 0, duals, 0, last.rows());
    for (int n = 0; n < parts.size(); n++) {
      parts.get(n).guess(last.parts().get(n), last.solution(), values, duals);
    }
    return Verified.solveFrom(solver, program, values, duals, how);
  }
}
