package org.ihps.solver;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The implementations of one port that the classpath offers. One that fails to load is set aside
 * with its reason, and never hides the others.
 *
 * @param <T> the port
 * @param found those that loaded
 * @param broken why each of the others did not
 */
public record Plugins<T>(List<T> found, List<String> broken) {
  /** A class loader whose resources cannot be read fails on every attempt. */
  private static final int MOST_FAILURES = 100;

  /** Copies the lists. */
  public Plugins {
    found = List.copyOf(found);
    broken = List.copyOf(broken);
  }

  /** Loads every provider of {@code port} that {@code loader} sees. */
  public static <T> Plugins<T> discover(Class<T> port, ClassLoader loader) {
    List<T> found = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    Iterator<T> providers = ServiceLoader.load(port, loader).iterator();
    while (broken.size() < MOST_FAILURES) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        broken.add(e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
      }
    }
    return new Plugins<>(found, broken);
  }
}
