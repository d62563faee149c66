package org.ihps.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Set;
import org.ihps.domain.boundary.Accelerator;
import org.ihps.domain.heat.NetworkThermalModel;
import org.ihps.domain.heat.PipeModel;
import org.ihps.solver.Plugins;
import org.ihps.solver.Solver;

/**
 * Binds {@link Ihps}. The plugins on the classpath go into set bindings of {@link Solver}, {@link
 * PipeModel}, {@link NetworkThermalModel} and {@link Accelerator}, to which other modules may add
 * with a {@link Multibinder}.
 */
public final class IhpsModule extends AbstractModule {
  private final Extensions discovered;

  /** A module with the plugins on the classpath of IHPS. */
  public IhpsModule() {
    this(IhpsModule.class.getClassLoader());
  }

  /** A module with the plugins that {@code loader} sees. */
  public IhpsModule(ClassLoader loader) {
    discovered = Extensions.discover(loader);
  }

  @Override
  protected void configure() {
    offer(Solver.class, discovered.solvers());
    offer(PipeModel.class, discovered.pipeModels());
    offer(NetworkThermalModel.class, discovered.networkModels());
    offer(Accelerator.class, discovered.accelerators());
  }

  private <T> void offer(Class<T> port, List<T> plugins) {
    Multibinder<T> set = Multibinder.newSetBinder(binder(), port);
    // Guice would reflect on a bound instance, and fail if a method names a missing library.
    plugins.forEach(plugin -> set.addBinding().toProvider((Provider<T>) () -> plugin));
  }

  @Provides
  @Singleton
  Ihps ihps(
      Set<Solver> solvers,
      Set<PipeModel> pipeModels,
      Set<NetworkThermalModel> networkModels,
      Set<Accelerator> accelerators) {
    return new Ihps(
        Extensions.of(
            new Plugins<>(List.copyOf(solvers), discovered.broken()),
            new Plugins<>(List.copyOf(pipeModels), List.of()),
            new Plugins<>(List.copyOf(networkModels), List.of()),
            new Plugins<>(List.copyOf(accelerators), List.of())));
  }
}
