package org.ihps.io.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object for the page's scripts. Its keys are fixed words; users' names are only values. */
final class Data {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** The data of a section, which the script of that name draws. */
  static Data section(String type) {
    return new Data().with("type", type);
  }

  /**
   * Adds text, a number, a flag, a curve, an object or a list of these; nothing if it is absent.
   */
  Data with(String key, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return with(key, optional.orElse(null));
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? with(key, optional.getAsDouble()) : this;
    }
    if (value != null) {
      fields.put(key, value);
    }
    return this;
  }

  Map<String, Object> fields() {
    return fields;
  }
}
