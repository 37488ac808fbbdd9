package org.splitbench.report.setup;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Tex;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Typeset;
import org.splitbench.solve.Status;

/** The problems' settings and the methods' parameters, each in a table with symbols. */
final class SetUpTables {
  /** About what a page holds. */
  private static final int MOST_ROWS = 38;

  private static final Pattern WORD =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*");

  /** What a formula may use, in mathematics and in words. */
  private static final Map<String, List<String>> FACTS =
      ImmutableMap.of(
          "typical_beta",
              List.of("\\beta_0", "the curvature of the objective over that of the constraint"),
          "norm_A",
              List.of("\\|M_1\\|", "the norm of the first block's operator in the constraint"),
          "norm_B",
              List.of("\\|M_2\\|", "the norm of the second block's operator in the constraint"),
          "norm_AB", List.of("\\|M\\|", "the norm of the whole constraint's operator"),
          "L_f", List.of("L_f", "the largest curvature of the first block's smooth terms"),
          "L_g", List.of("L_g", "the largest curvature of the second block's smooth terms"),
          "L_h", List.of("L_h", "the Lipschitz constant of the coupling term's gradient"),
          "max_L", List.of("L", "the largest curvature of any block's smooth terms"));

  private final Outline outline;
  private final Set<String> used = new LinkedHashSet<>();
  private final List<String> settings = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();

  SetUpTables(Outline outline, List<Sample> samples) {
    this.outline = outline;
    Groups.of(samples, SetUpText::problem).forEach(this::addSettings);
    Map<List<String>, List<String>> cases = new LinkedHashMap<>();
    Groups.of(samples, s -> s.setting(outline))
        .forEach(
            (name, own) ->
                cases.computeIfAbsent(parameters(own), rows -> new ArrayList<>()).add(name));
    cases.forEach(
        (rows, names) ->
            section(parameters, cases.size() == 1 ? "" : String.join("; ", names), rows));
  }

  private static void section(List<String> table, String name, List<String> rows) {
    if (!rows.isEmpty() && !name.isEmpty()) {
      table.add("\\multicolumn{2}{p{0.9\\linewidth}}{\\emph{" + SetUpText.text(name) + "}} \\\\");
    }
    table.addAll(rows);
  }

  private static String row(String left, String right) {
    return "\\raggedright " + left + " & \\raggedright " + right + " \\tabularnewline";
  }

  /** First what all the problem's cases share, and then what each has of its own. */
  private void addSettings(String problem, List<Sample> samples) {
    Map<String, String> meanings = SetUpText.wording(outline, samples.get(0)).meanings();
    Map<String, Object> shared = constant(samples, run -> run.resolved().settings());
    // An option that is off says nothing.
    section(
        settings,
        Names.bare(problem),
        rows(Maps.filterValues(shared, value -> !"false".equals(String.valueOf(value))), meanings));
    Groups.of(samples, s -> s.setting(outline))
        .forEach(
            (name, own) ->
                section(
                    settings,
                    Names.bare(problem) + ", case " + name,
                    rows(
                        Maps.filterKeys(
                            constant(own, run -> run.resolved().settings()),
                            key -> !shared.containsKey(key)),
                        meanings)));
  }

  private static List<String> rows(Map<String, Object> values, Map<String, String> meanings) {
    List<String> rows = new ArrayList<>();
    values.forEach(
        (key, value) -> {
          String meaning =
              meanings
                  .getOrDefault(key, "")
                  .replaceFirst("^generator: ", "")
                  .replaceFirst("; (unset|the paper).*", "");
          // What explains a choice does not name it.
          boolean names =
              !meaning.isEmpty()
                  && !meaning.contains(":")
                  && (value instanceof Number || value.toString().matches("true|false"));
          String symbol =
              Tex.isSymbol(key)
                  ? "$" + Tex.symbol(key) + "$"
                  : names ? "" : SetUpText.text(key.replace('_', ' '));
          rows.add(
              row(
                  symbol + (names ? (symbol.isEmpty() ? "" : ", ") + words(meaning) : ""),
                  value(value)));
        });
    return rows;
  }

  /** With the Greek letters and the matrices in it as mathematics. */
  private static String words(String plain) {
    return WORD.matcher(
            SetUpText.text(plain.replace("max |A'b|", "the largest entry of |A'b|"))
                .replace("\\textbar{}A'b\\textbar{}", "$|A^\\top b|$"))
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    word.group().length() > 2 && Tex.isSymbol(word.group())
                        ? "$" + Tex.symbol(word.group()) + "$"
                        : word.group()));
  }

  /**
   * What differs between seeds, such as a weight that follows the data, is no setting of the case.
   */
  private static Map<String, Object> constant(
      List<Sample> samples, Function<RunRecord, Map<String, Object>> of) {
    List<RunRecord> runs =
        Sample.runs(samples).filter(run -> run.status() != Status.FAILED).toList();
    Map<String, Object> values =
        new LinkedHashMap<>(runs.isEmpty() ? Map.of() : of.apply(runs.get(0)));
    runs.forEach(other -> values.entrySet().retainAll(of.apply(other).entrySet()));
    return values;
  }

  /** All of them, if someone chose the number; a few, if it was computed. */
  private static String digits(double value) {
    String chosen = Numbers.brief(value, 12);
    return Double.isFinite(value) && Double.parseDouble(chosen) == value
        ? chosen
        : Numbers.brief(value);
  }

  private static String value(Object value) {
    return value instanceof Number number
        ? "$" + Tex.number(digits(number.doubleValue())) + "$"
        : switch (value.toString()) {
          case "true" -> "yes";
          case "false" -> "no";
          default -> SetUpText.text(value.toString());
        };
  }

  /**
   * All that were given, and of the defaults those that a paper has a letter for, or that size a
   * batch.
   */
  private List<String> parameters(List<Sample> samples) {
    List<String> rows = new ArrayList<>();
    for (List<Sample> own : Groups.of(samples, s -> s.cell().label()).values()) {
      RunRecord first = own.get(0).runs().get(0);
      Map<String, String> said = new TreeMap<>();
      constant(own, run -> run.resolved().params())
          .forEach(
              (name, value) -> {
                if ((Tex.isSymbol(name) || first.caveats().countsBatches())
                    && value instanceof Number number) {
                  said.put(name, equation(name, digits(number.doubleValue()), first));
                }
              });
      first
          .spec()
          .params()
          .forEach((name, formula) -> said.put(name, equation(name, formula, first)));
      said.keySet().removeAll(own.get(0).varied().keySet());
      if (!first.resolved().penalties().isEmpty() && !first.resolved().hasGrowingPenalty()) {
        said.keySet()
            .removeIf(name -> name.equals("beta") && !first.spec().params().containsKey(name));
        said.put("~", "adaptive penalty");
      }
      if (!said.isEmpty()) {
        rows.add(
            row(Typeset.latex(own.get(0).shownName(outline)), String.join(", ", said.values())));
      }
    }
    return rows;
  }

  private String equation(String name, String formula, RunRecord run) {
    Object value = run.resolved().params().get(name);
    String words =
        name.equals("anderson") ? "Anderson memory" : SetUpText.text(name.replace('_', ' '));
    if (!Numbers.isNumber(formula) && !(value instanceof Number)) {
      return words + ": " + value(formula);
    }
    return (Tex.isSymbol(name) ? "$" + Tex.symbol(name) + " = " : words + " $")
        + mathematics(formula)
        + "$";
  }

  private String mathematics(String formula) {
    String symbols =
        WORD.matcher(formula)
            .replaceAll(word -> Matcher.quoteReplacement("{" + symbol(word.group()) + "}"));
    return symbols
        .replaceAll("\\s*\\*\\s*(?=\\{[\\d.])", " \\\\cdot ")
        .replaceAll("\\s*\\*\\s*", " \\\\, ")
        .replaceAll("\\^\\s*(\\([^()]*\\)|-\\{[^{}]*})", "^{$1}")
        .replace("%", "\\bmod");
  }

  private String symbol(String word) {
    List<String> fact = FACTS.get(word);
    if (fact != null) {
      used.add("$" + fact.get(0) + "$ is " + fact.get(1));
      return fact.get(0);
    }
    return Numbers.isNumber(word) ? Tex.number(word) : Tex.symbol(word);
  }

  private String label(String table) {
    return "tab:" + outline.name() + "-" + table;
  }

  /** The sentence that leads a reader to them. */
  String pointer() {
    return (settings.isEmpty()
            ? ""
            : "Table~\\ref{" + label("settings") + "} gives the settings of the problems.\n")
        + (parameters.isEmpty()
            ? "All methods have their default parameters."
            : "Table~\\ref{"
                + label("parameters")
                + "} gives the parameters of the methods; any others have their defaults.");
  }

  String latex() {
    String key = used.isEmpty() ? "" : " Here " + String.join("; ", used) + ".";
    return table("settings", "Settings of the problems.", "Quantity & Value", 60, settings)
        + table(
            "parameters",
            "Parameters of the methods." + key,
            "Method & Parameters",
            28,
            parameters);
  }

  private String table(String name, String caption, String head, int percent, List<String> rows) {
    StringBuilder out = new StringBuilder();
    for (List<String> part : Lists.partition(rows, MOST_ROWS)) {
      out.append(
          """

          \\begin{table}[htbp]
          \\centering\\small
          \\caption{%s}%s
          \\begin{tabular}{p{0.%d\\linewidth}p{0.%d\\linewidth}}
          \\hline
          %s \\\\
          \\hline
          %s
          \\hline
          \\end{tabular}
          \\end{table}
          """
              .formatted(
                  out.isEmpty() ? caption : "Table~\\ref{" + label(name) + "}, continued.",
                  out.isEmpty() ? "\\label{" + label(name) + "}" : "",
                  percent,
                  90 - percent,
                  head,
                  String.join("\n", part)));
    }
    return out.toString();
  }
}
