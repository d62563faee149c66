package org.ihps.equivalent.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.ihps.bernstein.Bernstein;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.ihps.equivalent.internal.sweep.FiniteDifferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GalerkinPipeTest {
  private static final double MASS_KG = 720_000;
  private static final double COOLING = 2e-5;
  private static final double AMBIENT = 5;

  /** The flow is 100 + 10 t kg/s, so by hour t this much has passed. */
  private static double passedKg(double hour) {
    return 3600 * (100 * hour + 5 * hour * hour);
  }

  /** The exact solution: a wave in the mass passed, which decays in time. */
  private static double exact(double x, double hour) {
    return AMBIENT
        + (90 + 8 * Math.sin((passedKg(hour) - x * MASS_KG) / 5e5))
            * Math.exp(-COOLING * 3600 * hour);
  }

  private static PipeRun run(int refinement, int timeDegree, int spaceDegree) {
    TimeGrid time = new TimeGrid(8 * refinement, 1.0 / refinement, timeDegree);
    double[] inlet = new double[time.size()];
    for (int k = 0; k < time.intervals(); k++) {
      int interval = k;
      System.arraycopy(
          Bernstein.interpolate(timeDegree, s -> exact(0, (interval + s) * time.intervalHours())),
          0,
          inlet,
          k * timeDegree,
          timeDegree + 1);
    }
    return new PipeRun(
        MASS_KG,
        COOLING,
        spaceDegree,
        2 * refinement,
        x -> exact(x, 0),
        Trajectory.of(time, i -> 100 + 10 * time.hourOf(i)),
        new Trajectory(time, inlet),
        Trajectory.constant(time, AMBIENT));
  }

  private static double error(PipeRun run) {
    Trajectory outlet = new GalerkinPipe().respond(run).outletC();
    return IntStream.rangeClosed(0, 480)
        .mapToDouble(m -> Math.abs(outlet.at(m / 60.0) - exact(1, m / 60.0)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void underVaryingFlowItConvergesAtTheOrderOfItsDegree(int degree) {
    double coarse = error(run(4, degree, degree));
    double fine = error(run(8, degree, degree));
    assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(degree - 0.2);
  }

  @Test
  void cubicElementsOfAQuarterHourAreWithinAMillikelvin() {
    assertThat(error(run(4, 3, 3))).isLessThan(1e-3);
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "2, 4", "1, 1"})
  void sensitivitiesAgreeWithFiniteDifferences(int timeDegree, int spaceDegree) {
    PipeRun run = run(1, timeDegree, spaceDegree);
    PipeResponse response = new GalerkinPipe().respond(run);
    PipeResponse.Sensitivity exact = response.sensitivity().orElseThrow();
    PipeResponse.Sensitivity differences = new FiniteDifferences(new GalerkinPipe(), run, response);
    for (int j = 0; j < run.time().size(); j++) {
      double[][] columns = new double[4][run.time().size() + 1];
      exact.toInlet(j, columns[0]);
      differences.toInlet(j, columns[1]);
      exact.toFlow(j, columns[2]);
      differences.toFlow(j, columns[3]);
      assertThat(columns[0]).containsExactly(columns[1], within(1e-10));
      assertThat(columns[2]).containsExactly(columns[3], within(1e-7));
    }
  }
}
