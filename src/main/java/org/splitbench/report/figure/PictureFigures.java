package org.splitbench.report.figure;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.splitbench.base.Groups;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;
import org.splitbench.experiment.definition.FigureSpec;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.store.Results;
import org.splitbench.experiment.store.RunRecord;
import org.splitbench.experiment.store.Store;
import org.splitbench.model.PictureRole;
import org.splitbench.report.drawing.Figure;
import org.splitbench.report.drawing.Pen;
import org.splitbench.report.statistics.Sample;
import org.splitbench.report.text.Typeset;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The restored images and decomposed faces of each case's first seed. */
public final class PictureFigures {
  private static final int WIDTH = 170;
  private static final int LINE = 14;

  private PictureFigures() {}

  private record Tile(Label first, List<String> lines, int head, BufferedImage image)
      implements Figure.Panel {
    private int height() {
      return Math.min(3 * WIDTH, (WIDTH - 8) * image.getHeight() / image.getWidth());
    }

    @Override
    public Dimension size() {
      return new Dimension(WIDTH, head + height() + 6);
    }

    @Override
    public void paint(Pen pen, Rectangle2D cell) {
      double room = cell.getWidth() - 8;
      pen.title(first, room, cell.getCenterX(), cell.getY() + LINE);
      for (int k = 0; k < lines.size(); k++) {
        pen.title(Label.of(lines.get(k)), room, cell.getCenterX(), cell.getY() + LINE * (k + 2.0));
      }
      double fit =
          Math.min(room / image.getWidth(), (cell.getHeight() - head - 4) / image.getHeight());
      Rectangle area =
          new Rectangle((int) (fit * image.getWidth()), (int) (fit * image.getHeight()));
      area.setLocation((int) (cell.getCenterX() - area.width / 2.0), (int) cell.getY() + head);
      pen.picture(image, area);
    }

    @Override
    public Table points() {
      return Table.create(
          "pictures",
          StringColumn.create("picture", Typeset.plain(first)),
          StringColumn.create("note", String.join("; ", lines)));
    }

    @Override
    public boolean isPhotograph() {
      return true;
    }
  }

  /** A figure without panels stands for one whose pictures are not in this folder. */
  public static List<Figure> of(Results results, FigureSpec spec, Path root) {
    List<Sample> samples =
        Sample.of(results, spec).stream()
            .filter(s -> !s.runs().get(0).shown().pictures().isEmpty())
            .toList();
    return Groups.of(samples, s -> s.setting(results.outline())).values().stream()
        .map(own -> figure(results.outline(), own.stream().limit(12).toList(), spec, root))
        .toList();
  }

  private static Figure figure(Outline outline, List<Sample> samples, FigureSpec spec, Path root) {
    String setting = samples.get(0).setting(outline);
    RunRecord first = samples.get(0).runs().get(0);
    List<String> names =
        first.shown().pictures().stream().filter(name -> Sample.chosen(spec.y(), name)).toList();
    // The inputs are shown once, and the results once for each method.
    Predicate<String> isInput = name -> PictureRole.of(name).isInput();
    List<Figure.Panel> tiles = new ArrayList<>();
    List<String> notes = new ArrayList<>(Figure.warnings(samples));
    boolean faces = names.stream().anyMatch(name -> PictureRole.of(name) == PictureRole.PART);
    List<Metric> shown =
        spec.layout().captions().isEmpty()
            ? List.copyOf(Metric.DEGRADED.keySet())
            : spec.layout().captions();
    int head = 4 + LINE * (1 + Math.max(1, figures(first, shown, false).size()));
    try {
      String input = "";
      for (String name : names) {
        input = isInput.test(name) ? name : input;
        if (isInput.test(name) != faces && !input.isEmpty()) {
          List<String> lines =
              PictureRole.of(input) == PictureRole.DEGRADED
                  ? figures(first, shown, true)
                  : List.of();
          tiles.add(new Tile(Label.of(input), lines, head, read(root, first, input)));
        }
        for (Sample sample : isInput.test(name) ? List.<Sample>of() : samples) {
          RunRecord run = sample.runs().get(0);
          List<String> lines =
              run.status().hasNoPoint()
                  ? List.of(Names.of(run.status()))
                  : faces ? List.of(name) : figures(run, shown, false);
          tiles.add(
              new Tile(
                  sample.shownName(outline).plus(sample.point()),
                  lines,
                  head,
                  read(root, run, name)));
        }
      }
    } catch (IOException e) {
      tiles.clear();
    }
    first.spec().instance().data().values().stream()
        .map(FileRef::credit)
        .flatMap(Optional::stream)
        .distinct()
        .forEach(credit -> notes.add("data: " + credit));
    boolean restricted =
        first.spec().instance().data().values().stream().anyMatch(FileRef::isRestricted);
    String caption =
        setting
            + (faces
                ? ": each image, with its low-rank and sparse parts; in the sparse part, grey is"
                    + " zero."
                : ": the restored pictures"
                    + (samples.get(0).runs().size() > 1 ? " of the first seed." : "."))
            + (restricted ? " The terms of this data do not allow passing these pictures on." : "")
            + (tiles.isEmpty() ? Figure.ABSENT : "");
    int columns = faces ? samples.size() + 1 : Math.max(1, tiles.size() <= 7 ? tiles.size() : 4);
    return new Figure(
        "pictures " + setting, caption, tiles, columns, List.of(), notes, spec.layout());
  }

  /**
   * A line for each of those metrics that the run has, of its result or of the picture it was
   * given.
   */
  private static List<String> figures(RunRecord run, List<Metric> metrics, boolean degraded) {
    List<String> lines = new ArrayList<>();
    for (Metric metric : metrics) {
      Metric measured = degraded ? Metric.DEGRADED.get(metric) : metric;
      double value = measured == null ? Double.NaN : run.metric(measured.name());
      if (!Double.isNaN(value)) {
        lines.add(
            metric.unit() == Metric.Unit.DECIBELS
                ? String.format(Locale.ROOT, "%s %.2f dB", metric.label(), value)
                : metric.labelWithUnit() + " " + Numbers.brief(value, metric.digits()));
      }
    }
    return lines;
  }

  private static BufferedImage read(Path root, RunRecord run, String name) throws IOException {
    BufferedImage grey = ImageIO.read(new ByteArrayInputStream(Store.picture(root, run, name)));
    if (grey == null) {
      throw new IOException("damaged");
    }
    // Copied sample by sample, since drawing a grey image may pass it through a gamma curve.
    BufferedImage rgb =
        new BufferedImage(grey.getWidth(), grey.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < grey.getHeight(); y++) {
      for (int x = 0; x < grey.getWidth(); x++) {
        rgb.setRGB(x, y, 0x010101 * grey.getRaster().getSample(x, y, 0));
      }
    }
    return rgb;
  }
}
