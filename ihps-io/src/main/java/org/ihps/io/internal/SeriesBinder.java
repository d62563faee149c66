package org.ihps.io.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Range;
import org.ihps.domain.Series;
import org.ihps.domain.internal.Text;

/** Binds series in all their forms, and holds the named ones that others share. */
final class SeriesBinder {
  private static final String KEYS = "values series step_min times_h join scale";
  private static final double TOLERANCE_HOURS = 1e-9;
  private static final Series STAND_IN = Series.constant(0);

  private final Findings findings;
  private final double horizonHours;
  private final Value.Fields definitions;
  private final Map<String, Optional<Bound>> named = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> held = new LinkedHashSet<>();
  private final Set<String> cut = new LinkedHashSet<>();

  /** A series, its sum with any constant, and the places of its least and greatest samples. */
  private record Bound(Series series, DoubleFunction<Series> plus, Place least, Place greatest) {}

  /** {@code horizonHours} is NaN if the horizon is wrong, and then no series is too short. */
  SeriesBinder(Section root, double horizonHours, Findings findings) {
    this.findings = findings;
    this.horizonHours = horizonHours;
    Value value = root.find("series");
    if (value != null && !(value instanceof Value.Fields)) {
      findings.expected(value, "series", "a mapping from names to series");
    }
    definitions =
        value instanceof Value.Fields mapping ? mapping : Value.Fields.empty(root.place());
  }

  /** The series at a key, whose values are checked against a quantity. */
  Series read(Section section, String key, Quantity quantity) {
    return read(section, key, quantity, Bound::series);
  }

  /** A constant plus the finite series at a key, if there is one. */
  Series readPlus(Section section, String key, double constant) {
    return section.has(key)
        ? read(
            section,
            key,
            Quantity.FINITE,
            b -> constant == 0 ? b.series() : b.plus().apply(constant))
        : Series.constant(constant);
  }

  private Series read(
      Section section, String key, Quantity quantity, Function<Bound, Series> result) {
    Optional<Bound> bound = bind(section.require(key), section.path(key));
    if (bound.isEmpty()) {
      return STAND_IN;
    }
    Range range = bound.get().series().range();
    String name = "a value of " + key;
    if (!Double.isNaN(quantity.check(range.min(), bound.get().least(), name, findings))) {
      quantity.check(range.max(), bound.get().greatest(), name, findings);
    }
    return result.apply(bound.get());
  }

  Series read(Section section, String key, Quantity quantity, double fallback) {
    return section.has(key) ? read(section, key, quantity) : Series.constant(fallback);
  }

  /** Checks the named series that nothing used, and states what was done to fit the horizon. */
  void finish() {
    definitions
        .fields()
        .forEach(
            (name, field) -> {
              if (!named.containsKey(name)) {
                if (field.value().place().isOverride()) {
                  findings.problem(
                      field.place(),
                      "the path matches nothing: no series "
                          + Spelling.quote(name)
                          + " is in use; "
                          + Spelling.advice(name, used()));
                } else {
                  bind(field.value(), "series." + name);
                }
              }
            });
    if (!held.isEmpty()) {
      findings.assume(
          "The last sample is repeated at the end of the horizon in " + Text.list(held),
          "give the series one more sample");
    }
    if (!cut.isEmpty()) {
      findings.assume(
          "Samples after hour " + Text.number(horizonHours) + " are not used in " + Text.list(cut),
          "horizon.length_h, or the series' step_min");
    }
  }

  private List<String> used() {
    return definitions.fields().keySet().stream().filter(named::containsKey).toList();
  }

  private Optional<Bound> bind(Value value, String path) {
    if (!(value instanceof Value.Fields)) {
      boolean name =
          value instanceof Value.Scalar scalar
              && (definitions.get(scalar.text()) != null && Double.isNaN(Numbers.parse(scalar))
                  || !Numbers.isMeant(scalar));
      return bind(Value.Fields.empty(value.place()).with(name ? "series" : "values", value), path);
    }
    int before = findings.failures();
    Section section = new Section(value, path, KEYS, findings);
    double scale = section.number("scale", Quantity.FINITE, 1);
    Optional<Bound> bound = section.has("series") ? shared(section) : own(section, path);
    if (findings.failures() > before) {
      return Optional.empty();
    }
    Place factor = section.place("scale");
    return bound.flatMap(
        b ->
            section.build(
                () -> {
                  double reach = Math.max(-b.series().range().min(), b.series().range().max());
                  if (Double.isInfinite(reach * scale)) {
                    throw new InvalidCaseException(
                        "the scaled series overflows; use a smaller scale");
                  }
                  Series scaled = b.series().times(scale);
                  DoubleFunction<Series> plus =
                      c ->
                          Double.isFinite(c / scale)
                              ? b.plus().apply(c / scale).times(scale)
                              : Series.constant(c);
                  return scale < 0
                      ? new Bound(scaled, plus, factor, factor)
                      : new Bound(scaled, plus, b.least(), b.greatest());
                }));
  }

  private Optional<Bound> shared(Section section) {
    for (String key : List.of("values", "step_min", "times_h", "join")) {
      if (section.has(key)) {
        findings.problem(
            section.place(key),
            key + " cannot go with the name of a series; set it where that series is defined");
      }
    }
    String name = section.reference("series", "series", definitions.fields().keySet());
    Value definition = definitions.get(name);
    if (definition == null) {
      return Optional.empty();
    }
    Optional<Bound> bound = named.get(name);
    if (bound == null) {
      if (open.size() >= Limits.NESTING || !open.add(name)) {
        findings.problem(
            section.place("series"),
            "series "
                + name
                + " is defined through itself, or through more than "
                + Limits.NESTING
                + " others; give it values");
        return Optional.empty();
      }
      bound = bind(definition, "series." + name);
      open.remove(name);
      named.put(name, bound);
    }
    if (bound.isEmpty()) {
      findings.failAgain();
    }
    return bound;
  }

  private Optional<Bound> own(Section section, String path) {
    Value given = section.require("values");
    Series.Join join = section.choice("join", Series.Join.LINEAR);
    double step = section.number("step_min", Quantity.POSITIVE, 60) / 60;
    if (!(given instanceof Value.Items list)) {
      double value =
          Quantity.FINITE.read(given, path.substring(path.lastIndexOf('.') + 1), findings);
      return section.build(
          () ->
              new Bound(
                  Series.constant(value),
                  c -> Series.constant(value + c),
                  given.place(),
                  given.place()));
    }
    double[] values = numbers(list, "sample", path);
    double[] hours = new double[values.length];
    Arrays.setAll(hours, i -> i * step);
    if (section.has("times_h")) {
      times(section, hours, path);
    }
    if (!section.has("join") || !(section.has("step_min") || section.has("times_h"))) {
      findings.assume(
          "Unless a series says otherwise, its samples lie one hour apart from hour 0 and are joined by straight lines",
          "series.NAME.step_min, series.NAME.join");
    }
    if (values.length == 0 || Double.isNaN(step)) {
      return Optional.empty();
    }
    boolean hold = fit(hours, section.has("times_h") ? 0 : step, list.place(), path);
    return section.build(
        () -> {
          int least = 0;
          int greatest = 0;
          for (int i = 0; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
            greatest = values[i] > values[greatest] ? i : greatest;
          }
          double[] times = hold ? append(hours, values.length * step) : hours;
          double[] samples = hold ? append(values, values[values.length - 1]) : values;
          return new Bound(
              Series.of(times, samples, join),
              c -> Series.of(times, Arrays.stream(samples).map(v -> v + c).toArray(), join),
              list.items().get(least).place(),
              list.items().get(greatest).place());
        });
  }

  private void times(Section section, double[] hours, String path) {
    Value given = section.require("times_h");
    Arrays.fill(hours, Double.NaN);
    if (section.has("step_min")) {
      findings.problem(given.place(), "times_h and step_min are both given; keep one");
    } else if (given instanceof Value.Items list && list.items().size() == hours.length) {
      System.arraycopy(numbers(list, "time", path), 0, hours, 0, hours.length);
    } else {
      findings.expected(
          given, "times_h", "a list of " + hours.length + " hours, one for each value");
    }
  }

  private double[] numbers(Value.Items list, String noun, String path) {
    int size = list.items().size();
    if (size == 0 || size > Limits.SAMPLES) {
      findings.problem(
          list.place(), path + " has " + size + " " + noun + "s; give 1 to " + Limits.SAMPLES);
      return new double[0];
    }
    double[] numbers = new double[size];
    Arrays.setAll(
        numbers,
        i ->
            Quantity.FINITE.read(
                list.items().get(i), noun + " " + (i + 1) + " of " + path, findings));
    return numbers;
  }

  /** Compares the samples with the horizon, and tells whether the last must be repeated. */
  private boolean fit(double[] hours, double step, Place place, String path) {
    double last = hours[hours.length - 1];
    if (hours[0] > TOLERANCE_HOURS || last + step < horizonHours - TOLERANCE_HOURS) {
      findings.problem(
          place,
          path
              + " is too short: its "
              + hours.length
              + " samples span hours "
              + Text.number(hours[0])
              + " to "
              + Text.number(last)
              + ", and the horizon 0 to "
              + Text.number(horizonHours)
              + "; add samples, or change the series' step_min or horizon.length_h");
    } else if (last < horizonHours - TOLERANCE_HOURS) {
      held.add(path);
      return true;
    } else if (hours.length > 1 && hours[hours.length - 2] > horizonHours - TOLERANCE_HOURS) {
      cut.add(path);
    }
    return false;
  }

  private static double[] append(double[] values, double last) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
  }
}
