package org.splitbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.data.Csv;
import org.splitbench.experiment.FigureSpec;
import org.splitbench.experiment.Outline;
import org.splitbench.experiment.OutputFolder;
import org.splitbench.experiment.Results;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Status;
import tech.tablesaw.api.Table;

/**
 * One experiment's part of the report: it writes the tables and figures, and returns their HTML.
 */
final class Section {
  private static final int OPEN_ROWS = 40;
  private static final int MOST_ROWS = 400;

  private final OutputFolder folder;
  private final Results results;
  private final Outline outline;
  private final List<Verdict> verdicts;
  private final Set<String> names = new HashSet<>();

  Section(OutputFolder folder, Results results) {
    this.folder = folder;
    this.results = results;
    outline = results.outline();
    verdicts = Judge.verdicts(results);
  }

  List<Verdict> verdicts() {
    return verdicts;
  }

  String heading() {
    return (outline.paper().isEmpty() ? "" : outline.paper() + ", " + outline.artifact() + ": ")
        + outline.title();
  }

  String opening() {
    StringBuilder html =
        new StringBuilder(
            "<h2 id=\""
                + outline.name()
                + "\">"
                + Html.escape(heading())
                + "</h2>\n"
                + Html.tag("p", outline.about()));
    Figure.warnings(Sample.of(results)).forEach(warning -> html.append(Html.notice(warning)));
    results.rows().stream()
        .filter(row -> row.run().status() == Status.FAILED)
        .map(row -> row.cell().label() + " failed: " + row.run().error())
        .distinct()
        .limit(10)
        .forEach(text -> html.append(Html.notice(text)));
    return html.append(
            Html.list(
                outline.readings().entrySet().stream()
                    .filter(e -> !e.getValue().isEmpty())
                    .map(e -> e.getKey() + ": " + e.getValue())
                    .toList()))
        .toString();
  }

  String writeTables() throws IOException {
    StringBuilder html = new StringBuilder();
    if (!verdicts.isEmpty()) {
      Table all = Verdict.table(verdicts).removeColumns("paper", "artifact");
      tech.tablesaw.selection.Selection unjudged =
          all.stringColumn("verdict").isEqualTo(Verdict.Kind.NOT_COMPARED.text());
      html.append(shown("Published beside measured", all.dropWhere(unjudged), true, ""))
          .append(shown("Not compared", all.where(unjudged), false, ""))
          .append(save(all, "Verdicts"));
    }
    Optional<Table> pivot = Tables.pivot(results);
    if (pivot.isPresent()) {
      html.append(
          shown(
              "Iterations, median over the seeds", pivot.get(), true, save(pivot.get(), "Table")));
    }
    for (Table ranking : rankings()) {
      html.append(
          shown(
              "Ranking across the cases: geometric mean, with bootstrap intervals",
              ranking,
              true,
              save(ranking, "Table")));
    }
    Table summary = Tables.summary(results);
    html.append(
        shown(
            "Summary, median over the seeds",
            summary,
            verdicts.isEmpty() && summary.rowCount() <= OPEN_ROWS,
            save(summary, "Table")));

    folder.write(path("experiment.yaml"), outline.definition().getBytes(UTF_8));
    return html.toString();
  }

  List<Table> rankings() {
    return outline.figures().stream()
        .filter(spec -> spec.kind() == FigureSpec.Kind.PROFILE)
        .map(spec -> new Ranking(results, spec))
        .filter(ranking -> !ranking.isEmpty())
        .map(Ranking::table)
        .toList();
  }

  private static String shown(String title, Table table, boolean open, String links) {
    String rest =
        table.rowCount() > MOST_ROWS
            ? Html.tag("p", "These are the first " + MOST_ROWS + " rows; the files have them all.")
            : "";
    return table.isEmpty()
        ? ""
        : Html.details(
            title + " (" + table.rowCount() + (table.rowCount() == 1 ? " row)" : " rows)"),
            open,
            TableFormat.html(table.first(MOST_ROWS)) + rest + links);
  }

  private String save(Table table, String what) throws IOException {
    String name = path(unused(table.name()));
    folder.write(name + ".csv", out -> Csv.write(table, true, out));
    folder.write(name + ".md", TableFormat.markdown(table).getBytes(UTF_8));
    folder.write(name + ".tex", TableFormat.latex(table).getBytes(UTF_8));
    return "<p class=\"files\">"
        + what
        + " as "
        + Html.link(name + ".csv", "CSV")
        + " "
        + Html.link(name + ".md", "Markdown")
        + " "
        + Html.link(name + ".tex", "LaTeX")
        + "</p>\n";
  }

  String writeFigures(Map<String, Style> styles, Collection<FigureFormat> formats)
      throws IOException {
    StringBuilder html = new StringBuilder();
    for (FigureSpec spec : outline.figures()) {
      List<Figure> figures =
          switch (spec.kind()) {
            case CURVES -> CurveFigures.of(results, spec, styles);
            case SWEEP -> SweepFigures.of(results, spec, styles);
            case MAP -> HeatMap.of(results, spec);
            case PICTURES -> PictureFigures.of(results, spec, folder.root());
            case PROFILE ->
                Stream.of(new Ranking(results, spec))
                    .filter(ranking -> !ranking.isEmpty())
                    .map(ranking -> ranking.profile(styles))
                    .toList();
          };
      for (Figure figure : figures) {
        html.append(
            figure.panels().isEmpty()
                ? Html.notice(
                    figure.caption()
                        + " They are not in this folder; the command below makes them.")
                : save(figure, formats));
      }
    }
    return html.toString();
  }

  private String save(Figure figure, Collection<FigureFormat> formats) throws IOException {
    String name = path(unused(figure.name()));
    StringBuilder links = new StringBuilder();
    for (FigureFormat format : FigureFormat.of(figure, formats)) {
      folder.write(name + "." + Names.of(format), format.render(figure));
      links.append(' ').append(Html.link(name + "." + Names.of(format), format.name()));
    }
    Dimension size = figure.size();
    return "<figure><img src=\""
        + name
        + (figure.photographic() ? ".png" : ".svg")
        + "\" width=\""
        + size.width
        + "\" height=\""
        + size.height
        + "\" alt=\""
        + Html.escape(figure.caption())
        + "\">\n<figcaption>"
        + Html.escape(figure.caption())
        + " <span class=\"files\">"
        + links
        + "</span></figcaption></figure>\n";
  }

  String closing() {
    List<Sample> samples = Sample.of(results);
    List<String> theory =
        samples.stream()
            .flatMap(
                s ->
                    s.runs().stream()
                        .limit(1)
                        .map(
                            run ->
                                s.setting(outline)
                                    + ", "
                                    + s.name()
                                    + ": "
                                    + run.theory().describe()))
            .distinct()
            .limit(MOST_ROWS)
            .toList();
    List<String> references =
        results.rows().stream()
            .filter(row -> row.run().reference() != null)
            .map(Section::reference)
            .distinct()
            .limit(MOST_ROWS)
            .toList();
    List<String> origins =
        results.rows().stream()
            .map(Results.Row::run)
            .flatMap(
                run ->
                    Stream.of(
                            Stream.of(
                                run.provenance().environment().describe(),
                                "stop: " + run.spec().stop().describe()),
                            run.spec().instance().data().entrySet().stream()
                                .map(e -> e.getKey() + ": " + e.getValue().describe()),
                            run.notes().stream())
                        .flatMap(lines -> lines))
            .distinct()
            .toList();
    return Html.details("Proven domains (first seed)", false, Html.list(theory))
        + Html.details("Reference optima for Obj_err", false, Html.list(references))
        + Html.details("Provenance", false, Html.list(origins))
        + "<p class=\"files\">Downloads: "
        + Html.link("runs.csv", "every run")
        + " "
        + Html.link(path(Results.FILE), "records and curves")
        + " "
        + Html.link(path("experiment.yaml"), "experiment file")
        + "</p>\n"
        + "<p>Remake it with <code>"
        + Html.escape("splitbench " + outline.command() + " --out DIR")
        + "</code></p>\n";
  }

  private static String reference(Results.Row row) {
    Reference reference = requireNonNull(row.run().reference());
    String place = row.cell().caseName() + ", seed " + row.run().spec().instance().seed() + ": ";
    boolean beaten =
        reference.kind() == Reference.Kind.BEST_KNOWN
            && row.run().status() == Status.CONVERGED
            && row.run().objective() < reference.value()
            && row.run().metric("obj_err") > 1e-5;
    return place
        + (beaten
            ? row.cell().label()
                + " ends below the reference, at "
                + Numbers.brief(row.run().objective(), 10)
            : reference.describe());
  }

  private String unused(String wanted) {
    String name = Names.slug(wanted);
    for (int n = 2; !names.add(name); n++) {
      name = Names.slug(wanted) + "-" + n;
    }
    return name;
  }

  private String path(String name) {
    return outline.name() + "/" + name;
  }
}
