package org.ihps.model.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.junit.jupiter.api.Test;

/** The tests of a {@link PipeModel}. Extend it and return the model. */
public abstract class PipeModelContract extends TransportContract {
  /** For subclasses. */
  protected PipeModelContract() {}

  /** The model under test. */
  protected abstract PipeModel model();

  @Override
  final PipeResponse respond(PipeRun run) {
    return model().respond(run);
  }

  /** IHPS finds the model by its name. */
  @Test
  public void isRegistered() {
    Checks.registered(PipeModel.class, model(), PipeModel::name);
  }

  /**
   * The derivatives that IHPS will use agree with central differences, to 0.1% of a column's
   * largest entry. They are the model's own or, if it gives none, forward differences with a tiny
   * step.
   */
  @Test
  public void hasTrueSensitivities() {
    PipeRun run = Runs.lively();
    Optional<PipeResponse.Sensitivity> given = respond(run).sensitivity();
    for (int j : new int[] {1, 2, 3, 31, 48, Runs.TIME.size() - 2, Runs.TIME.size() - 1}) {
      Function<Double, PipeRun> byInlet =
          step -> run.with(run.flowKgS(), Runs.moved(run.inletC(), j, step));
      Function<Double, PipeRun> byFlow =
          step -> run.with(Runs.moved(run.flowKgS(), j, step), run.inletC());
      double[] toInlet = new double[Runs.TIME.size() + 1];
      double[] toFlow = new double[Runs.TIME.size() + 1];
      if (given.isPresent()) {
        given.get().toInlet(j, toInlet);
        given.get().toFlow(j, toFlow);
      } else {
        toInlet = slopes(byInlet, 0, 64);
        toFlow = slopes(byFlow, 0, 1e-6 * Runs.FLOW_KG_S);
      }
      agree(slopes(byInlet, -1, 1), toInlet, "inlet coefficient " + j);
      agree(slopes(byFlow, -0.01, 0.01), toFlow, "flow coefficient " + j);
    }
  }

  private double[] slopes(Function<Double, PipeRun> moved, double from, double to) {
    double[] low = Runs.figures(respond(moved.apply(from)));
    double[] high = Runs.figures(respond(moved.apply(to)));
    return IntStream.range(0, low.length)
        .mapToDouble(i -> (high[i] - low[i]) / (to - from))
        .toArray();
  }

  private static void agree(double[] expected, double[] actual, String input) {
    double tolerance = 1e-8 + 1e-3 * Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i], actual[i], tolerance, "The derivative of entry " + i + " by " + input);
    }
  }
}
