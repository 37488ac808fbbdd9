package org.splitbench.report.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.experiment.definition.Label;

/** Sets a label in each medium. Text is escaped, so that it can only ever be text. */
public final class Typeset {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏ";
  private static final String RAISED_AS = "0123456789+−nk";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ₑₖ";
  private static final String LOWERED_AS = "0123456789ek";
  private static final Pattern PIECE = Pattern.compile("\\\\[A-Za-z]+\\s*|\\\\?.", Pattern.DOTALL);
  private static final Map<String, String> SYMBOLS =
      pairs(
          """
          alpha α beta β gamma γ delta δ varepsilon ε epsilon ϵ zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
          lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
          chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
          times × cdot · pm ± le ≤ ge ≥ ne ≠ infty ∞ approx ≈ sim ∼ equiv ≡ to → leftarrow ← nabla ∇ partial ∂
          ell ℓ ddagger ‡ dagger † surd √ Vert ‖ star ⋆ circ ∘ in ∈ sum ∑ prod ∏ int ∫ ldots … langle ⟨ rangle ⟩
          top ⊤ ll ≪ gg ≫ prime ′\
          """);
  private static final Map<String, String> SYNONYMS =
      pairs(
          "leq ≤ geq ≥ neq ≠ rightarrow → dots … cdots … lVert ‖ rVert ‖ | ‖ ast * lvert | rvert |"
              + " mid |");
  private static final Map<String, String> ACCENTS =
      pairs(
          "bar \u0304 overline \u0304 hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 dot"
              + " \u0307 ddot \u0308");
  private static final String UNSEEN =
      "math[a-z]+|boldsymbol|mbox|text(..)?|operatorname|left|right|[bB]igg?[lr]?|rm|!";
  private static final String UNKNOWN =
      "\\\\(?!([td]?frac|sqrt|log|ln|exp|max|min|arg|sup|inf|lim|det|sin|cos|tan)$)[A-Za-z]+";

  /** Signs that pdflatex knows only as a look-alike, and those look-alikes. */
  private static final String ALIKE = "µ\u2126∆✓✗ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

  private static final String ALIKE_AS = "μΩΔ√×ABEZHIKMNOPTXo";

  /** What pdflatex reads as it is, in its default encoding. */
  private static final String LATIN = "[\u00a0-žȘ-ț‘’“”•‰€&&[^«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų]]";

  private static final Map<String, String> TEXT_COMMANDS =
      pairs("\\ backslash ~ asciitilde ^ asciicircum < less > greater | bar – endash — emdash");

  /** A stretch of a label: on the line (0), raised (1) or lowered (-1). */
  public record Run(String text, int level) {}

  private Typeset() {}

  private static Map<String, String> pairs(String text) {
    String[] words = text.split("\\s+", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }

  /** Mathematics becomes its nearest plain text, for the media that have no TeX. */
  public static List<Run> runs(Label label) {
    // XML cannot hold control characters, even escaped.
    String text = label.text().replaceAll("\\p{Cntrl}", " ");
    List<Run> runs = new ArrayList<>();
    if (label.math()) {
      Deque<String> pieces = new ArrayDeque<>(pieces(text));
      while (!pieces.isEmpty()) {
        atom(pieces, 0, runs);
      }
      return runs;
    }
    for (String c : letters(text).toList()) {
      int level = RAISED.contains(c) ? 1 : LOWERED.contains(c) ? -1 : 0;
      append(runs, StringUtils.replaceChars(c, RAISED + LOWERED, RAISED_AS + LOWERED_AS), level);
    }
    return runs;
  }

  private static List<String> pieces(String tex) {
    String tight = tex.replaceAll("(?<=[_^]) +|(?<=}) +(?=\\{)", "");
    return PIECE.matcher(tight).results().map(m -> m.group().replaceAll("\\b +", "")).toList();
  }

  /** Takes a letter, a group, or a command with its arguments. */
  private static void atom(Deque<String> pieces, int level, List<Run> runs) {
    String piece = Objects.requireNonNullElse(pieces.poll(), "");
    switch (piece) {
      case "^", "_" -> atom(pieces, piece.equals("^") ? 1 : -1, runs);
      case "{" -> {
        while (!pieces.isEmpty() && !pieces.peek().equals("}")) {
          atom(pieces, level, runs);
        }
        pieces.poll();
      }
      case "\\frac", "\\tfrac", "\\dfrac" -> {
        operand(pieces, level, runs);
        append(runs, "/", level);
        operand(pieces, level, runs);
        append(runs, pieces.isEmpty() || pieces.peek().matches("[ })]") ? "" : " ", level);
      }
      case "\\sqrt" -> {
        append(runs, "√", level);
        operand(pieces, level, runs);
      }
      default -> {
        String command = piece.replaceFirst("^\\\\", "");
        if (!command.equals(piece) && ACCENTS.containsKey(command)) {
          atom(pieces, level, runs);
        }
        append(runs, command.equals(piece) ? piece.replace('-', '−') : symbol(command), level);
      }
    }
  }

  /** In brackets, unless it is a single thing. */
  private static void operand(Deque<String> pieces, int level, List<Run> runs) {
    List<Run> own = new ArrayList<>();
    atom(pieces, level, own);
    String line = own.stream().filter(run -> run.level == level).map(Run::text).collect(joining());
    boolean single = line.matches("[\\d.]+|√?\\X|‖[^‖]*‖");
    append(runs, single ? "" : "(", level);
    own.forEach(run -> append(runs, run.text, run.level));
    append(runs, single ? "" : ")", level);
  }

  /** One that is unknown stays a word. */
  private static String symbol(String command) {
    String other = command.matches(UNSEEN) ? "" : command.matches("[,;:]|q?quad") ? " " : command;
    String known = SYNONYMS.getOrDefault(command, ACCENTS.getOrDefault(command, other));
    return SYMBOLS.getOrDefault(command, known);
  }

  /** What cannot be set as it was meant: outside LaTeX and, if that is written too, in it. */
  public static Stream<String> warnings(Label label, boolean latex) {
    return Stream.concat(
        pieces(label.math() ? label.text() : "").stream()
            .filter(word -> word.matches(UNKNOWN) && word.equals("\\" + symbol(word.substring(1))))
            .map(word -> word + " is typeset only in LaTeX, and is a word elsewhere"),
        letters(latex ? label.text() : "")
            .filter(c -> c.charAt(0) > 0x7F && latex(Label.of(c)).equals("?"))
            .map(c -> "pdflatex lacks " + c + ", so it is ? in LaTeX"));
  }

  private static Stream<String> letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Character::toString);
  }

  private static void append(List<Run> runs, String text, int level) {
    if (text.isEmpty()) {
      return;
    }
    boolean joins = !runs.isEmpty() && runs.get(runs.size() - 1).level == level;
    runs.add(new Run((joins ? runs.remove(runs.size() - 1).text : "") + text, level));
  }

  public static String plain(Label label) {
    return label.math()
        ? join(label, UnaryOperator.identity(), "^(%s)", "_(%s)")
        : label.text().replaceAll("\\p{Cntrl}", " ");
  }

  public static Html html(Label label) {
    return Html.each(
        runs(label),
        run ->
            run.level == 0
                ? Html.text(run.text)
                : Html.tag(run.level > 0 ? "sup" : "sub", run.text));
  }

  public static String markdown(Label label) {
    return label.math()
        ? "$" + label.text().replace("\\|", "\\Vert ").replace("|", "\\vert ") + "$"
        : plain(label).replaceAll("[\\\\`*\\[\\]|<>&~$]|\\b_|_\\b", "\\\\$0");
  }

  /** For pdflatex, which stops at a letter that it does not know; that becomes a question mark. */
  public static String latex(Label label) {
    return label.math()
        ? letters(label.text()).map(Typeset::inMathematics).collect(joining("", "$", "$"))
        : join(label, Typeset::escaped, "\\textsuperscript{%s}", "\\textsubscript{%s}");
  }

  private static String join(Label label, UnaryOperator<String> escape, String up, String down) {
    return runs(label).stream()
        .map(run -> List.of(down, "%s", up).get(run.level + 1).formatted(escape.apply(run.text)))
        .collect(joining());
  }

  private static String inMathematics(String c) {
    String text = latex(Label.of(c));
    String box = text.startsWith("$") ? "{\\ensuremath{" : "{\\mbox{";
    return c.charAt(0) < 0x80 ? c : box + text.replace("$", "") + "}}";
  }

  private static String escaped(String text) {
    // Two hyphens would become a dash.
    return letters(StringUtils.replaceChars(text, ALIKE, ALIKE_AS))
        .map(Typeset::character)
        .collect(joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String character(String c) {
    if (TEXT_COMMANDS.containsKey(c)) {
      return "\\text" + TEXT_COMMANDS.get(c) + "{}";
    }
    if (c.charAt(0) < 0x7F) {
      return "[]*".contains(c) ? "{" + c + "}" : "&%$#_{}".contains(c) ? "\\" + c : c;
    }
    if (c.matches("[−°]")) {
      return c.equals("−") ? "$-$" : "${}^\\circ$";
    }
    return SYMBOLS.entrySet().stream()
        .filter(symbol -> symbol.getValue().equals(c))
        .map(symbol -> "$\\" + symbol.getKey() + "$")
        .findFirst()
        .orElse(c.matches(LATIN) ? c : "?");
  }
}
