package org.ihps.solver.ojalgo;

import org.ihps.solver.QuadraticProgram;
import org.ihps.solver.Solution;
import org.ihps.solver.SolveControl;

/** Times the solver on the dispatch shapes. The arguments name shapes; the first solve is cold. */
final class Benchmark {
  private Benchmark() {}

  static QuadraticProgram shape(String name, long seed) {
    return switch (name) {
      case "small" -> Shapes.equivalent(seed, 73, 3, 8, 100);
      case "equivalent" -> Shapes.equivalent(seed, 73, 8, 27, 300);
      case "week" -> Shapes.equivalent(seed, 505, 8, 27, 300);
      case "units" -> Shapes.grid(seed, 73, 260, 0);
      case "lines" -> Shapes.grid(seed, 73, 260, 20);
      case "mesh" -> Shapes.mesh(seed, 73, 195);
      default -> throw new IllegalArgumentException("No shape is called " + name);
    };
  }

  public static void main(String[] names) {
    SolveControl control =
        SolveControl.unlimited()
            .withTolerance(Double.parseDouble(System.getProperty("tolerance", "1e-6")));
    for (String name : names) {
      System.out.print(name + ":");
      for (int seed = 0; seed < Integer.getInteger("solves", 6); seed++) {
        QuadraticProgram program = shape(name, seed);
        long start = System.nanoTime();
        Solution solution = new OjAlgoSolver().solve(program, control);
        System.out.printf(
            " %d ms (%s)",
            (System.nanoTime() - start) / 1_000_000,
            solution.isOptimal() ? solution.iterations() : solution.status());
      }
      System.out.println();
    }
  }
}
