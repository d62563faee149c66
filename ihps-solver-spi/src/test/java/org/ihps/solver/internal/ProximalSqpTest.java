package org.ihps.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ihps.solver.Status;
import org.junit.jupiter.api.Test;

class ProximalSqpTest {
  /**
   * Minimises |x − 1|², and gains a variable in its third round as a network that splits its groups
   * does.
   */
  private static final class Growing implements ProximalSqp.Model {
    private final double[] point = new double[2];
    private double[] step = new double[0];
    private int rounds;

    @Override
    public ProximalSqp.Step propose(double weight, double penalty, boolean settling) {
      step = new double[++rounds < 3 ? 1 : 2];
      double objective = 0;
      double proximal = 0;
      for (int j = 0; j < point.length; j++) {
        double move = j < step.length ? (1 - point[j]) / (1 + weight) : 0;
        objective += Math.pow(point[j] + move - 1, 2);
        proximal += weight * move * move;
        step[Math.min(j, step.length - 1)] += move;
      }
      return new ProximalSqp.Step(Status.OPTIMAL, objective, 0, proximal, 0, step);
    }

    @Override
    public double accept() {
      for (int j = 0; j < step.length; j++) {
        point[j] += step[j];
      }
      return 0;
    }

    @Override
    public void undo() {
      throw new AssertionError("Every step of this model lowers its merit");
    }
  }

  @Test
  void goesOnWhenTheModelGainsVariablesDuringTheDescent() {
    Growing model = new Growing();
    assertThat(new ProximalSqp(model, new ProximalSqp.Goal(50, 1e-9, 1, 1e-9, 0.1)).run())
        .isEqualTo(Status.OPTIMAL);
    assertThat(model.point).containsExactly(new double[] {1, 1}, within(1e-4));
  }
}
