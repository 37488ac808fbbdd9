package org.splitbench.base;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Names and numbers as LaTeX mathematics. */
public final class Tex {
  private static final List<String> GREEK =
      Names.list(
          "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi"
              + " chi psi omega");

  /** A stem, and perhaps an index: theta1, L_f, alpha_max. */
  private static final Pattern NAME =
      Pattern.compile("([\\p{L}\\p{M}]+)(?:([\\d₀-₉]+)|_([\\p{L}\\d]{1,3}))?");

  private static final Pattern CHARACTER = Pattern.compile("\\P{M}\\p{M}*|\\p{M}+");

  /** The letters that have commands, and those commands. */
  private static final String LETTERS = "αβγδεϵζηθϑικλμνξπϖρϱσςτυφϕχψωΓΔΘΛΞΠΣΥΦΨΩℓ";

  private static final List<String> COMMANDS =
      Names.list(
          "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu"
              + " nu xi pi varpi rho varrho sigma varsigma tau upsilon varphi phi chi psi omega"
              + " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell");

  /** The other Greek letters are set as the Latin ones that they look like. */
  private static final String ALIKE = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

  private static final String ALIKE_AS = "ABEZHIKMNOPTXo";
  private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c";
  private static final List<String> ACCENTS =
      Names.list("grave acute hat tilde bar breve dot ddot check");

  private Tex() {}

  /**
   * Whether a paper would write that name as one letter, with or without an index, or it has
   * letters that pdflatex may not take as text.
   */
  public static boolean isSymbol(String name) {
    return isShort(NAME.matcher(name)) || !Names.codePoints(name).isEmpty();
  }

  private static boolean isShort(Matcher parts) {
    return parts.matches()
        && (CHARACTER.matcher(parts.group(1)).matches() || GREEK.contains(parts.group(1)));
  }

  /** Any other name is set as a word. */
  public static String symbol(String name) {
    Matcher parts = NAME.matcher(name);
    if (!isShort(parts)) {
      return "\\mathit{" + letters(name.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "\\\\ ")) + "}";
    }
    String stem = (GREEK.contains(parts.group(1)) ? "\\" : "") + letters(parts.group(1));
    String index = Objects.requireNonNullElse(parts.group(2), Objects.toString(parts.group(3), ""));
    return stem
        + (index.isEmpty()
            ? ""
            : index.matches("[A-Za-z]{2,}")
                ? "_{\\mathrm{" + index + "}}"
                : "_{" + letters(index) + "}");
  }

  private static String letters(String text) {
    return CHARACTER
        .matcher(text)
        .results()
        .map(one -> letter(one.group()))
        .collect(Collectors.joining());
  }

  /**
   * With its accents. One that pdflatex lacks is set as its code point, which keeps names apart.
   */
  private static String letter(String written) {
    String parts =
        LETTERS.contains(written) ? written : Normalizer.normalize(written, Normalizer.Form.NFKD);
    char base = StringUtils.replaceChars(parts, ALIKE, ALIKE_AS).charAt(0);
    int known = LETTERS.indexOf(base);
    if ((base > 0x7F && known < 0) || !StringUtils.containsOnly(parts.substring(1), MARKS)) {
      return "{\\scriptstyle\\mathtt{"
          + Names.codePoints(written).strip().replace("+", "{+}")
          + "}}";
    }
    String set = known < 0 ? String.valueOf(base) : "{\\" + COMMANDS.get(known) + "}";
    for (int k = 1; k < parts.length(); k++) {
      set = "{\\" + ACCENTS.get(MARKS.indexOf(parts.charAt(k))) + "{" + set + "}}";
    }
    return set;
  }

  /** With its power of ten written out. */
  public static String number(String text) {
    return text.replaceFirst("[eE]\\+?(-?)0*(\\d+)$", " \\\\times 10^{$1$2}")
        .replaceFirst("^(-?)1 \\\\times ", "$1");
  }
}
