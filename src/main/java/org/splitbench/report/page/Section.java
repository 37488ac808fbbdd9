package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.command;
import static org.splitbench.report.page.PageParts.list;
import static org.splitbench.report.text.Html.all;
import static org.splitbench.report.text.Html.each;
import static org.splitbench.report.text.Html.tag;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Groups;
import org.splitbench.base.Lazy;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Progress;
import org.splitbench.data.format.Csv;
import org.splitbench.experiment.definition.Change;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Reading;
import org.splitbench.experiment.definition.TableSpec;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.yaml.Restyling;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.FigureFormat;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.setup.SetUpText;
import org.splitbench.report.statistics.Repeats;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.statistics.Sensitivity;
import org.splitbench.report.table.LaidOut;
import org.splitbench.report.table.Sheet;
import org.splitbench.report.table.Tables;
import org.splitbench.report.table.VerdictTables;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Judge;
import org.splitbench.report.verdict.Verdict;
import org.splitbench.solve.Status;

/**
 * One experiment's part of the report: it writes the tables and figures, and returns their HTML.
 */
final class Section {
  private static final int OPEN_ROWS = 40;

  private final OutputFolder folder;
  private final Results results;
  private final Outline outline;
  private final List<Verdict> verdicts;
  private final List<Sensitivity> sensitivities;
  private final List<Ranked> rankings;
  private final Exhibits exhibits;
  private final Drawings drawings;
  private final String page;
  private final Lazy<List<String>> upshot = new Lazy<>(this::findUpshot);
  private Html leading = Html.NONE;
  private Html trailing = Html.NONE;

  /** The page is the file that it will be on. */
  Section(OutputFolder folder, Results results, String page) {
    this.folder = folder;
    this.results = results;
    this.page = page;
    outline = results.outline();
    verdicts = Judge.verdicts(results);
    sensitivities =
        outline.figures().stream()
            .filter(spec -> spec.kind() == FigureSpec.Kind.SENSITIVITY)
            .flatMap(spec -> Sensitivity.of(results, spec).stream())
            .toList();
    rankings =
        outline.figures().stream()
            .filter(spec -> spec.kind() == FigureSpec.Kind.PROFILE)
            .map(spec -> Ranked.of(results, spec))
            .toList();
    exhibits = new Exhibits(folder, outline.name() + "/", page);
    drawings = new Drawings(folder, results, exhibits);
  }

  Results results() {
    return results;
  }

  Outline outline() {
    return outline;
  }

  String page() {
    return page;
  }

  /** What a reader wants to know first, unless it is a paper's. */
  List<String> upshot() {
    return upshot.get();
  }

  private List<String> findUpshot() {
    if (!outline.paper().isEmpty()) {
      return List.of();
    }
    List<String> won =
        Stream.concat(LeastTestLoss.of(results).stream(), Upshot.of(results).stream()).toList();
    return won.isEmpty()
        ? List.of(
            sensitivities.size() == 1
                ? sensitivities.get(0).conclusion()
                : sensitivities.isEmpty() ? about().get(0) : finding())
        : won;
  }

  private List<String> about() {
    return List.of(outline.about().strip().split("\n"));
  }

  /** Its result in a line, unless it is a paper's. */
  String finding() {
    if (!sensitivities.isEmpty()) {
      return "What matters most: "
          + sensitivities.stream().map(Sensitivity::brief).collect(Collectors.joining("; "))
          + ".";
    }
    String line = upshot().size() < 2 ? "" : Upshot.line(results);
    return line.isEmpty() ? upshot().get(0) : line;
  }

  /** Its first figure, once they are written. */
  Html opening() {
    return drawings.opening();
  }

  List<Verdict> verdicts() {
    return verdicts;
  }

  /**
   * Call first, so that the tables are there even if drawing fails. Fresh runs replace an edited
   * copy of their file.
   */
  void writeTables(boolean fresh) throws IOException {
    List<Html> html = new ArrayList<>();
    if (!verdicts.isEmpty()) {
      html.add(exhibits.save(VerdictTables.all(verdicts).without("paper", "artifact"), "Verdicts"));
    }
    for (Metric cost : Stream.of(cost(), Metric.ITERATIONS).distinct().toList()) {
      for (Sheet pivot : Tables.pivot(results, cost).stream().toList()) {
        html.add(
            exhibits.shown(
                StringUtils.capitalize(cost.name()),
                pivot,
                outline.presentation().tables().isEmpty()));
      }
    }
    for (Ranked ranked : rankings) {
      html.add(ranked.html(exhibits));
    }
    for (Sheet optima : Tables.optima(results).stream().toList()) {
      html.add(exhibits.shown("Objectives, beside the given optima", optima, false));
    }
    if (sensitivities.isEmpty()) {
      Sheet summary = Tables.summary(results);
      html.add(
          exhibits.shown(
              "Summary",
              summary,
              outline.presentation().tables().isEmpty() && summary.body().size() <= OPEN_ROWS));
    } else {
      Sheet indices = Tables.sobol(sensitivities);
      html.add(
          exhibits.shown("Sobol indices, with 95% intervals", indices, true, "case", "method"));
      html.add(tag("p", sensitivities.get(0).scoring()));
      // The experiment of this name, which the command makes, has its indices at the top too.
      if (outline.name().equals("sensitivity")) {
        folder.write("indices.csv", out -> Csv.write(indices.values(), true, out));
      }
    }
    trailing = all(all(html), KeptSolutions.write(folder, results));
    leading = laidOut();
    if (fresh || !Files.exists(folder.root().resolve(exhibits.path(Restyling.COPY)))) {
      exhibits.write(Restyling.COPY, outline.definition());
    }
    if (outline.paper().isEmpty() && results.rows().size() > 1) {
      SetUpText setUp = new SetUpText(results);
      exhibits.write("references.bib", setUp.bibtex());
      exhibits.write("setup.tex", setUp.latex());
    }
  }

  private Html laidOut() throws IOException {
    List<Html> html = new ArrayList<>();
    List<Reading> readings = outline.cells().stream().map(Condition::reading).distinct().toList();
    for (TableSpec spec : outline.presentation().tables()) {
      for (Reading reading : readings) {
        String name = spec.name() + (readings.size() > 1 ? "-" + Names.of(reading) : "");
        String title =
            (spec.caption().isEmpty() ? spec.name() : spec.caption())
                + (readings.size() > 1 ? ", " + Names.of(reading) : "");
        boolean judged =
            outline.claims().stream().anyMatch(claim -> claim.rule().kind().needsTable());
        if (judged) {
          Sheet both = LaidOut.judged(results, spec, reading, verdicts).named(name + "-judged");
          html.add(exhibits.laidOut(title + ": ours (published)", both, true));
        }
        Sheet ours = LaidOut.alone(results, spec, reading).named(name);
        html.add(exhibits.laidOut(title + (judged ? ": ours alone" : ""), ours, !judged));
      }
    }
    return all(html);
  }

  /** The cost that its tables lead with: seconds, if it has a ranking by them. */
  Metric cost() {
    if (rankings.stream()
        .anyMatch(ranked -> ranked.metric().equals(Metric.SECONDS) && !ranked.table().isEmpty())) {
      return Metric.SECONDS;
    }
    return results.rows().stream().anyMatch(row -> row.run().caveats().countsBatches())
        ? Metric.EPOCHS
        : Metric.ITERATIONS;
  }

  List<Ranked> rankings() {
    return rankings;
  }

  List<Sensitivity> sensitivities() {
    return sensitivities;
  }

  Html writeFigures(Map<String, Style> shared, Collection<FigureFormat> formats, Progress progress)
      throws IOException {
    return drawings.write(shared, formats, progress);
  }

  /** With its files, unless it is alone on its page, which then lists them at its top. */
  Html html(Html figures, boolean alone, Html files) {
    String title = (outline.paper().isEmpty() ? "" : outline.artifact() + ": ") + outline.title();
    List<String> said = alone ? upshot() : List.of();
    List<String> changes = Judge.changes(outline).stream().map(Section::describe).toList();
    return tag(
        "section",
        tag("h2", title).with("id", outline.name()),
        PageParts.paragraphs(about().stream().filter(text -> !said.contains(text)).toList()),
        each(warnings(alone), PageParts::notice),
        tag("p", "Where we fill a gap in the paper, or depart from it:").when(!changes.isEmpty()),
        list(changes),
        each(sensitivities, found -> tag("p", found.conclusion())),
        tag("div", command(outline), leading, figures, trailing)
            .with("id", outline.name() + "-evidence"),
        VerdictHtml.tables(verdicts),
        Footnotes.html(results),
        files);
  }

  private List<String> warnings(boolean alone) {
    List<Sample> samples = Sample.of(results);
    // The top of the page names the stand-ins.
    List<String> cautions =
        alone ? Groups.distinct(samples, s -> s.cell().notCompared()) : Figure.warnings(samples);
    Stream<String> failures =
        results.rows().stream()
            .filter(row -> row.run().status() == Status.FAILED)
            .map(row -> row.cell().label() + " failed: " + row.run().result().error())
            .distinct()
            .limit(10);
    return Stream.of(
            Stream.of(
                Repeats.note(results),
                Sample.unmeasured(results, name -> false),
                Sample.certificates(samples)),
            cautions.stream(),
            failures)
        .flatMap(texts -> texts)
        .toList();
  }

  private static String describe(Change change) {
    String where =
        Stream.of(change.readings(), change.methods(), change.cases(), change.metrics())
            .flatMap(List::stream)
            .collect(Collectors.joining(", "));
    return change.describe() + (where.isEmpty() ? "" : " (" + where + ")");
  }
}
