package org.ihps.solver;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;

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
      } catch (ServiceConfigurationError e) {
        broken.add(e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
      } catch (LinkageError | RuntimeException e) {
        broken.add(port.getName() + ": " + e);
      }
    }
    return new Plugins<>(found, broken);
  }

  /** These plugins, with those on which {@code probe} throws set aside as broken. */
  public Plugins<T> vetted(Consumer<T> probe) {
    List<T> sound = new ArrayList<>();
    List<String> reasons = new ArrayList<>(broken);
    for (T plugin : found) {
      try {
        probe.accept(plugin);
        sound.add(plugin);
      } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
        reasons.add(plugin.getClass().getName() + ": " + e);
      }
    }
    return new Plugins<>(sound, reasons);
  }
}
