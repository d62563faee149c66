package org.ihps.domain;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ihps.domain.result.Round;

/** How to solve a case. Immutable: each {@code with} method returns a copy. */
public final class DispatchOptions {
  private Mode mode = Mode.VF_VT;
  private Fidelity fidelity = Fidelity.CHECKED;
  private String method = "bgep-t";
  private Optional<String> solver = Optional.empty();
  private Optional<String> accelerator = Optional.empty();
  private boolean acceleratorChosen;
  private boolean closureEachRound;
  private boolean lowerBound = true;
  private int starts = 1;
  private Consumer<Round> progress = round -> {};
  private Consumer<Activity> activity = next -> {};
  private BooleanSupplier cancelled = () -> false;

  private DispatchOptions() {}

  /** VF-VT, checked fidelity, {@code bgep-t}, and the default solver. */
  public static DispatchOptions defaults() {
    return new DispatchOptions();
  }

  private DispatchOptions with(Consumer<DispatchOptions> change) {
    DispatchOptions copy = new DispatchOptions();
    copy.mode = mode;
    copy.fidelity = fidelity;
    copy.method = method;
    copy.solver = solver;
    copy.accelerator = accelerator;
    copy.acceleratorChosen = acceleratorChosen;
    copy.closureEachRound = closureEachRound;
    copy.lowerBound = lowerBound;
    copy.starts = starts;
    copy.progress = progress;
    copy.activity = activity;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }

  /** Another mode. */
  public DispatchOptions withMode(Mode value) {
    return with(copy -> copy.mode = value);
  }

  /** Another fidelity. */
  public DispatchOptions withFidelity(Fidelity value) {
    return with(copy -> copy.fidelity = value);
  }

  /** Another method, by name. */
  public DispatchOptions withMethod(String name) {
    return with(copy -> copy.method = name);
  }

  /** A particular solver, by name. */
  public DispatchOptions withSolver(String name) {
    return with(copy -> copy.solver = Optional.of(name));
  }

  /** Prediction between rounds by a named accelerator, in any decentralized method. */
  public DispatchOptions withAccelerator(String name) {
    return choosing(Optional.of(name));
  }

  /** No prediction between rounds. */
  public DispatchOptions withoutAccelerator() {
    return choosing(Optional.empty());
  }

  private DispatchOptions choosing(Optional<String> choice) {
    return with(
        copy -> {
          copy.accelerator = choice;
          copy.acceleratorChosen = true;
        });
  }

  /** The closure gap in every round of {@code bgep-t} too, which takes a little time. */
  public DispatchOptions withClosureEachRound() {
    return with(copy -> copy.closureEachRound = true);
  }

  /** Whether {@code bgep-t} computes the closure gap in every round. */
  public boolean closureEachRound() {
    return closureEachRound;
  }

  /** No search for a lower bound on the cost. */
  public DispatchOptions withoutLowerBound() {
    return with(copy -> copy.lowerBound = false);
  }

  /** Whether a solve looks for a lower bound on the cost. */
  public boolean lowerBound() {
    return lowerBound;
  }

  /**
   * Has {@code bgep-t} search that many times, from 1 to 1,000. Each further search begins at the
   * best plan so far, with some of its hours drawn afresh, and may find a cheaper local optimum.
   */
  public DispatchOptions withStarts(int count) {
    Require.within("The search", "number of starts", count, 1, 1000);
    return with(copy -> copy.starts = count);
  }

  /** How many times {@code bgep-t} searches; once by default. */
  public int starts() {
    return starts;
  }

  /** A listener that hears of each round, on the thread that solves. */
  public DispatchOptions withProgress(Consumer<Round> listener) {
    return with(copy -> copy.progress = listener);
  }

  /** A listener that hears what the run turns to, on the thread that solves. */
  public DispatchOptions withActivity(Consumer<Activity> listener) {
    return with(copy -> copy.activity = listener);
  }

  /** A signal that stops the run once it is true. The best plan so far is returned. */
  public DispatchOptions withCancellation(BooleanSupplier signal) {
    return with(copy -> copy.cancelled = signal);
  }

  /** What the heat operators may vary. */
  public Mode mode() {
    return mode;
  }

  /** How closely the real system is followed. */
  public Fidelity fidelity() {
    return fidelity;
  }

  /** The method's name. */
  public String method() {
    return method;
  }

  /** The solver's name; empty for the default one. */
  public Optional<String> solver() {
    return solver;
  }

  /**
   * The accelerator's name; empty for no prediction. Unless chosen, only {@code bgep-d} has one.
   */
  public Optional<String> accelerator() {
    return acceleratorChosen || !method.equals("bgep-d") ? accelerator : Optional.of("anderson");
  }

  /** The progress listener. */
  public Consumer<Round> progress() {
    return progress;
  }

  /** The listener for what the run turns to. */
  public Consumer<Activity> activity() {
    return activity;
  }

  /** The cancellation signal. */
  public BooleanSupplier cancelled() {
    return cancelled;
  }
}
