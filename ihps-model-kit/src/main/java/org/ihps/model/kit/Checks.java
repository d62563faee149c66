package org.ihps.model.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeResponse;

/** The assertions that the contracts share. */
final class Checks {
  /** What may differ where a property holds exactly. */
  static final double ROUNDING_K = 1e-7;

  private Checks() {}

  static <T> void registered(Class<T> port, T model, Function<T, String> name) {
    assertFalse(name.apply(model).isBlank(), "The model needs a name");
    List<String> found =
        ServiceLoader.load(port, model.getClass().getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .filter(other -> name.apply(other).equalsIgnoreCase(name.apply(model)))
            .map(other -> other.getClass().getName())
            .toList();
    assertEquals(
        List.of(model.getClass().getName()),
        found,
        "META-INF/services/" + port.getName() + " must list the model, and no other of its name");
  }

  static void close(PipeResponse exact, PipeResponse actual, double kelvin, String what) {
    assertEquals(Runs.TIME, actual.outletC().grid(), what + ": the outlet's grid");
    for (int i = 0; i < Runs.TIME.size(); i++) {
      double hour = Runs.TIME.hourOf(i);
      assertEquals(
          exact.outletC().at(hour),
          actual.outletC().at(hour),
          kelvin,
          what + ": the outlet at hour " + (float) hour);
    }
    assertEquals(exact.endMeanC(), actual.endMeanC(), kelvin, what + ": the mean at the end");
  }

  /** The response to a blend of two temperatures must be that blend of their responses. */
  static void affine(Function<Trajectory, PipeResponse> response, String what) {
    Trajectory one = Runs.swing(80, 20);
    Trajectory other = Trajectory.of(Runs.TIME, i -> 80 + 60 * Math.sin(i));
    Trajectory blend =
        Trajectory.of(Runs.TIME, i -> 0.3 * one.coefficient(i) + 0.7 * other.coefficient(i));
    double[] first = Runs.figures(response.apply(one));
    double[] second = Runs.figures(response.apply(other));
    double[] blended = Runs.figures(response.apply(blend));
    for (int i = 0; i < blended.length; i++) {
      assertEquals(
          0.3 * first[i] + 0.7 * second[i],
          blended[i],
          ROUNDING_K,
          what + " must be affine in the temperature sent in; entry " + i);
    }
  }

  /** A change of {@code input} after an interval's end must leave the outlet alone up to there. */
  static void causal(Trajectory input, Function<Trajectory, PipeResponse> response, String what) {
    Trajectory before = response.apply(input).outletC();
    for (int intervals : new int[] {0, 1, 9, Runs.TIME.intervals() - 1}) {
      int last = intervals * Runs.TIME.degree();
      Trajectory changed =
          Trajectory.of(Runs.TIME, i -> input.coefficient(i) + (i > last ? 15 : 0));
      Trajectory after = response.apply(changed).outletC();
      for (int i = 0; i <= last; i++) {
        assertEquals(
            before.coefficient(i),
            after.coefficient(i),
            ROUNDING_K,
            what + " after coefficient " + last + " must not move the outlet's coefficient " + i);
      }
    }
  }
}
