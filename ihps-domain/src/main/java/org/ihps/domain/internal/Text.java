package org.ihps.domain.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and lists as messages show them, the same in every locale. */
public final class Text {
  private static final int LONGEST_LIST = 12;

  private Text() {}

  /** A number to six significant digits, without trailing zeros. */
  public static String number(double value) {
    return number(value, 6);
  }

  /** A number to some significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && Math.abs(value) > 1e-7
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** Names joined by commas; a long list is cut short. */
  public static String list(Collection<String> names) {
    String shown = names.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
    return names.size() > LONGEST_LIST
        ? shown + " and " + (names.size() - LONGEST_LIST) + " more"
        : names.isEmpty() ? "none" : shown;
  }
}
