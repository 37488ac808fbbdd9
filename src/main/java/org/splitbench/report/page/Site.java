package org.splitbench.report.page;

import static java.util.Objects.requireNonNull;
import static org.splitbench.report.page.PageParts.command;
import static org.splitbench.report.page.PageParts.fold;
import static org.splitbench.report.page.PageParts.notice;
import static org.splitbench.report.page.PageParts.paragraphs;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.link;
import static org.splitbench.report.text.Html.spaced;
import static org.splitbench.report.text.Html.tag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.table.Headline;
import org.splitbench.report.table.HtmlTable;
import org.splitbench.report.table.VerdictTables;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Audit;
import org.splitbench.report.verdict.MainClaim;
import org.splitbench.report.verdict.Verdict;

/**
 * The pages of a report: one, or for a replication, a front page and one for each paper and study.
 */
record Site(
    OutputFolder folder,
    List<Section> sections,
    Map<Section, Html> figures,
    String warning,
    String pending) {
  static final String INDEX = "index.html";

  /** The page that shows an experiment, among those of one folder. */
  static String pageOf(Outline outline, List<Outline> all) {
    boolean several =
        all.stream().anyMatch(one -> !one.paper().isEmpty() && one.invocation().isReplication());
    String name = outline.paper().isEmpty() ? outline.name() : Names.slug(outline.paper());
    return several ? (name.equals("index") ? "index-2" : name) + ".html" : INDEX;
  }

  void write() throws IOException {
    Map<String, List<Section>> pages = Groups.of(sections, Section::page);
    for (Map.Entry<String, List<Section>> page : pages.entrySet()) {
      folder.write(
          page.getKey(),
          PageParts.page(title(page.getValue()), page(page.getValue(), pages.containsKey(INDEX))));
    }
    if (!pages.containsKey(INDEX)) {
      List<Section> papers = sections.stream().filter(s -> !s.outline().paper().isEmpty()).toList();
      Html counts = all(counts(sections), FileList.html(sharedFiles(), true));
      folder.write(
          INDEX,
          PageParts.page(
              FrontPage.TITLE, new FrontPage(pages).html(pending, notices(papers), counts)));
    }
  }

  /** While runs are still under way: the front page without its counts, and these pages. */
  void writeSoFar(List<String> changed) throws IOException {
    Map<String, List<Section>> pages = Groups.of(sections, Section::page);
    for (String page : changed) {
      List<Section> own = requireNonNull(pages.get(page));
      folder.write(page, PageParts.page(title(own), notice(pending), page(own, false)));
    }
    List<Section> papers = sections.stream().filter(s -> !s.outline().paper().isEmpty()).toList();
    folder.write(
        INDEX,
        PageParts.page(
            FrontPage.TITLE, new FrontPage(pages).html(pending, notices(papers), Html.NONE)));
  }

  static String title(List<Section> own) {
    List<String> names = Groups.distinct(own, s -> s.outline().commentary().authors());
    if (names.isEmpty()) {
      names =
          Groups.distinct(
              own,
              s ->
                  s.outline().paper().isEmpty() || own.size() == 1
                      ? s.outline().title()
                      : s.outline().paper());
    }
    return names.size() > 3
        ? names.size() + " experiments: " + names.get(0) + " and others"
        : String.join("; ", names);
  }

  static Html paperTitle(List<Section> own) {
    return each(
        Groups.distinct(own, s -> s.outline().commentary().paperTitle()),
        title -> tag("p", tag("cite", title)));
  }

  static PaperSummary summary(List<Section> own) {
    return new PaperSummary(
        own.stream().map(Section::outline).toList(),
        own.stream().flatMap(s -> s.verdicts().stream()).toList());
  }

  private List<String> sharedFiles() {
    return new FileList(folder).shared(sections.stream().map(s -> s.outline().name()).toList());
  }

  private Html notices(List<Section> own) {
    List<String> standIns =
        Sample.standIns(own.stream().flatMap(s -> Sample.of(s.results()).stream()).toList());
    boolean asked = own.stream().anyMatch(s -> s.outline().invocation().unfetched());
    String text =
        asked
            ? "Stand-in data is used in place of the papers' own: %s. 'splitbench datasets fetch'"
                + " gets the real data."
            : "These runs use stand-in data, and not the papers' own: %s.";
    return all(
        notice(warning),
        notice(text.formatted(String.join("; ", standIns))).when(!standIns.isEmpty()));
  }

  private Html counts(List<Section> own) throws IOException {
    PaperSummary whole = summary(own);
    List<Verdict> verdicts = whole.verdicts();
    Exhibits exhibits = new Exhibits(folder, "", INDEX);
    return all(
        exhibits.shown(
            "Every fact but the times, counted once", Headline.byPaper(verdicts, false), true),
        exhibits.shown(
            "The published times, judged as ratios", Headline.byPaper(verdicts, true), false),
        exhibits.shown(
            "A test of the verdicts: how falsified tables fare",
            Headline.audit(Audit.of(own.stream().map(Section::results).toList())),
            false),
        exhibits.save(
            Headline.mainClaims(MainClaim.of(verdicts, whole.outlines())), "Main claims"));
  }

  private static boolean isOfOnePaper(List<Section> own) {
    return Groups.of(own, s -> s.outline().paper()).size() == 1
        && !own.get(0).outline().paper().isEmpty();
  }

  private Html page(List<Section> own, boolean alone) throws IOException {
    PaperSummary summary = summary(own);
    List<Html> parts = new ArrayList<>(List.of(header(own, alone)));
    if (!summary.verdicts().isEmpty()) {
      parts.add(VerdictHtml.filter());
    }
    parts.add(each(summary.claims(), claim -> evidence(claim, summary.outlines())));
    for (Section section : own) {
      List<String> files =
          own.size() == 1 ? List.of() : new FileList(folder).of(section.outline().name());
      parts.add(
          section.html(
              figures.getOrDefault(section, Html.NONE),
              own.size() == 1,
              FileList.html(files, !isOfOnePaper(own))));
    }
    return all(parts);
  }

  private Html header(List<Section> own, boolean alone) throws IOException {
    // The counts are written before the files are listed.
    Html judged = judged(own, alone);
    List<String> files = new ArrayList<>(alone ? sharedFiles() : List.of());
    if (own.size() == 1) {
      files.addAll(new FileList(folder).of(own.get(0).outline().name()));
    }
    List<Html> contents =
        own.stream().map(s -> link("#" + s.outline().name(), s.outline().artifact())).toList();
    return tag(
        "header",
        tag("nav", link(INDEX, "Front page")).when(!alone),
        tag("h1", title(own)),
        paperTitle(own),
        notices(own),
        each(own, section -> upshot(section, own.size() > 1)),
        judged,
        tag("nav", spaced(contents)).when(own.size() > 1),
        FileList.html(files, !isOfOnePaper(own)));
  }

  private static Html upshot(Section section, boolean titled) {
    List<String> upshot = section.upshot();
    return all(
        tag("h3", section.outline().title()).when(titled && !upshot.isEmpty()), paragraphs(upshot));
  }

  private Html judged(List<Section> own, boolean alone) throws IOException {
    PaperSummary summary = summary(own);
    if (summary.verdicts().isEmpty()) {
      return Html.NONE;
    }
    return all(
        isOfOnePaper(own) ? summary.html() : VerdictHtml.mainClaims(summary.claims(), ""),
        Legend.html(),
        alone
            ? counts(own)
            : fold(
                "Counts by the kind of test",
                false,
                HtmlTable.of(Headline.byTest(summary.verdicts()))));
  }

  private static Html evidence(MainClaim claim, List<Outline> outlines) {
    Set<String> experiments =
        claim.facts().stream()
            .map(fact -> fact.readings().get(0).evidence().experiment())
            .collect(Collectors.toSet());
    return all(
        tag("h3", "The evidence: " + claim.text()).with("id", claim.anchor()),
        tag("p", claim.explanation()),
        each(outlines, outline -> command(outline).when(experiments.contains(outline.name()))),
        HtmlTable.of(VerdictTables.facts(claim.facts(), false)));
  }
}
