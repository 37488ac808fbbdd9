package org.splitbench.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.splitbench.report.page.PageParts.fold;
import static org.splitbench.report.text.Html.link;
import static org.splitbench.report.text.Html.spaced;
import static org.splitbench.report.text.Html.tag;
import static org.splitbench.report.text.Html.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.splitbench.base.Names;
import org.splitbench.data.format.Csv;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.FigureData;
import org.splitbench.report.drawing.FigureFormat;
import org.splitbench.report.table.HtmlTable;
import org.splitbench.report.table.LatexTable;
import org.splitbench.report.table.MarkdownTable;
import org.splitbench.report.table.Sheet;
import org.splitbench.report.text.Html;
import org.splitbench.report.text.Typeset;
import tech.tablesaw.api.Table;

/** Saves the tables and figures of one folder under names of their own, and returns their HTML. */
final class Exhibits {
  private static final int MOST_ROWS = 400;

  private final OutputFolder folder;
  private final String prefix;
  private final String page;
  private final Set<String> names =
      new HashSet<>(Set.of("search", "setup", "stress", "runs", "index"));

  private final Set<String> warnings = new LinkedHashSet<>();

  /** The page is the one that shows them, as seen from the top of the folder. */
  Exhibits(OutputFolder folder, String prefix, String page) {
    this.page = page;
    this.folder = folder;
    this.prefix = prefix;
  }

  String path(String name) {
    return prefix + name;
  }

  private String unused(String wanted) {
    String name = Names.slug(wanted);
    for (int n = 2; !names.add(name); n++) {
      name = Names.slug(wanted) + "-" + n;
    }
    return name;
  }

  /** Of the labels that could not be typeset so far. */
  Set<String> warnings() {
    return warnings;
  }

  void write(String name, String text) throws IOException {
    folder.write(path(name), text.getBytes(UTF_8));
  }

  private Html offered(String file, String format, String text) throws IOException {
    write(file, text);
    return link(path(file), format);
  }

  private Html csv(String name, Table values) throws IOException {
    folder.write(path(name + ".csv"), out -> Csv.write(values, true, out));
    return link(path(name + ".csv"), "CSV");
  }

  /** The table as a page of its own, where its links would lead nowhere. */
  private Html apart(String name, String title, Html table) throws IOException {
    Html back = tag("nav", link("../" + page + "#" + Names.slug(path(name)), "Back to the report"));
    folder.write(
        path(name + ".html"), PageParts.page(title, back, tag("h3", title), table.withoutLinks()));
    return link(path(name + ".html"), "HTML");
  }

  private Html forPapers(String name, Sheet sheet) throws IOException {
    sheet.cells().flatMap(cell -> Typeset.warnings(cell.text(), true)).forEach(warnings::add);
    return spaced(
        offered(name + ".md", "Markdown", MarkdownTable.of(sheet)),
        offered(name + ".tex", "LaTeX", LatexTable.of(sheet)));
  }

  /** A listing's files, and the line that links to them. */
  Html save(Sheet listing, String what) throws IOException {
    String name = unused(listing.name());
    return PageParts.files(
        text(what + " as"), csv(name, listing.values()), forPapers(name, listing));
  }

  /** A listing in a fold, with its links. On the page, the named columns come first. */
  Html shown(String title, Sheet listing, boolean open, String... leading) throws IOException {
    Html links = save(listing, "Table");
    int rows = listing.body().size();
    return fold(
            title + " (" + rows + (rows == 1 ? " row)" : " rows)"),
            open,
            HtmlTable.of(listing.leading(leading).first(MOST_ROWS)),
            tag("p", "These are the first " + MOST_ROWS + " rows; the files have them all.")
                .when(rows > MOST_ROWS),
            links)
        .when(rows > 0);
  }

  /** An author's table in a fold, with its links. */
  Html laidOut(String title, Sheet sheet, boolean open) throws IOException {
    String name = unused(sheet.name());
    Html table = HtmlTable.of(sheet);
    Html typeset = forPapers(name, sheet);
    Html links = PageParts.files(text("Table as"), apart(name, title, table), typeset);
    return fold(title, open, tag("div", table, links).with("id", Names.slug(path(name))));
  }

  Html figure(Figure figure, String wanted, Collection<FigureFormat> formats) throws IOException {
    String name = unused(wanted);
    List<Html> links = new ArrayList<>();
    List<FigureFormat> chosen = FigureFormat.of(figure, formats);
    boolean latex = chosen.contains(FigureFormat.PGF) && !figure.isPhotographic();
    figure.labels().flatMap(label -> Typeset.warnings(label, latex)).forEach(warnings::add);
    List<Supplier<byte[]>> jobs = new ArrayList<>();
    chosen.forEach(format -> jobs.add(() -> format.rendered(figure, name)));
    Figure stacked = figure.stacked();
    if (figure.isWide()) {
      jobs.add(() -> FigureFormat.of(figure, List.of()).get(0).rendered(stacked, name));
    }
    Iterator<byte[]> drawn = jobs.parallelStream().map(Supplier::get).toList().iterator();
    for (FigureFormat format : chosen) {
      String file = path(name + "." + format.ending());
      folder.write(file, drawn.next());
      links.add(link(file, format.name()));
    }
    links.add(csv(name, figure.points()));
    String ending = figure.isPhotographic() ? ".png" : ".svg";
    Html narrow = Html.NONE;
    if (figure.isWide()) {
      String file = path(name + ".narrow" + ending);
      folder.write(file, drawn.next());
      narrow =
          sized(tag("source").with("media", "(max-width: 700px)").with("srcset", file), stacked);
    }
    Html image =
        sized(tag("img").with("src", path(name + ending)), figure).with("alt", figure.caption());
    Html caption = spaced(text(figure.caption()), tag("span", spaced(links)).styled("files"));
    Html shown = tag("figure", tag("picture", narrow, image), tag("figcaption", caption));
    Optional<String> data = FigureData.script(figure);
    if (data.isEmpty()) {
      return shown;
    }
    write(name + ".js", data.get());
    return shown.with("data-points", path(name + ".js"));
  }

  private static Html sized(Html image, Figure figure) {
    return image
        .with("width", Math.round(figure.width()))
        .with("height", Math.round(figure.height()));
  }
}
