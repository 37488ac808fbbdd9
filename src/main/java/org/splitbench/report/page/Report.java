package org.splitbench.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Progress;
import org.splitbench.data.format.Csv;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.Damage;
import org.splitbench.experiment.store.Derivation;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.yaml.Restyling;
import org.splitbench.report.drawing.FigureFormat;
import org.splitbench.report.drawing.Lettering;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.statistics.Minima;
import org.splitbench.report.statistics.Repeats;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.table.Headline;
import org.splitbench.report.table.Sheet;
import org.splitbench.report.table.Tables;
import org.splitbench.report.table.TerminalTable;
import org.splitbench.report.table.VerdictTables;
import org.splitbench.report.text.Html;
import org.splitbench.report.verdict.Fact;
import org.splitbench.report.verdict.MainClaim;
import org.splitbench.report.verdict.Verdict;

/**
 * Writes everything that can be made from a folder's stored results: first the tables, then the
 * figures.
 */
public final class Report {
  /** The files that it always writes at the top of the folder. */
  public static final List<String> FILES = List.of("index.html", "runs.csv", "verdicts.csv");

  private static final int TERMINAL_ROWS = 60;
  private static final String NO_FONTS =
      "no fonts were found, so there are tables but no figures; install fontconfig and a font"
          + " (Debian: apt-get install fontconfig fonts-dejavu-core), then run: splitbench report"
          + " DIR";

  private final OutputFolder folder;
  private final Collection<String> fresh;
  private final Progress progress;
  private final List<Results> experiments = new ArrayList<>();
  private final List<Section> sections;
  private final List<Verdict> verdicts;
  private final Map<String, Style> styles;
  private final Map<Section, Html> figures = new HashMap<>();

  /** The experiments that have not just been run follow any edit to their figures and tables. */
  public Report(OutputFolder folder, Collection<String> fresh, Progress progress)
      throws IOException {
    this(folder, fresh, progress, null);
  }

  public Report(
      OutputFolder folder,
      Collection<String> fresh,
      Progress progress,
      @Nullable GrowingReport begun)
      throws IOException {
    this.folder = folder;
    this.fresh = fresh;
    this.progress = progress;
    List<Results> plain = new ArrayList<>();
    for (Results stored : Results.readAll(folder.root())) {
      plain.add(
          fresh.contains(stored.outline().name())
              ? stored
              : Restyling.apply(stored, folder, progress));
    }
    plain.forEach(results -> experiments.add(Derivation.of(results)));
    // Fresh runs have just been checked.
    List<String> damage =
        Damage.behind(
            folder.root(),
            plain.stream().filter(results -> !fresh.contains(results.outline().name())).toList());
    if (!damage.isEmpty()) {
      progress.note(
          "warning: "
              + Damage.inBrief(damage)
              + "; nothing is drawn from a damaged file, and the command that made it mends it");
    }
    List<Outline> outlines = experiments.stream().map(Results::outline).toList();
    styles = Style.assign(outlines);
    figures.putAll(begun == null ? Map.of() : begun.drawnWith(styles));
    sections =
        experiments.stream()
            .map(
                results ->
                    figures.keySet().stream()
                        .filter(drawn -> drawn.outline().name().equals(results.outline().name()))
                        .findFirst()
                        .orElseGet(
                            () ->
                                new Section(
                                    folder, results, Site.pageOf(results.outline(), outlines))))
            .toList();
    verdicts = sections.stream().flatMap(section -> section.verdicts().stream()).toList();
  }

  /** A replication has verdicts.csv even where it has no claims. */
  public void write(boolean replication, List<FigureFormat> formats) throws IOException {
    folder.write("runs.csv", out -> Csv.write(Tables.runs(experiments), true, out));
    if (replication || !verdicts.isEmpty()) {
      folder.write(
          "verdicts.csv", out -> Csv.write(VerdictTables.all(verdicts).values(), true, out));
    }
    List<Section> undrawn =
        sections.stream().filter(section -> !figures.containsKey(section)).toList();
    for (Section section : undrawn) {
      section.writeTables(fresh.contains(section.outline().name()));
    }
    // The papers' own files explain one scale, so only a user's are worth a word.
    List<Outline> own =
        sections.stream()
            .map(Section::outline)
            .filter(outline -> !outline.invocation().isReplication())
            .toList();
    MainClaim.of(verdicts, own).stream()
        .filter(
            claim ->
                !claim.offered().isEmpty()
                    && claim.offered().stream()
                        .noneMatch(one -> one.text().equals(claim.explanation())))
        .forEach(
            claim ->
                progress.note(
                    "the explanation of '"
                        + claim.text()
                        + "' is not shown, since its verdicts are not those under 'while'"));
    experiments.stream()
        .filter(results -> fresh.contains(results.outline().name()))
        .flatMap(
            results ->
                Stream.of(
                    Repeats.note(results), Sample.unmeasured(results, results::lacksHeldOutFor)))
        .filter(note -> !note.isEmpty())
        .forEach(progress::note);
    boolean canDraw = Lettering.hasFonts();
    if (!canDraw) {
      progress.note(NO_FONTS);
    }
    progress.begin(undrawn.size());
    progress.describe("drawing");
    for (Section section : undrawn) {
      figures.put(section, canDraw ? section.writeFigures(styles, formats, progress) : Html.NONE);
      progress.advance(1);
    }
    new Site(folder, sections, figures, canDraw ? "" : NO_FONTS, "").write();
  }

  /**
   * For the terminal: the tables of these experiments if they are no paper's, and then the main
   * claims and the counts.
   */
  public String summary(Collection<String> names) {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      if (names.contains(section.outline().name()) && section.outline().paper().isEmpty()) {
        summarise(section, text);
      }
    }
    for (MainClaim claim : MainClaim.of(verdicts, List.of())) {
      text.append(claim.paper().isEmpty() ? "" : claim.paper() + ": ")
          .append(claim.text())
          .append('\n');
      List<String> views =
          Stream.of(Fact.View.values()).map(view -> claim.tally(view).describe()).toList();
      text.append("    as printed: ")
          .append(views.get(0))
          .append('\n')
          .append(
              views.get(1).equals(views.get(0))
                  ? ""
                  : "    with our changes: " + views.get(1) + "\n");
    }
    Sheet counts = Headline.byPaper(verdicts, false);
    text.append(counts.isEmpty() ? "" : "\n" + TerminalTable.of(counts) + "\n");
    Sample.standIns(experiments.stream().flatMap(r -> Sample.of(r).stream()).toList())
        .forEach(what -> text.append("stand-in data: ").append(what).append('\n'));
    return text.toString();
  }

  private static void summarise(Section section, StringBuilder text) {
    Results results = section.results();
    Optional<Sheet> pivot =
        section.sensitivities().isEmpty()
            ? Tables.pivot(results, section.cost())
            : Optional.empty();
    Sheet table =
        section.sensitivities().isEmpty()
            ? pivot.orElseGet(() -> Tables.summary(results))
            : Tables.sobol(section.sensitivities());
    text.append(results.outline().title())
        .append(pivot.isPresent() ? " (median " + section.cost() + ")\n" : "\n")
        .append(TerminalTable.of(table.first(TERMINAL_ROWS)))
        .append(
            table.body().size() > TERMINAL_ROWS
                ? "... and " + (table.body().size() - TERMINAL_ROWS) + " more rows\n\n"
                : "\n");
    LeastTestLoss.of(results).forEach(line -> text.append(line).append("\n\n"));
    if (section.rankings().isEmpty()) {
      String minima = new Minima(Sample.of(results)).describe();
      text.append(minima.isEmpty() ? "" : minima + "\n\n");
    }
    section.rankings().forEach(ranked -> text.append(ranked.terminal()));
    section.sensitivities().forEach(found -> text.append(found.conclusion()).append("\n\n"));
  }
}
