package org.ihps.coordination.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatOperator;
import org.ihps.domain.boundary.Row;

/** All heat operators, addressed together. Answers come in the operators' order. */
final class HeatSide {
  final Stopwatch work = new Stopwatch();
  final Stopwatch prediction = new Stopwatch();
  private final List<? extends HeatOperator> operators;
  private final List<Coupling> couplings;

  HeatSide(List<? extends HeatOperator> operators) {
    this.operators = operators;
    couplings = operators.stream().map(HeatOperator::coupling).toList();
  }

  List<Coupling> couplings() {
    return couplings;
  }

  private <T> List<T> ask(IntFunction<T> question) {
    return work.time(() -> IntStream.range(0, operators.size()).mapToObj(question).toList());
  }

  List<Equivalent> project() {
    return ask(n -> operators.get(n).project());
  }

  List<Equivalent> tangent(double tolerance) {
    return ask(n -> operators.get(n).tangent(tolerance));
  }

  List<List<Row>> cuts(List<double[]> steps, double tolerance) {
    return ask(n -> operators.get(n).cuts(steps.get(n), tolerance));
  }

  Feedback follow(List<double[]> steps) {
    return ask(n -> operators.get(n).follow(steps.get(n))).stream()
        .reduce(Feedback.NONE, Feedback::worst);
  }

  boolean stopCorrecting() {
    return ask(n -> operators.get(n).stopCorrecting()).contains(true);
  }

  boolean approach() {
    return !ask(n -> operators.get(n).approach()).contains(false);
  }

  boolean predict() {
    return prediction.time(
        () -> operators.stream().map(HeatOperator::predict).toList().contains(true));
  }

  ClosureGap closureGap() {
    return ask(n -> operators.get(n).closureGap()).stream()
        .reduce(ClosureGap.NONE, ClosureGap::worst);
  }

  void tell(Consumer<HeatOperator> order) {
    operators.forEach(order);
  }
}
