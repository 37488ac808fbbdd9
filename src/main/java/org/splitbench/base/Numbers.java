package org.splitbench.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private Numbers() {}

  /** Stricter than Double.parseDouble, which also takes "1d", "0x1p3" and "NaN". */
  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** Text that reads back as the same double; whole numbers have no ".0". */
  public static String exact(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value).replace('E', 'e');
  }

  public static String brief(double value) {
    return brief(value, 4);
  }

  /** Rounded for reading. Digits before the point are kept up to a million. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return exact(value);
    }
    double size = Math.abs(value);
    if (size < 1e-3 || size >= 1e7) {
      String text = String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
      return text.replaceFirst("\\.?0*e", "e").replaceFirst("e\\+?(-?)0*", "e$1");
    }
    MathContext precision = new MathContext(Math.max(digits, (int) Math.log10(size) + 1));
    return BigDecimal.valueOf(value).round(precision).stripTrailingZeros().toPlainString();
  }

  public static String bytes(double count) {
    return count >= 1e9 ? brief(count / 1e9, 3) + " GB" : brief(count / 1e6, 3) + " MB";
  }

  public static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60) + " min" : brief(seconds / 3600, 2) + " h";
  }

  /** The fewest digits, from 3 up, that tell the numbers among those texts apart. */
  public static int digitsToTell(Collection<String> texts) {
    List<Double> values =
        texts.stream().filter(Numbers::isNumber).map(Double::valueOf).distinct().toList();
    return IntStream.range(3, 17)
        .filter(d -> values.stream().map(v -> brief(v, d)).distinct().count() == values.size())
        .findFirst()
        .orElse(17);
  }
}
