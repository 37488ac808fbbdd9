package org.splitbench.report.page;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.Derivation;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.report.drawing.FigureFormat;
import org.splitbench.report.drawing.Lettering;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.text.Html;

/**
 * A replication's site while its runs are made. The final {@link Report} takes over what this has
 * drawn.
 */
public final class GrowingReport {
  private final OutputFolder folder;
  private final List<Outline> planned;
  private final List<FigureFormat> formats;
  private final Progress progress;
  private final Map<String, Style> styles;
  private final Map<Section, Html> drawn = new LinkedHashMap<>();

  public GrowingReport(
      OutputFolder folder, List<Outline> planned, List<FigureFormat> formats, Progress progress) {
    this.folder = folder;
    this.planned = planned;
    this.formats = formats;
    this.progress = progress;
    styles = Style.assign(planned);
  }

  /** False where it would have one page only, or would hide the folder's other results. */
  public boolean begin() throws IOException {
    Set<String> names = planned.stream().map(Outline::name).collect(Collectors.toSet());
    boolean others =
        folder.names().stream()
            .anyMatch(
                file ->
                    file.endsWith("/" + Results.FILE)
                        && !names.contains(StringUtils.substringBefore(file, "/")));
    if (others
        || planned.size() < 2
        || Site.pageOf(planned.get(0), planned).equals(Site.INDEX)
        || !Lettering.hasFonts()) {
      return false;
    }
    write(List.of());
    return true;
  }

  /** Its results have been gathered. */
  public synchronized void add(Outline outline) throws IOException {
    Results results =
        Derivation.of(
            Results.read(
                    folder.root().resolve(outline.name()).resolve(Results.FILE), progress::note)
                .orElseThrow());
    Section section = new Section(folder, results, Site.pageOf(outline, planned));
    section.writeTables(true);
    drawn.put(section, section.writeFigures(styles, formats, progress));
    write(List.of(section.page()));
  }

  private void write(List<String> changed) throws IOException {
    String pending =
        "%d of %d experiments have finished, so the counts and verdicts here may still change. Reload the page to see more; if the command was stopped, repeat it."
            .formatted(drawn.size(), planned.size());
    new Site(folder, List.copyOf(drawn.keySet()), drawn, "", pending).writeSoFar(changed);
  }

  /** With their figures, unless the whole folder has called for other styles. */
  Map<Section, Html> drawnWith(Map<String, Style> wanted) {
    return wanted.equals(styles) ? drawn : Map.of();
  }
}
