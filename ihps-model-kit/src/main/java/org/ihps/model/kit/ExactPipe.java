package org.ihps.model.kit;

import org.ihps.domain.Series;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;

/** Plug flow, solved along the paths of the water: the reference of the contracts. */
final class ExactPipe {
  private static final int STEPS = 1440;
  private static final int SLICES = 100;

  private final PipeRun run;
  private final double coolingPerHour;

  /** How many pipefuls have entered. */
  private final Series passed;

  /** The temperature of water that was at 0 °C at time zero, and has met only the ambient. */
  private final Series soakedC;

  private ExactPipe(PipeRun run) {
    this.run = run;
    coolingPerHour = 3600 * run.coolingPerSecond();
    double step = run.time().hours() / STEPS;
    double[] pipefuls = new double[STEPS + 1];
    double[] soaked = new double[STEPS + 1];
    for (int i = 0; i < STEPS; i++) {
      double middle = (i + 0.5) * step;
      double ambient = run.ambientC().at(middle);
      pipefuls[i + 1] = pipefuls[i] + 3600 * step * run.flowKgS().at(middle) / run.thermalMassKg();
      soaked[i + 1] = ambient + (soaked[i] - ambient) * Math.exp(-coolingPerHour * step);
    }
    passed = Series.sampled(step, pipefuls);
    soakedC = Series.sampled(step, soaked);
  }

  static PipeResponse respond(PipeRun run) {
    ExactPipe pipe = new ExactPipe(run);
    double sum = 0;
    for (int i = 0; i < SLICES; i++) {
      sum += pipe.temperatureC((i + 0.5) / SLICES, run.time().hours());
    }
    return new PipeResponse(Runs.curve(hour -> pipe.temperatureC(1, hour)), sum / SLICES);
  }

  private double temperatureC(double x, double hour) {
    double label = passed.at(hour) - x;
    double since = label <= 0 ? 0 : entryHour(label, hour);
    double then = label <= 0 ? run.startC().applyAsDouble(-label) : run.inletC().at(since);
    return soakedC.at(hour)
        + (then - soakedC.at(since)) * Math.exp(-coolingPerHour * (hour - since));
  }

  private double entryHour(double label, double latest) {
    double early = 0;
    double late = latest;
    while (late - early > 1e-12) {
      double middle = (early + late) / 2;
      if (passed.at(middle) < label) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return late;
  }
}
