package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.fold;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.tag;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.splitbench.report.text.Html;

/** What the words and signs of the verdicts mean. */
final class Legend {
  private static final Map<String, String> TERMS =
      ImmutableMap.<String, String>builder()
          .put(
              "fact",
              "One number or one sentence of a paper. Each counts once, and is judged by a rule in"
                  + " its experiment file. A main claim is one of the few things that the paper"
                  + " sets out to show, and has one or more facts.")
          .put(
              "as printed",
              "We ran what the paper says, and made an assumption where it is silent.")
          .put(
              "with our changes",
              "We also mended what we take for misprints, and used any values that we fitted. Where"
                  + " we changed nothing, this is the same as printed.")
          .put(
              "with a fit",
              "It passes only with a value that we chose because it matches the published numbers."
                  + " That is weaker evidence.")
          .put(
              "✓ reproduced",
              "A fact: our runs agree with it. A main claim: no fact misses, at least half of all"
                  + " its facts pass, and more pass than are inconclusive.")
          .put("~ partly", "Some of a main claim's facts pass, and some miss.")
          .put(
              "✗ not reproduced",
              "Our runs disagree with it, and no choice of ours enters. A main claim: some of its"
                  + " facts miss, and none passes.")
          .put(
              "[✗]",
              "Our runs disagree with it, but they rest on a choice of ours, which is named beside"
                  + " it. The paper may be right and our choice wrong.")
          .put(
              "? inconclusive",
              "The runs cannot decide. There may be too few of them; the test may be so loose that"
                  + " twice or half the published number would pass too; or the outcome may turn on"
                  + " something that the paper does not give. Each fact has its own reason.")
          .put(
              "– not compared",
              "It was not run at this scale or on the real data, or no run can test it.")
          .buildOrThrow();

  private Legend() {}

  static Html html() {
    Html terms = each(TERMS.entrySet(), e -> all(tag("dt", e.getKey()), tag("dd", e.getValue())));
    return fold("How to read the verdicts", false, tag("dl", terms));
  }
}
