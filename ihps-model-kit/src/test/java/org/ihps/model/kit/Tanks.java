package org.ihps.model.kit;

import java.util.Arrays;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/** An honest first-order model: stirred tanks in series, by implicit Euler steps. */
final class Tanks {
  private Tanks() {}

  static PipeResponse respond(PipeRun run) {
    return respond(run, 16);
  }

  static PipeResponse respond(PipeRun run, int count) {
    double[] tanks = new double[count];
    Arrays.setAll(tanks, i -> run.startC().applyAsDouble((i + 0.5) / count));
    double[] outlet = new double[run.time().size()];
    outlet[0] = run.startC().applyAsDouble(1);
    double step = run.time().spacingHours() / 2;
    for (int s = 1; s <= 2 * (outlet.length - 1); s++) {
      double moved = 3600 * step * count * run.flowKgS().at(s * step) / run.thermalMassKg();
      double lost = 3600 * step * run.coolingPerSecond();
      double water = run.inletC().at(s * step);
      for (int i = 0; i < count; i++) {
        water =
            (tanks[i] + moved * water + lost * run.ambientC().at(s * step)) / (1 + moved + lost);
        tanks[i] = water;
      }
      outlet[(s + 1) / 2] = water;
    }
    return new PipeResponse(
        new Trajectory(run.time(), outlet), Arrays.stream(tanks).average().orElseThrow());
  }
}
