package org.ihps.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.boundary.Accelerator;
import org.ihps.domain.heat.NetworkThermalModel;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.internal.Text;
import org.ihps.equivalent.internal.network.HeatModel;
import org.ihps.solver.Plugins;
import org.ihps.solver.Solver;

/**
 * The plugins at hand, and the choice among them. A miss lists what is there.
 *
 * @param solvers the solvers, usable or not
 * @param pipeModels the pipe models
 * @param networkModels the whole-network models
 * @param accelerators the accelerators
 * @param broken why other plugins did not load
 */
record Extensions(
    List<Solver> solvers,
    List<PipeModel> pipeModels,
    List<NetworkThermalModel> networkModels,
    List<Accelerator> accelerators,
    List<String> broken) {
  static Extensions discover(ClassLoader loader) {
    List<String> broken = new ArrayList<>();
    return new Extensions(
        load(Solver.class, loader, broken),
        load(PipeModel.class, loader, broken),
        load(NetworkThermalModel.class, loader, broken),
        load(Accelerator.class, loader, broken),
        broken);
  }

  private static <T> List<T> load(Class<T> port, ClassLoader loader, List<String> broken) {
    Plugins<T> plugins = Plugins.discover(port, loader);
    broken.addAll(plugins.broken());
    return plugins.found();
  }

  Solver solver(Optional<String> name) {
    if (name.isEmpty()) {
      return solvers.stream()
          .sorted(Comparator.comparingInt(Solver::priority).reversed().thenComparing(Solver::name))
          .filter(solver -> solver.unavailableBecause().isEmpty())
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidCaseException(
                      "No usable solver is on the classpath; add ihps-solver-ojalgo"
                          + brokenNote()));
    }
    Solver solver = named("solver", name.get(), solvers, Solver::name);
    solver
        .unavailableBecause()
        .ifPresent(
            reason -> {
              throw new InvalidCaseException(
                  "Solver " + solver.name() + " cannot run here: " + reason);
            });
    return solver;
  }

  HeatModel heatModel(String name) {
    List<HeatModel> all =
        Stream.<HeatModel>concat(
                pipeModels.stream().map(HeatModel.ByPipe::new),
                networkModels.stream().map(HeatModel.Whole::new))
            .toList();
    return named("heat model", name, all, HeatModel::name);
  }

  Accelerator accelerator(String name) {
    return named("accelerator", name, accelerators, Accelerator::name);
  }

  private <T> T named(String kind, String name, List<T> plugins, Function<T, String> nameOf) {
    return plugins.stream()
        .filter(plugin -> nameOf.apply(plugin).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidCaseException(
                    "There is no "
                        + kind
                        + " named "
                        + name
                        + "; there are: "
                        + Text.list(plugins.stream().map(nameOf).sorted().toList())
                        + brokenNote()));
  }

  private String brokenNote() {
    return broken.isEmpty() ? "" : ". These did not load: " + String.join("; ", broken);
  }
}
