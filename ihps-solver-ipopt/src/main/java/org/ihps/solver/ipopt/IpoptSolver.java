package org.ihps.solver.ipopt;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ihps.solver.BilinearProgram;
import org.ihps.solver.Capability;
import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;
import org.ihps.solver.Solver;
import org.ihps.solver.Status;

/** The solver {@code ipopt}. Where the library loads, it takes precedence over the built-in one. */
public final class IpoptSolver implements Solver {
  private final String libraryName;

  /**
   * Uses the library that the system property {@code ihps.ipopt.library} names, or the system's.
   */
  public IpoptSolver() {
    this(System.getProperty(Library.PROPERTY, "ipopt"));
  }

  IpoptSolver(String libraryName) {
    this.libraryName = libraryName;
  }

  @Override
  public String name() {
    return "ipopt";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.LINEAR, Capability.QUADRATIC, Capability.BILINEAR);
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public Optional<String> unavailableBecause() {
    try {
      new Library(libraryName);
      return Optional.empty();
    } catch (NoClassDefFoundError e) {
      return Optional.of(
          "JNA did not load (" + e.getMessage() + "). Put jna.jar beside the plugin's jar.");
    } catch (LinkageError e) {
      String cause = String.join(" ", String.valueOf(e.getMessage()).lines().limit(2).toList());
      return Optional.of(
          "The Ipopt library '"
              + libraryName
              + "' did not load. Install it (Debian: coinor-libipopt-dev), or give its file as -D"
              + Library.PROPERTY
              + "=FILE. "
              + cause);
    }
  }

  @Override
  public Solution solve(QuadraticProgram program, SolveControl control) {
    return refusal(program)
        .orElseGet(() -> new Convex(new Library(libraryName), control).solve(program));
  }

  @Override
  public Solution solve(BilinearProgram program, double[] start, SolveControl control) {
    if (start.length != program.linear().variables()) {
      throw new IllegalArgumentException(
          "The start has "
              + start.length
              + " values for "
              + program.linear().variables()
              + " variables");
    }
    return refusal(program.linear())
        .orElseGet(() -> Bilinear.solve(new Library(libraryName), program, start, control));
  }

  /** The answer, if it is known without Ipopt, which takes crossed bounds for a caller's error. */
  private Optional<Solution> refusal(QuadraticProgram program) {
    boolean crossed =
        IntStream.range(0, program.variables()).anyMatch(j -> program.lower(j) > program.upper(j))
            || IntStream.range(0, program.rows())
                .anyMatch(r -> program.rowLower(r) > program.rowUpper(r));
    return crossed
        ? Optional.of(Solution.without(Status.INFEASIBLE, "A lower bound exceeds its upper bound"))
        : unavailableBecause().map(reason -> Solution.without(Status.FAILED, reason));
  }
}
