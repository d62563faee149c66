package org.ihps.coordination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihps.domain.AndersonSettings;
import org.ihps.domain.boundary.Accelerator;

/** The paper's safeguarded Anderson prediction (section IV-B). */
public final class Anderson implements Accelerator {
  /** Made by {@link java.util.ServiceLoader}. */
  public Anderson() {}

  @Override
  public String name() {
    return "anderson";
  }

  @Override
  public Predictor start(AndersonSettings settings) {
    return new Memory(settings);
  }

  private static final class Memory implements Predictor {
    private final AndersonSettings settings;
    private final List<double[]> updates = new ArrayList<>();
    private final List<double[]> residuals = new ArrayList<>();

    Memory(AndersonSettings settings) {
      this.settings = settings;
    }

    @Override
    public double[] next(double[] input, double[] update) {
      double[] residual = new double[input.length];
      Arrays.setAll(residual, j -> update[j] - input[j]);
      updates.add(update.clone());
      residuals.add(residual);
      if (updates.size() > settings.depth() + 1) {
        updates.remove(0);
        residuals.remove(0);
      }
      double[] weights =
          AndersonWeights.of(residuals, settings.regularisation(), settings.weightBound());
      double[] move = new double[input.length];
      double longest = 0;
      for (int j = 0; j < move.length; j++) {
        for (int i = 0; i < weights.length; i++) {
          move[j] += weights[i] * (updates.get(i)[j] - update[j]);
        }
        longest = Math.max(longest, Math.abs(move[j]));
      }
      double share = Math.min(1, settings.displacementLimit() / longest);
      Arrays.setAll(move, j -> update[j] + share * move[j]);
      return move;
    }
  }
}
