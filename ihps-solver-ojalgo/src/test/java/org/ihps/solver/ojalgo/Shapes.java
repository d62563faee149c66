package org.ihps.solver.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.SparseMatrix;

/** Seeded programs with the structure of dispatch problems, in shuffled order. */
final class Shapes {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Random random;
  private final int times;
  private final QuadraticProgram.Builder builder = QuadraticProgram.builder();

  /** A feasible value for each power variable, by unit and time. */
  private final double[][] output;

  private final int[][] power;

  private Shapes(long seed, int units, int times) {
    random = new Random(seed);
    this.times = times;
    output = new double[units][times];
    power = new int[units][times];
    for (int unit = 0; unit < units; unit++) {
      addUnit(unit);
    }
    for (int t = 0; t < times; t++) {
      double demand = 0;
      for (double[] series : output) {
        demand += series[t];
      }
      int row = builder.addRow(demand, demand);
      for (int[] series : power) {
        builder.addTerm(row, series[t], 1);
      }
    }
  }

  /** Ten units and a heat equivalent of elastic rows, dense within a causal band. */
  static QuadraticProgram equivalent(long seed, int times, int width, int rowsPerTime, int band) {
    Shapes shapes = new Shapes(seed, 10, times);
    shapes.addEquivalent(width, rowsPerTime, band);
    return shapes.shuffled();
  }

  /** Many units, and dense line limits at each time. */
  static QuadraticProgram grid(long seed, int times, int units, int lines) {
    Shapes shapes = new Shapes(seed, units, times);
    for (int line = 0; line < lines; line++) {
      shapes.addLine();
    }
    return shapes.shuffled();
  }

  /** Ten units and elastic transport equations on a tree, in intervals of three time points. */
  static QuadraticProgram mesh(long seed, int times, int nodes) {
    Shapes shapes = new Shapes(seed, 10, times);
    shapes.addMesh(nodes);
    return shapes.shuffled();
  }

  private void addUnit(int unit) {
    double capacity = random.nextDouble(50, 400);
    double price = random.nextDouble(10, 50);
    double phase = random.nextDouble();
    for (int t = 0; t < times; t++) {
      output[unit][t] = capacity * (0.6 + 0.25 * Math.sin(t / 12.0 + phase));
      power[unit][t] = builder.addVariable(0.2 * capacity, capacity);
      builder.addCost(power[unit][t], price);
      if (t > 0) {
        int row = builder.addRow(-0.04 * capacity, 0.04 * capacity);
        builder.addTerm(row, power[unit][t], 1).addTerm(row, power[unit][t - 1], -1);
      }
    }
    for (int t = 0; t + 3 < times; t += 3) {
      for (int i = 0; i < 4; i++) {
        for (int k = 0; k < 4; k++) {
          builder.addQuadratic(
              power[unit][t + i], power[unit][t + k], 1 / capacity / (1 + Math.abs(i - k)));
        }
      }
    }
  }

  private void addLine() {
    double[] factors = random.doubles(power.length, -0.5, 0.5).toArray();
    for (int t = 0; t < times; t++) {
      double flow = 0;
      for (int unit = 0; unit < power.length; unit++) {
        flow += factors[unit] * output[unit][t];
      }
      int row = builder.addRow(flow - 200, flow + 200);
      for (int unit = 0; unit < power.length; unit++) {
        builder.addTerm(row, power[unit][t], factors[unit]);
      }
    }
  }

  private void addEquivalent(int width, int rowsPerTime, int band) {
    int first = builder.variables();
    for (int k = 0; k < times * width; k++) {
      builder.addSquaredDistance(builder.addVariable(-1, 1), 0, 0.05);
    }
    double[][] responses = new double[5][];
    Arrays.setAll(responses, k -> random.doubles(band, -1, 1).toArray());
    for (int t = 0; t < times; t++) {
      for (int k = 0; k <= rowsPerTime; k++) {
        // One row in a hundred asks for too much, so that some slacks are in use.
        double limit = random.nextInt(100) == 0 ? -2 : random.nextDouble(0.05, 3);
        int row =
            k == 0 ? builder.addRow(-output[0][t], -output[0][t]) : builder.addRow(-INF, limit);
        int length = Math.min((t + 1) * width, random.nextInt(band / 3, band + 1));
        double size = k == 0 ? 20 : k % 2 * 2 - 1;
        for (int lag = 0; lag < length; lag++) {
          double response = responses[k % responses.length][lag] + 0.02 * random.nextGaussian();
          builder.addTerm(
              row,
              first + (t + 1) * width - 1 - lag,
              size * response * Math.exp(-6.0 * lag / length));
        }
        addSlack(row, -1);
        if (k == 0) {
          builder.addTerm(row, power[0][t], -1);
          addSlack(row, 1);
        }
      }
    }
  }

  private void addMesh(int nodes) {
    int[][] state = new int[nodes][times];
    for (int node = 0; node < nodes; node++) {
      int parent = node == 0 ? 0 : random.nextInt(Math.max(0, node - 4), node);
      for (int t = 0; t < times; t++) {
        state[node][t] = builder.addVariable(-5, 5);
        builder.addSquaredDistance(state[node][t], random.nextGaussian(), 0.01);
      }
      for (int t = 1; t < times; t++) {
        double value = node == 0 ? -0.02 * output[0][t] : 0.01 * random.nextGaussian();
        int row = builder.addRow(value, value);
        builder.addTerm(row, state[node][t], 1);
        int from = (t - 1) / 3 * 3;
        for (int k = from; k < Math.min(times, from + 4); k++) {
          builder.addTerm(row, state[node][k], -0.1 * random.nextDouble());
          builder.addTerm(row, state[parent][k], -0.3 * random.nextDouble());
          builder.addTerm(row, power[1][k], 1e-3 * random.nextGaussian());
        }
        builder.addTerm(row, power[0][t], node == 0 ? -0.02 : 0);
        addSlack(row, 1);
        addSlack(row, -1);
      }
    }
  }

  private void addSlack(int row, int sign) {
    int slack = builder.addVariable(0, INF);
    builder.addTerm(row, slack, sign).addCost(slack, 3e5);
  }

  private QuadraticProgram shuffled() {
    QuadraticProgram program = builder.build();
    QuadraticProgram.Builder copy = QuadraticProgram.builder().addOffset(program.offset());
    int[] renumbered = new int[program.variables()];
    for (int j : permutation(program.variables())) {
      renumbered[j] = copy.addVariable(program.lower(j), program.upper(j));
      copy.addCost(renumbered[j], program.cost(j));
    }
    SparseMatrix hessian = program.hessian();
    for (int j = 0; j < program.variables(); j++) {
      for (int p = hessian.start(j); p < hessian.start(j + 1); p++) {
        copy.addQuadratic(renumbered[j], renumbered[hessian.column(p)], hessian.value(p) / 2);
      }
    }
    SparseMatrix matrix = program.matrix();
    for (int r : permutation(program.rows())) {
      int row = copy.addRow(program.rowLower(r), program.rowUpper(r));
      for (int p = matrix.start(r); p < matrix.start(r + 1); p++) {
        copy.addTerm(row, renumbered[matrix.column(p)], matrix.value(p));
      }
    }
    return copy.build();
  }

  private List<Integer> permutation(int size) {
    List<Integer> order = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      order.add(k);
    }
    Collections.shuffle(order, random);
    return order;
  }
}
