package org.splitbench.report.setup;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.MetricFormula;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.base.Tex;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.OwnMetrics;
import org.splitbench.experiment.yaml.GridNames;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Typeset;

/** The sentences of a set-up that define the metrics which its figures and tables show. */
record SetUpMetrics(Outline outline, Bibliography bibliography) {
  private static final int LONGEST_LIST = 6;

  private static final Map<Metric, String> MEANINGS =
      ImmutableMap.of(
          Metric.REL_ERR,
              "The relative error of a solution is its distance from the true one, over the true"
                  + " one's norm.",
          Metric.PSNR, "The PSNR takes white for the peak.",
          Metric.SSIM, "The SSIM%s has an $11 \\times 11$ Gaussian window.",
          Metric.TEST_LOSS, "The test loss is the loss on the held-out data, without the penalty.",
          Metric.TEST_ACCURACY,
              "The test accuracy is the share of held-out samples that get the right sign.",
          Metric.EPOCHS, "An epoch is as many gradients of single samples as there are samples.");

  List<String> sentences(List<Sample> samples) {
    OwnMetrics own = outline.metrics();
    List<String> shown = outline.shownMetrics().distinct().toList();
    List<String> said = new ArrayList<>();
    MEANINGS.forEach(
        (metric, meaning) -> {
          if (own.named(metric.name()).equals(metric)
              && shown.stream().anyMatch(name -> own.uses(name, metric))) {
            said.add(
                metric.equals(Metric.SSIM)
                    ? meaning.replace("%s", bibliography.cite(metric.name()))
                    : meaning);
          }
        });
    own.formulas()
        .forEach(
            (name, formula) -> {
              Metric metric = own.named(name);
              if (shown.stream().anyMatch(other -> own.uses(other, metric))) {
                said.add(
                    "By ``%s'' we mean %s$%s$%s."
                        .formatted(
                            SetUpText.text(metric.label()),
                            metric.isRate()
                                ? "the share of all runs, the unsolved included, with "
                                : "",
                            mathematics(formula),
                            metric.isRate() ? "; its interval is Wilson's, at 95\\%" : ""));
              }
            });
    List<String> drawing =
        Groups.distinct(
            samples,
            s ->
                s.runs().get(0).caveats().countsBatches()
                    ? Typeset.latex(s.shownName(outline))
                    : "");
    if (!drawing.isEmpty()) {
      said.add("The batches of " + Names.listed(drawing) + " are drawn from each run's seed.");
    }
    return said;
  }

  private String mathematics(String formula) {
    String named =
        MetricFormula.renamed(
            formula.replace("**", "^"),
            name -> {
              Metric metric = outline.metrics().named(name);
              return metric.kind() == Metric.Kind.GIVEN
                  ? "{" + Tex.symbol(GridNames.bare(name)) + "}"
                  : "\\mbox{"
                      + SetUpText.text(
                          metric.label().matches("[A-Z][a-z ]*")
                              ? metric.label().toLowerCase(Locale.ROOT)
                              : metric.label())
                      + "}";
            });
    return Pattern.compile("(?<![\\w.])[\\d.]+[eE][-+]?\\d+")
        .matcher(named)
        .replaceAll(number -> Matcher.quoteReplacement(Tex.number(number.group())))
        .replaceAll("(?<![{\\w])(and|or|not)\\b(?![^{}]*})", "\\\\mbox{ $1 }")
        .replaceAll("(?<![\\w\\\\])([a-z]\\w*)\\s*\\((?![^{}]*})", "\\\\mathrm{$1}(")
        .replaceAll("\\^\\s*(\\([^()]*\\)|-?[\\d.]+)", "^{$1}")
        .replaceAll("(?<!\\\\)%", "\\\\bmod ")
        .replace("<=", "\\le ")
        .replace(">=", "\\ge ")
        .replace("!=", "\\ne ")
        .replace("==", "=")
        .replace("*", "\\cdot ");
  }

  /** The values of each name that one case sweeps; empty if there is none. */
  static String grid(List<Sample> samples) {
    List<String> names =
        samples.stream().flatMap(s -> s.varied().keySet().stream()).distinct().toList();
    return Names.listed(
        names.stream()
            .map(
                name ->
                    values(name, Groups.distinct(samples, s -> s.varied().getOrDefault(name, ""))))
            .toList());
  }

  private static String values(String name, List<String> all) {
    int digits = all.size() > 200 ? 4 : Numbers.digitsToTell(all);
    List<String> shown =
        all.stream()
            .map(
                v ->
                    Numbers.isNumber(v)
                        ? Tex.number(Numbers.brief(Double.parseDouble(v), digits))
                        : "\\mbox{" + SetUpText.text(v) + "}")
            .toList();
    String symbol = Tex.symbol(GridNames.bare(name));
    return all.size() <= LONGEST_LIST
        ? "$%s \\in \\{%s\\}$".formatted(symbol, String.join(", ", shown))
        : "$%s \\in \\{%s, %s, \\ldots, %s\\}$ (%d values)"
            .formatted(symbol, shown.get(0), shown.get(1), shown.get(all.size() - 1), all.size());
  }
}
