package org.ihps.remote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A JSON object. Each getter refuses a field that is absent or of the wrong kind. */
final class Message {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds a text, flag, number, array of numbers, message or list of messages. */
  Message with(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  Map<String, Object> fields() {
    return fields;
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  private <T> T get(String key, Class<T> type, String wanted) {
    Object value = fields.get(key);
    if (!type.isInstance(value)) {
      throw Refusal.malformed(key + " must be " + wanted);
    }
    return type.cast(value);
  }

  String text(String key) {
    return get(key, String.class, "a string");
  }

  Optional<String> optionalText(String key) {
    return has(key) ? Optional.of(text(key)) : Optional.empty();
  }

  boolean flag(String key) {
    return get(key, Boolean.class, "true or false");
  }

  double number(String key) {
    return get(key, Double.class, "a finite number");
  }

  double notNegative(String key) {
    if (number(key) < 0) {
      throw Refusal.malformed(key + " must not be negative");
    }
    return number(key);
  }

  int count(String key) {
    double number = notNegative(key);
    if (number != (int) number) {
      throw Refusal.malformed(key + " must be a whole number");
    }
    return (int) number;
  }

  <E extends Enum<E>> E choice(String key, E[] choices) {
    String word = text(key);
    return Arrays.stream(choices)
        .filter(choice -> word(choice).equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.malformed(
                    key + " must be one of " + Arrays.stream(choices).map(Message::word).toList()));
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finite numbers. */
  double[] numbers(String key) {
    double[] numbers = get(key, double[].class, "an array of numbers");
    if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw Refusal.malformed(key + " must hold only finite numbers");
    }
    return numbers;
  }

  double[] numbers(String key, int length) {
    return sized(key, numbers(key), length);
  }

  /** Numbers, of which each null stands for {@code open}. */
  double[] bounds(String key, int length, double open) {
    return Arrays.stream(sized(key, get(key, double[].class, "an array of numbers"), length))
        .map(bound -> Double.isNaN(bound) ? open : bound)
        .toArray();
  }

  private static double[] sized(String key, double[] numbers, int length) {
    if (numbers.length != length) {
      throw Refusal.malformed(key + " has " + numbers.length + " entries; it must have " + length);
    }
    return numbers;
  }

  Message child(String key) {
    return get(key, Message.class, "an object");
  }

  List<Message> children(String key) {
    if (fields.get(key) instanceof double[] empty && empty.length == 0) {
      return List.of();
    }
    List<?> items = get(key, List.class, "an array of objects");
    return items.stream().map(Message.class::cast).toList();
  }
}
