package org.splitbench.report.page;

import static org.splitbench.report.page.PageParts.notice;
import static org.splitbench.report.text.Html.all;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.splitbench.base.Names;
import org.splitbench.base.Progress;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.rank.Mistiming;
import org.splitbench.experiment.store.OutputFolder;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.yaml.Yaml;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.FigureFormat;
import org.splitbench.report.drawing.Style;
import org.splitbench.report.figure.CurveFigures;
import org.splitbench.report.figure.HeatMap;
import org.splitbench.report.figure.PathFigures;
import org.splitbench.report.figure.PictureFigures;
import org.splitbench.report.figure.ProfileFigures;
import org.splitbench.report.figure.SensitivityFigures;
import org.splitbench.report.figure.SweepFigures;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Html;

/** Writes the figures of one experiment, and says why any that was asked for is missing. */
final class Drawings {
  private final OutputFolder folder;
  private final Results results;
  private final Outline outline;
  private final Exhibits exhibits;
  private Html opening = Html.NONE;

  Drawings(OutputFolder folder, Results results, Exhibits exhibits) {
    this.folder = folder;
    this.results = results;
    this.exhibits = exhibits;
    outline = results.outline();
  }

  /** The first, once they are written. */
  Html opening() {
    return opening;
  }

  Html write(Map<String, Style> shared, Collection<FigureFormat> formats, Progress progress)
      throws IOException {
    Map<String, Style> styles = new HashMap<>(shared);
    Style.restyle(styles, outline.presentation());
    List<Html> html = new ArrayList<>();
    for (FigureSpec spec : outline.figures()) {
      List<Figure> figures =
          switch (spec.kind()) {
            case CURVES -> CurveFigures.of(results, spec, styles);
            case PATH -> PathFigures.of(results, spec, folder.root());
            case SWEEP -> SweepFigures.of(results, spec, styles);
            case MAP, COUNTEREXAMPLES -> HeatMap.of(results, spec);
            case PICTURES -> PictureFigures.of(results, spec, folder.root());
            case PROFILE -> ProfileFigures.of(results, spec, styles);
            case SENSITIVITY -> SensitivityFigures.of(results, spec);
          };
      if (figures.isEmpty() && isAskedFor(spec)) {
        String left =
            "the figure of the kind "
                + Names.of(spec.kind())
                + " in "
                + outline.name()
                + " is not drawn: "
                + obstacle(spec);
        if (canBeMended(spec)) {
          progress.note(left);
        }
        html.add(notice(StringUtils.capitalize(left) + "."));
      }
      for (Figure figure : figures) {
        String given = spec.layout().name();
        String name =
            given.isEmpty()
                ? figure.name()
                : figures.size() == 1 ? given : given + " " + figure.name();
        if (figure.panels().isEmpty()) {
          html.add(notice(figure.caption()));
          continue;
        }
        if (figure.isCramped()) {
          progress.note(
              "the figure "
                  + Names.slug(name)
                  + " has too little height for its panels and legend; raise height_mm");
        }
        Html shown = exhibits.figure(figure, name, formats);
        opening = opening.isEmpty() ? shown : opening;
        html.add(shown);
      }
    }
    exhibits
        .warnings()
        .forEach(warning -> progress.note("in the labels of " + outline.name() + ", " + warning));
    return all(html);
  }

  /** What a scale or a stand-in leaves out is no fault of the file's, so only the page says it. */
  private boolean canBeMended(FigureSpec spec) {
    return !Sample.of(results, spec).isEmpty() && !lacksHeldOut(spec) && !isMistimed(spec);
  }

  private boolean lacksHeldOut(FigureSpec spec) {
    return !spec.y().isEmpty() && spec.y().stream().allMatch(results::lacksHeldOutFor);
  }

  private boolean isMistimed(FigureSpec spec) {
    return spec.kind() == FigureSpec.Kind.PROFILE
        && Mistiming.of(Sample.runs(Sample.of(results, spec)).toList(), spec.measure()).spoils();
  }

  private boolean isAskedFor(FigureSpec spec) {
    return !FigureSpec.defaults(List.of(), false).contains(spec)
        || Yaml.parse("", outline.definition()).find("figures").isPresent();
  }

  private String obstacle(FigureSpec spec) {
    return Sample.of(results, spec).isEmpty()
        ? "none of its cases and methods was run at this scale"
        : switch (spec.kind()) {
          case CURVES ->
              "the runs have no trace of "
                  + (spec.y().isEmpty() ? "any quantity" : Names.listed(spec.y()))
                  + (lacksHeldOut(spec)
                      ? ", since stand-in data has no held-out part"
                      : "; they need traces: true, and obj_err needs a reference");
          case PICTURES ->
              "the runs have no pictures; they need an image problem, and traces: true";
          case PROFILE ->
              isMistimed(spec)
                  ? "its runs were not timed for a comparison"
                  : "nothing could be ranked";
          case PATH -> "the runs have kept no solutions";
          default -> "the runs do not vary what it shows";
        };
  }
}
