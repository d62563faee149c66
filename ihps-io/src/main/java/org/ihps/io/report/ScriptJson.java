package org.ihps.io.report;

import java.util.Collection;
import java.util.Map;

/** JSON that can stand inside a script element: its text is ASCII, with no angle bracket. */
final class ScriptJson {
  private static final int CURVE_DIGITS = 5;
  private static final int MOST_DECIMALS = 7;

  private final StringBuilder json = new StringBuilder();

  private ScriptJson() {}

  static String of(Data data) {
    ScriptJson writer = new ScriptJson();
    writer.value(data);
    return writer.json.toString();
  }

  private void value(Object value) {
    if (value instanceof Data data) {
      json.append('{');
      for (Map.Entry<String, Object> field : data.fields().entrySet()) {
        text(field.getKey());
        json.append(':');
        value(field.getValue());
        json.append(',');
      }
      close('}');
    } else if (value instanceof Collection<?> items) {
      json.append('[');
      for (Object item : items) {
        value(item);
        json.append(',');
      }
      close(']');
    } else if (value instanceof double[] curve) {
      curve(curve);
    } else if (value instanceof String text) {
      text(text);
    } else if (value instanceof Double number) {
      json.append(Double.isFinite(number) ? number.toString() : "null");
    } else if (value instanceof Integer || value instanceof Boolean) {
      json.append(value);
    } else {
      throw new IllegalArgumentException("A page cannot hold a " + value.getClass().getName());
    }
  }

  /** Whole numbers and a power of ten, which is shorter and quicker to write than decimals. */
  private void curve(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
    }
    int decimals = (int) Math.min(MOST_DECIMALS, CURVE_DIGITS - Math.ceil(Math.log10(largest)));
    double scale = Math.pow(10, decimals);
    json.append("{\"decimals\":").append(decimals).append(",\"scaled\":[");
    for (double value : values) {
      if (Double.isFinite(value)) {
        json.append(Math.round(value * scale)).append(',');
      } else {
        json.append("null,");
      }
    }
    close(']');
    json.append('}');
  }

  private void text(String text) {
    json.append('"');
    for (char c : text.toCharArray()) {
      if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        json.append(c);
      }
    }
    json.append('"');
  }

  private void close(char bracket) {
    if (json.charAt(json.length() - 1) == ',') {
      json.setLength(json.length() - 1);
    }
    json.append(bracket);
  }
}
