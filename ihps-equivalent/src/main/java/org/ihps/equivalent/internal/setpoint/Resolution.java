package org.ihps.equivalent.internal.setpoint;

import java.util.function.ToDoubleFunction;
import org.ihps.domain.Range;
import org.ihps.simulation.parcel.SteppedNetwork;

/**
 * Chooses the steps of each simulation. Only the replay's steps make a plan, but longer ones serve
 * for derivatives, and for values that miss by much more than those steps' own error.
 */
final class Resolution {

  /** The derivatives take this many steps in a window: about five minutes each. */
  private static final int COARSE_STEPS = 2;

  /** And this many, once so many operations in a row have missed that sharp fronts must matter. */
  private static final int FINER_STEPS = 10;

  private static final int PATIENCE = 25;

  /** The finer steps are trusted with a miss of so many times their last error. */
  private static final double CAUTION = 4;

  /** That miss, in row units, is kept within these limits. It starts at the upper one. */
  private static final Range FAR = new Range(0.02, 1);

  /** After this many misses in a row that error may be what is in the way. */
  private static final int ROUGH_MISSES = 10;

  private final SetPointModel model;
  private final SteppedNetwork finer;
  private SteppedNetwork coarse;
  private double far = FAR.max();
  private boolean errorIsKnown;
  private double lastMiss;
  private int missesInARow;

  Resolution(SetPointModel model) {
    this.model = model;
    coarse = model.coarse(COARSE_STEPS);
    finer = model.coarse(FINER_STEPS);
  }

  SteppedNetwork ofDerivatives() {
    return coarse;
  }

  /** The operation of {@code x}, in steps that suit its {@code miss}. */
  Evaluation evaluate(double[] x, ToDoubleFunction<Evaluation> miss) {
    if ((errorIsKnown && lastMiss <= 2 * far) || missesInARow >= ROUGH_MISSES) {
      return new Evaluation(model, model.fine, x);
    }
    Evaluation rough = new Evaluation(model, finer, x);
    if (miss.applyAsDouble(rough) > far) {
      return rough;
    }
    Evaluation fine = new Evaluation(model, model.fine, x);
    far = FAR.clamp(CAUTION * fine.differenceFrom(rough, model));
    errorIsKnown = true;
    return fine;
  }

  /** Hears by how much an operation missed. */
  void note(double miss) {
    lastMiss = miss;
    missesInARow = miss > 0 ? missesInARow + 1 : 0;
    if (missesInARow == PATIENCE) {
      coarse = finer;
    }
  }
}
