package org.ihps.coordination.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihps.coordination.internal.power.PowerModel;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Row;
import org.ihps.solver.QuadraticProgram;

/** One equivalent inside the power side's program, its rows made elastic. */
final class Embedding {
  /** The prices, per MW, of stiffness and of slack on each kind of row. */
  record Prices(double proximal, double limit, double balance) {}

  private final QuadraticProgram.Builder program;
  private final int[] variable;

  /**
   * A variable's value less its offset is the step. Heat, pump power and shed demand are the power
   * model's own variables.
   */
  private final double[] offset;

  private final double[] proximalWeight;
  private final int firstSlack;
  private final List<Double> slackPrices = new ArrayList<>();

  /** Adds the equivalent's variables and {@code rows}. */
  Embedding(
      QuadraticProgram.Builder program,
      PowerModel power,
      Coupling coupling,
      Equivalent equivalent,
      List<Row> rows,
      Prices prices) {
    this.program = program;

    variable = new int[equivalent.size()];
    offset = new double[variable.length];
    proximalWeight = new double[variable.length];
    Arrays.fill(variable, -1);
    for (int point = 0; point < coupling.points().size(); point++) {
      String source = coupling.points().get(point).source();
      for (Map.Entry<Coupling.Quantity, Integer> shared :
          power.sharedVariables(source).entrySet()) {
        share(coupling.column(point, shared.getKey()), shared.getValue(), coupling, equivalent);
      }
    }
    for (int j = 0; j < variable.length; j++) {
      if (variable[j] < 0) {
        variable[j] = program.addVariable(equivalent.lower()[j], equivalent.upper()[j]);
        proximalWeight[j] = prices.proximal() * equivalent.stiffnessMw()[j];
        program.addQuadratic(variable[j], variable[j], proximalWeight[j]);
      }
    }
    firstSlack = program.variables();
    rows.forEach(
        row ->
            add(
                row,
                equivalent.mwPerRowUnit()
                    * (row.kind() == Row.Kind.LIMIT ? prices.limit() : prices.balance())));
  }

  private void share(int column, int firstVariable, Coupling coupling, Equivalent equivalent) {
    for (int i = 0; i < coupling.coefficients(); i++) {
      variable[column + i] = firstVariable + i;
      offset[column + i] = equivalent.centre()[column + i];
      if (Double.isFinite(equivalent.upper()[column + i])) {
        int row =
            program.addRow(
                offset[column + i] + equivalent.lower()[column + i],
                offset[column + i] + equivalent.upper()[column + i]);
        program.addTerm(row, firstVariable + i, 1);
      }
    }
  }

  private void add(Row row, double slackPrice) {
    double bound = row.bound() + row.at(offset);
    int index =
        program.addRow(row.kind() == Row.Kind.LIMIT ? Double.NEGATIVE_INFINITY : bound, bound);
    for (int p = 0; p < row.columns().length; p++) {
      program.addTerm(index, variable[row.columns()[p]], row.values()[p]);
    }
    if (row.kind() != Row.Kind.DEFINITION) {
      addSlack(index, -1, slackPrice);
    }
    if (row.kind() == Row.Kind.BALANCE) {
      addSlack(index, 1, slackPrice);
    }
  }

  private void addSlack(int row, int sign, double slackPrice) {
    slackPrices.add(slackPrice);
    int slack = program.addVariable(0, Double.POSITIVE_INFINITY);
    program.addTerm(row, slack, sign).addCost(slack, slackPrice);
  }

  double[] step(double[] values) {
    double[] step = new double[variable.length];
    Arrays.setAll(step, j -> values[variable[j]] - offset[j]);
    return step;
  }

  double proximal(double[] values) {
    return IntStream.range(0, variable.length)
        .mapToDouble(j -> proximalWeight[j] * values[variable[j]] * values[variable[j]])
        .sum();
  }

  double slackCost(double[] values) {
    return IntStream.range(0, slackPrices.size())
        .mapToDouble(s -> slackPrices.get(s) * values[firstSlack + s])
        .sum();
  }

  double largestSlack(double[] values) {
    return Arrays.stream(values, firstSlack, firstSlack + slackPrices.size()).max().orElse(0);
  }
}
