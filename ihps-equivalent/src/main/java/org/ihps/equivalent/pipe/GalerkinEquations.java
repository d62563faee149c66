package org.ihps.equivalent.pipe;

import java.util.Arrays;
import org.ihps.domain.central.Equations;
import org.ihps.domain.heat.PipeEquations;
import org.ihps.domain.heat.PipeRun;

/** The Galerkin conditions of one pipe as rows of a bilinear program. */
final class GalerkinEquations {
  private GalerkinEquations() {}

  static void add(PipeRun run, PipeEquations.Unknowns unknowns, Equations program) {
    GalerkinElement element = new GalerkinElement(run);
    GalerkinMarch march = new GalerkinMarch(run);
    int size = run.time().size();
    // The variable of each coefficient, by place along the pipe and by time.
    int[][] field = new int[run.elements() * element.ns + 1][size];
    for (int place = 0; place < field.length; place++) {
      field[place][0] = program.variable(march.coefficient(place, 0));
      program.restrict(field[place][0], march.coefficient(place, 0), march.coefficient(place, 0));
      for (int i = 1; i < size; i++) {
        field[place][i] =
            place == 0
                ? unknowns.inlet() + i
                : place == field.length - 1
                    ? unknowns.outlet() + i
                    : program.variable(march.coefficient(place, i));
      }
    }
    for (int k = 0; k < run.time().intervals(); k++) {
      for (int e = 0; e < run.elements(); e++) {
        element.addRows(
            run,
            k,
            Arrays.copyOfRange(field, e * element.ns, (e + 1) * element.ns + 1),
            unknowns.flow(),
            program);
      }
    }
    if (unknowns.endMean().isPresent()) {
      int row = program.row(0, 0);
      program.term(row, unknowns.endMean().getAsInt(), -1);
      for (int place = 0; place < field.length; place++) {
        program.term(row, field[place][size - 1], march.meanWeight(place));
      }
    }
  }
}
