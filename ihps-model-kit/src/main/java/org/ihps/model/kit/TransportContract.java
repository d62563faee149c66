package org.ihps.model.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.junit.jupiter.api.Test;

/**
 * What any heat model must make of a single pipe. The thresholds admit the smearing of a
 * first-order scheme with 16 cells, but not a wrong delay, loss or balance. Plugins extend {@link
 * PipeModelContract} or {@link NetworkThermalModelContract}.
 */
public abstract class TransportContract {
  TransportContract() {}

  abstract PipeResponse respond(PipeRun run);

  /** Smearing spreads a front but does not move its centre, so the delay is held to 3%. */
  @Test
  public void delaysByMassOverFlow() {
    for (double share : new double[] {1, 2}) {
      PipeRun run = Runs.lossless(Runs.constant(share * Runs.FLOW_KG_S), Runs.rise(80, 20));
      double hours = (run.inletC().integral() - respond(run).outletC().integral()) / 20;
      double exact = Runs.TRANSIT_HOURS / share;
      assertEquals(exact, hours, 0.03 * exact, "The mean delay of a front, in hours");
    }
  }

  /** The excess over the ambient falls as exp(−α × transit time), to 3% of the drop. */
  @Test
  public void coolsExponentiallyWhenSteady() {
    double decay = Runs.COOLING_PER_SECOND * Runs.TRANSIT_HOURS * 3600;
    double drop = -80 * Math.expm1(-decay);
    PipeResponse response =
        respond(
            Runs.pipe(
                Runs.COOLING_PER_SECOND,
                x -> 10 + 80 * Math.exp(-decay * x),
                Runs.constant(Runs.FLOW_KG_S),
                Runs.constant(90),
                Runs.constant(10)));
    assertEquals(
        90 - drop, response.outletC().at(Runs.TIME.hours()), 0.03 * drop, "The steady outlet");
    // A cell of a first-order scheme is as cold as its outlet, which lowers the mean by half a
    // cell.
    assertEquals(10 + drop / decay, response.endMeanC(), 0.05 * drop, "The steady mean");
  }

  /** What enters and does not leave is in the pipe at the end, to 3%, while the flow varies. */
  @Test
  public void conservesEnergy() {
    PipeRun run = Runs.lossless(Runs.varyingFlow(), Runs.curve(hour -> 80 + 2 * hour));
    PipeResponse response = respond(run);
    double keptK =
        Runs.curve(
                    hour ->
                        run.flowKgS().at(hour)
                            * (run.inletC().at(hour) - response.outletC().at(hour)))
                .integral()
            * 3600
            / run.thermalMassKg();
    assertEquals(
        keptK,
        response.endMeanC() - 80,
        0.03 * Math.abs(keptK),
        "The heat kept, as a rise of the mean temperature");
  }

  /** With varying flow, inlet and ambient, the error stays within a tenth of the inlet's swing. */
  @Test
  public void followsPlugFlow() {
    Checks.close(ExactPipe.respond(Runs.lively()), respond(Runs.lively()), 2, "Plug flow");
  }

  /** Closure: only an affine model has an exact equivalent at fixed flows. */
  @Test
  public void isAffineInTheInlet() {
    PipeRun run = Runs.lively();
    Checks.affine(inlet -> respond(run.with(run.flowKgS(), inlet)), "The response");
  }

  /** No interval depends on the inputs of a later one. */
  @Test
  public void isCausalByInterval() {
    PipeRun run = Runs.lively();
    Checks.causal(run.inletC(), inlet -> respond(run.with(run.flowKgS(), inlet)), "The inlet");
    Checks.causal(run.flowKgS(), flow -> respond(run.with(flow, run.inletC())), "The flow");
  }

  /** The outlet at time zero is the end of the starting profile. */
  @Test
  public void startsFromTheGivenProfile() {
    PipeRun run = Runs.lively();
    assertEquals(
        run.startC().applyAsDouble(1),
        respond(run).outletC().at(0),
        Checks.ROUNDING_K,
        "The outlet at time zero");
  }

  /** Standing water cools where it is, to 3% of its drop. */
  @Test
  public void coolsInPlaceAtZeroFlow() {
    Trajectory exact =
        Runs.curve(hour -> 10 + 70 * Math.exp(-3600 * Runs.COOLING_PER_SECOND * hour));
    double end = exact.at(Runs.TIME.hours());
    PipeRun run =
        Runs.pipe(
            Runs.COOLING_PER_SECOND,
            x -> 80,
            Runs.constant(0),
            Runs.constant(80),
            Runs.constant(10));
    Checks.close(new PipeResponse(exact, end), respond(run), 0.03 * (80 - end), "Zero flow");
  }
}
