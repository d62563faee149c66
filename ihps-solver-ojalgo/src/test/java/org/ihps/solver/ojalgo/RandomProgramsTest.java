package org.ihps.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Status;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

class RandomProgramsTest {
  @Property(tries = 300, seed = "1")
  void findsThePlantedOptimum(@ForAll long seed, @ForAll boolean quadratic) {
    assertReachesItsCost(Planted.of(seed, 40, quadratic, 0));
  }

  @Property(tries = 300, seed = "2")
  void findsItInUnitsSixDecadesApart(@ForAll long seed, @ForAll boolean quadratic) {
    assertReachesItsCost(Planted.of(seed, 30, quadratic, 3));
  }

  @Property(tries = 200, seed = "3")
  void provesAContradiction(@ForAll long seed, @ForAll boolean quadratic) {
    assertThat(status(Planted.of(seed, 30, quadratic, 0).contradicted(seed)))
        .isEqualTo(Status.INFEASIBLE);
  }

  @Property(tries = 100, seed = "4")
  void findsADescentRay(@ForAll long seed, @ForAll boolean quadratic) {
    assertThat(status(Planted.of(seed, 30, quadratic, 0).withRay(seed)))
        .isEqualTo(Status.UNBOUNDED);
  }

  @Property(tries = 100, seed = "5")
  void agreesWithTheSimplexMethod(@ForAll long seed) {
    Random random = new Random(seed);
    QuadraticProgram.Builder builder = QuadraticProgram.builder();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int j = 0; j < 8; j++) {
      int cost = random.nextInt(-9, 10);
      builder.addCost(builder.addVariable(-3, 5), cost);
      model.addVariable().lower(-3).upper(5).weight(cost);
    }
    for (int k = 0; k < 10; k++) {
      int limit = random.nextInt(10);
      int row = builder.addRow(Double.NEGATIVE_INFINITY, limit);
      Expression expression = model.addExpression().upper(limit);
      for (int j = 0; j < 8; j++) {
        int term = random.nextInt(-4, 5);
        builder.addTerm(row, j, term);
        expression.set(j, term);
      }
    }
    Optimisation.Result simplex = model.minimise();
    assertThat(simplex.getState().isOptimal()).isTrue();
    QuadraticProgram program = builder.build();
    assertThat(program.objective(Optimality.solveAndCheck(program).values()))
        .isCloseTo(simplex.getValue(), within(1e-6));
  }

  private static void assertReachesItsCost(Planted planted) {
    double cost = planted.program().objective(Optimality.solveAndCheck(planted.program()).values());
    assertThat(cost).isCloseTo(planted.cost(), within(1e-7 * (1 + Math.abs(planted.cost()))));
  }

  private static Status status(QuadraticProgram program) {
    return new OjAlgoSolver().solve(program, SolveControl.unlimited()).status();
  }
}
