package org.ihps.coordination;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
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
    return work.time(() -> all(question));
  }

  /**
   * Remote operators are asked at once. Every call has ended by the time that one's failure is
   * thrown.
   */
  private <T> List<T> all(IntFunction<T> question) {
    if (operators.size() < 2 || !operators.stream().allMatch(HeatOperator::isRemote)) {
      return IntStream.range(0, operators.size()).mapToObj(question).toList();
    }
    List<FutureTask<T>> calls =
        IntStream.range(0, operators.size())
            .mapToObj(n -> new FutureTask<>(() -> question.apply(n)))
            .toList();
    List<Thread> threads = calls.stream().map(call -> new Thread(call, "ihps-heat")).toList();
    threads.forEach(Thread::start);
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return calls.stream().map(HeatSide::answer).toList();
  }

  private static <T> T answer(FutureTask<T> finished) {
    try {
      return finished.get();
    } catch (ExecutionException | InterruptedException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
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

  /** Whether any operator has leapt. */
  boolean leap(long seed) {
    return ask(n -> operators.get(n).leap(seed)).contains(true);
  }

  boolean approach() {
    return !ask(n -> operators.get(n).approach()).contains(false);
  }

  boolean predict() {
    return prediction.time(() -> all(n -> operators.get(n).predict()).contains(true));
  }

  ClosureGap closureGap() {
    return ask(n -> operators.get(n).closureGap()).stream()
        .reduce(ClosureGap.NONE, ClosureGap::worst);
  }

  void tell(Consumer<HeatOperator> order) {
    all(
        n -> {
          order.accept(operators.get(n));
          return n;
        });
  }
}
