package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.paragraphs;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.link;
import static org.splitbench.report.text.Html.spaced;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation.Form;
import org.splitbench.experiment.definition.Presentation.Wording;
import org.splitbench.experiment.definition.Study;
import org.splitbench.report.text.Html;

/** The first page of a replication. It leads to every paper, and to every study of the methods. */
record FrontPage(Map<String, List<Section>> pages) {
  static final String TITLE = "Do the papers' results reproduce?";

  /** In their order on the page. */
  private enum Part {
    PAPERS("The papers", ""),
    FURTHER_PAPERS("Further papers", ""),
    COMPARISON("The methods with their defaults", ""),
    COLLECTION("The standard collection", ": do the gains survive real data?"),
    TUNING("Tuning", ": which method wins?"),
    SENSITIVITY("Sensitivity", ": which parameters matter?"),
    STRESS("Stress", ": where do the methods diverge?"),
    OTHER("Other experiments", ""),
    COUNTS("Counts and files", "");

    private final String topic;
    private final String heading;

    Part(String topic, String question) {
      this.topic = topic;
      this.heading = topic + question;
    }

    static Part of(List<Section> own) {
      Outline first = own.get(0).outline();
      if (!first.paper().isEmpty()) {
        return own.stream().allMatch(FrontPage::isStated) ? FURTHER_PAPERS : PAPERS;
      }
      return Study.of(first.name())
          .filter(study -> first.invocation().isReplication())
          .map(Part::of)
          .orElse(OTHER);
    }

    private static Part of(Study study) {
      return switch (study) {
        case COMPARISON -> COMPARISON;
        case COLLECTION -> COLLECTION;
        case TUNING -> TUNING;
        case SENSITIVITY -> SENSITIVITY;
        case STRESS -> STRESS;
      };
    }

    Html html(Html body) {
      return all(
          tag("h2", heading).with("id", Names.slug(heading)),
          tag("p", "These need no code of their own: their problems are stated in YAML files.")
              .when(this == FURTHER_PAPERS),
          body);
    }
  }

  private List<Map.Entry<String, List<Section>>> inOrder() {
    return pages.entrySet().stream()
        .sorted(Comparator.comparing(page -> Part.of(page.getValue())))
        .toList();
  }

  /** That of the first study that has one, or else a paper's. */
  private Html figure() {
    return inOrder().stream()
        .flatMap(page -> page.getValue().stream())
        .filter(section -> !section.opening().isEmpty())
        .min(
            Comparator.comparing(
                section ->
                    Part.of(List.of(section)) != Part.COLLECTION
                        ? (section.outline().paper().isEmpty() ? 1 : 2)
                        : 0))
        .map(
            section ->
                tag(
                    "div",
                    tag("p", link(section.page(), section.outline().title())),
                    section.opening()))
        .orElse(Html.NONE);
  }

  private static Html finding(String file, List<Section> own) {
    String line =
        own.get(0).outline().paper().isEmpty() ? own.get(0).finding() : Site.summary(own).line();
    return tag("li", spaced(link(file, Site.title(own)), text(line)));
  }

  Html html(String pending, Html notices, Html counts) {
    Map<Part, Html> parts = new EnumMap<>(Map.of(Part.COUNTS, counts));
    pages.forEach((file, own) -> parts.merge(Part.of(own), entry(file, own), Html::all));
    List<Html> links =
        parts.keySet().stream()
            .map(part -> link("#" + Names.slug(part.heading), part.topic))
            .toList();
    return all(
        tag("h1", TITLE),
        tag(
            "p",
            "We ran each paper's experiments again with our own code, and compared the methods on"
                + " equal terms. A program makes each verdict by a fixed rule."),
        PageParts.notice(pending),
        tag(
                "div",
                tag("ul", each(inOrder(), page -> finding(page.getKey(), page.getValue()))),
                figure())
            .styled("opening"),
        tag("nav", spaced(links)),
        notices,
        Legend.html(),
        each(parts.entrySet(), part -> part.getKey().html(part.getValue())));
  }

  private static Html entry(String file, List<Section> own) {
    Html heading = tag("h3", link(file, Site.title(own)));
    if (own.get(0).outline().paper().isEmpty()) {
      return all(heading, paragraphs(own.get(0).upshot().stream().limit(2).toList()));
    }
    PaperSummary summary = Site.summary(own);
    return all(heading, Site.paperTitle(own), VerdictHtml.mainClaims(summary.claims(), file));
  }

  /** Whether all its runs are on problems from problem files. */
  private static boolean isStated(Section section) {
    Map<String, Wording> plugins = section.outline().presentation().problems();
    return section.results().rows().stream()
        .map(row -> plugins.get(row.run().spec().instance().problem()))
        .allMatch(problem -> problem != null && problem.form() != Form.CODE);
  }
}
