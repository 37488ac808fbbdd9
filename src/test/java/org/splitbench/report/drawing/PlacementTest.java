package org.splitbench.report.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitbench.Cli;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Label;
import org.splitbench.experiment.definition.Layout;
import org.splitbench.experiment.definition.Presentation.Dash;
import org.splitbench.report.Latex;
import tech.tablesaw.api.Table;

/** Reads figures back as a reader does: from the ticks and their labels. */
class PlacementTest {
  private static final Style RED = Style.plain(Color.RED, Dash.SOLID, 1);

  @TempDir Path folder;

  /** An axis, the values and labels of the ticks that it must get, and the curve's values on it. */
  private record Scale(
      boolean log, double low, double high, String ticks, String labels, double... curve) {
    Axis axis() {
      var keys = new Layout.AxisKeys(List.of(), log, List.of(low, high));
      return Axis.covering(keys, 0, "", log, DoubleStream.of(curve));
    }

    double even(double value) {
      return log ? Math.log(value) : value;
    }

    /** Where the curve is at that share of the way from its point i to the next. */
    double at(List<Double> found, int i, double share) {
      double[] values =
          Stream.of(ticks.split(" ")).mapToDouble(v -> even(Double.parseDouble(v))).toArray();
      assertThat(found).hasSize(values.length);
      double value = even(curve[i]) + share * (even(curve[i + 1]) - even(curve[i]));
      int last = values.length - 1;
      return found.get(0)
          + (value - values[0]) / (values[last] - values[0]) * (found.get(last) - found.get(0));
    }
  }

  /** The last curve leaves its frame by far, and must keep its slope up to there. */
  static Stream<Arguments> cases() {
    Scale[][] pairs = {
      {
        new Scale(false, -3, 42, "0 10 20 30 40", "0 10 20 30 40", 2, 15, 37),
        new Scale(false, 0.1, 1, "0.2 0.4 0.6 0.8 1", "0.2 0.4 0.6 0.8 1", 0.9, 0.3, 0.45)
      },
      {
        new Scale(true, 1, 1000, "1 10 100 1000", "100 101 102 103", 2, 30, 700),
        new Scale(
            true,
            1e-30,
            1,
            "1e-30 1e-25 1e-20 1e-15 1e-10 1e-5 1",
            "10−30 10−25 10−20 10−15 10−10 10−5 100",
            3e-2,
            1e-12,
            4e-26)
      },
      {
        new Scale(false, 0, 4, "0 1 2 3 4", "0 1 2 3 4", 0, 2, 4),
        new Scale(
            false,
            5,
            5.00002,
            "5 5.000005 5.00001 5.000015 5.00002",
            "5 5.000005 5.00001 5.000015 5.00002",
            5.000002,
            5.000004,
            5.000016)
      },
      {
        new Scale(false, 0, 4, "0 1 2 3 4", "0 1 2 3 4", 0, 1, 301),
        new Scale(false, 0, 4, "0 1 2 3 4", "0 1 2 3 4", 3, 1, 201)
      }
    };
    return Stream.of(FigureFormat.values())
        .flatMap(format -> Stream.of(pairs).map(pair -> Arguments.of(format, pair[0], pair[1])));
  }

  private static Figure figure(Plot plot, double widthMm, double heightMm) {
    var size = new Layout.Size(widthMm, heightMm, 0);
    Layout layout = Layout.ofSize(size);
    return new Figure("", "", List.of(plot), 1, List.of(), List.of(), layout);
  }

  private static Plot plot(Axis x, Axis y, double[] xs, double[] ys) {
    return Plot.of(
        Label.of(""), List.of("", "", ""), x, y, List.of(PlottedLine.of("", RED, xs, ys, false)));
  }

  private byte[] drawn(FigureFormat format, Plot plot) throws Exception {
    byte[] file = format.rendered(figure(plot, 85, 60), "f");
    return format == FigureFormat.PGF
        ? Latex.compile(folder, "85mm", "60mm", List.of(new String(file, UTF_8)))
        : file;
  }

  /** At 300 dots an inch. */
  private BufferedImage pixels(FigureFormat format, byte[] file) throws Exception {
    if (format == FigureFormat.PNG) {
      return ImageIO.read(new ByteArrayInputStream(file));
    }
    if (format == FigureFormat.SVG) {
      assumeTrue(Cli.works("chromium", "--version"), "skipped: no Chromium on the PATH");
      Path shot = folder.resolve("f.png");
      // The browser may have only a wider font, whose letters would pass for ticks.
      String svg = new String(file, UTF_8).replace("<text ", "<text visibility='hidden' ");
      List<String> command =
          new ArrayList<>(
              Names.list(
                  "chromium --headless --no-sandbox --disable-gpu --disable-quic --no-first-run"
                      + " --disable-background-networking --disable-component-update --disable-sync"
                      + " --force-device-scale-factor=3.125 --window-size=500,500"));
      command.addAll(
          List.of(
              "--host-resolver-rules=MAP * ~NOTFOUND",
              "--user-data-dir=" + folder.resolve("profile"),
              "--screenshot=" + shot,
              Files.writeString(folder.resolve("f.svg"), svg).toUri().toString()));
      assertThat(Cli.works(command.toArray(String[]::new))).isTrue();
      return ImageIO.read(shot.toFile());
    }
    try (PDDocument pdf = Loader.loadPDF(file)) {
      return new PDFRenderer(pdf).renderImageWithDPI(0, 300);
    }
  }

  /** The middles of the stretches of pixels that pass. */
  private static List<Double> stretches(int length, IntPredicate passes) {
    List<Double> middles = new ArrayList<>();
    for (int i = 0, start = 0; i <= length; i++) {
      if (i == length || !passes.test(i)) {
        if (i > start) {
          middles.add((start + i) / 2.0);
        }
        start = i + 1;
      }
    }
    return middles;
  }

  /** The frame's edges and the ticks outside it, in pixels. */
  private record Ticks(int left, int top, int right, int bottom, List<Double> x, List<Double> y) {
    static Ticks of(BufferedImage image) {
      int w = image.getWidth();
      int h = image.getHeight();
      BiPredicate<Integer, Integer> dark = (i, j) -> (image.getRGB(i, j) & 0xC0C0C0) != 0xC0C0C0;
      var columns =
          stretches(w, i -> IntStream.range(0, h).filter(j -> dark.test(i, j)).count() > 550);
      var rows =
          stretches(h, j -> IntStream.range(0, w).filter(i -> dark.test(i, j)).count() > 700);
      int left = columns.get(0).intValue();
      int bottom = rows.get(rows.size() - 1).intValue();
      List<Double> y = stretches(h, j -> j < bottom + 4 && dark.test(left - 7, j));
      Collections.reverse(y);
      return new Ticks(
          left,
          rows.get(0).intValue(),
          columns.get(columns.size() - 1).intValue(),
          bottom,
          stretches(w, i -> i > left - 4 && dark.test(i, bottom + 7)),
          y);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aCurveLandsWhereTheTicksSay(FigureFormat format, Scale x, Scale y) throws Exception {
    byte[] file = drawn(format, plot(x.axis(), y.axis(), x.curve, y.curve));
    BufferedImage image = pixels(format, file);
    Ticks ticks = Ticks.of(image);
    int seen = 0;
    for (int i = 0; i < 2; i++) {
      for (double share : new double[] {0.004, 0.008, 0.3, 0.6, 0.9}) {
        int column = (int) x.at(ticks.x, i, share);
        if (column > ticks.left + 5 && column < ticks.right - 5) {
          List<Double> red = stretches(image.getHeight(), j -> isRed(image.getRGB(column, j)));
          assertThat(red).hasSize(1);
          assertThat(red.get(0)).isCloseTo(y.at(ticks.y, i, share), within(2.0));
          seen++;
        }
      }
    }
    assertThat(seen).isGreaterThan(4);
    if (format == FigureFormat.PDF || format == FigureFormat.PGF) {
      assertThat(labels(file, ticks)).containsExactly(x.labels, y.labels);
    }
  }

  private static boolean isRed(int rgb) {
    return new Color(rgb).getRed() > new Color(rgb).getGreen() + 100;
  }

  /** Of each axis: the letters that are nearest to each tick. */
  private static List<String> labels(byte[] file, Ticks ticks) throws IOException {
    List<Map<Double, String>> found = List.of(new HashMap<>(), new HashMap<>());
    try (PDDocument pdf = Loader.loadPDF(file)) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          boolean below = letter.getY() * 300 / 72 > ticks.bottom + 25;
          double at = (below ? letter.getX() : letter.getY()) * 300 / 72;
          double tick =
              Collections.min(
                  below ? ticks.x : ticks.y, Comparator.comparingDouble(t -> Math.abs(t - at)));
          assertThat(at).isCloseTo(tick, within(below ? 30.0 : 15.0));
          found.get(below ? 0 : 1).merge(tick, letter.getUnicode(), String::concat);
        }
      }.getText(pdf);
    }
    return List.of(
        String.join(" ", ticks.x.stream().map(found.get(0)::get).toList()),
        String.join(" ", ticks.y.stream().map(found.get(1)::get).toList()));
  }

  @ParameterizedTest
  @EnumSource(names = {"PNG", "PGF"})
  void barsAndCellsStandAtTheirCategories(FigureFormat format) throws Exception {
    Axis x = Axis.of("", List.of("a", "b", "c"));
    Axis y = Axis.of("", List.of("d", "e"));
    BiConsumer<Pen, Frame> cell =
        (pen, frame) -> {
          pen.cells(
              frame.area(),
              new Dimension(3, 2),
              List.of(Color.BLUE, Color.RED),
              Map.of(new Point(2, 1), 1.0));
          pen.chart(frame, false, List.of());
        };
    BufferedImage map =
        pixels(format, drawn(format, new Plot(Label.of(""), x, y, cell, 0, Table.create(), null)));
    Ticks at = Ticks.of(map);
    assertThat(stretches(map.getWidth(), i -> isRed(map.getRGB(i, at.y.get(1).intValue()))))
        .singleElement(DOUBLE)
        .isCloseTo(at.x.get(2), within(2.0));
    assertThat(stretches(map.getHeight(), j -> isRed(map.getRGB(at.x.get(2).intValue(), j))))
        .singleElement(DOUBLE)
        .isCloseTo(at.y.get(1), within(2.0));

    BiConsumer<Pen, Frame> bar =
        (pen, frame) -> {
          pen.bars(frame, Map.of(Color.RED, new double[] {1, 2, 1}));
          pen.chart(frame, false, List.of());
        };
    Axis height = Axis.covering("", false, DoubleStream.of(0, 4));
    BufferedImage bars =
        pixels(
            format, drawn(format, new Plot(Label.of(""), x, height, bar, 0, Table.create(), null)));
    Ticks on = Ticks.of(bars);
    assertThat(stretches(bars.getHeight(), j -> isRed(bars.getRGB(on.x.get(1).intValue(), j))))
        .singleElement(DOUBLE)
        .isCloseTo(on.y.get(1), within(2.0));
  }

  @Test
  void everyRangeAndSizeIsDrawnAndCompiles() throws Exception {
    double[][] ranges = {
      {1, 5},
      {2.16418, 2.16419},
      {1, 1 + 1e-13},
      {1e-14, 1e-12},
      {1e-50, 1e-39},
      {1e-90, 1e90},
      {1e9, 1e9 + 1},
      {900, 1000},
      {1e-3, 5e8}
    };
    double[] xs = {0, 1, 2, 3, 2.164185, 950, 1e9, 1e99, 4, 5, 6};
    double[] ys = {
      1, 1e99, 2.164185, -1e99, 1e-13, 950, 0, 2, Double.NaN, Double.POSITIVE_INFINITY, 1e-300
    };
    List<String> sources = new ArrayList<>();
    for (double[] range : ranges) {
      for (boolean log : List.of(false, true)) {
        Axis axis = new Scale(log, range[0], range[1], "", "", ys).axis();
        Figure figure = figure(plot(axis, axis, xs, ys), log ? 1000 : 300, log ? 30 : 1000);
        assertThat(FigureFormat.SVG.rendered(figure, ""))
            .asString(UTF_8)
            .doesNotContain("NaN")
            .hasSizeLessThan(20_000);
        sources.add(new String(FigureFormat.PGF.rendered(figure, ""), UTF_8));
      }
    }
    try (PDDocument pdf = Loader.loadPDF(Latex.compile(folder, "1000mm", "1000mm", sources))) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(sources.size());
    }
  }

  @ParameterizedTest
  @CsvSource({"85, 0, 85", "85, 60, 85", "1000, 30, 1000", "0, 60, 94.07", "0, 0, 141.11"})
  void aPngHasItsSizeOnPaper(double widthMm, double heightMm, double expected) throws IOException {
    Axis axis = Axis.covering("", true, DoubleStream.of(0));
    Figure figure = figure(plot(axis, axis, new double[] {1}, new double[] {0}), widthMm, heightMm);
    byte[] file = FigureFormat.PNG.rendered(figure, "");
    ByteBuffer chunk =
        ByteBuffer.wrap(file).position(new String(file, ISO_8859_1).indexOf("pHYs") + 4);
    int perMetre = chunk.getInt();
    assertThat(chunk.getInt()).isEqualTo(perMetre);
    assertThat(chunk.get()).isOne();
    assertThat(1000.0 * ByteBuffer.wrap(file).getInt(16) / perMetre)
        .isCloseTo(expected, within(0.1));
  }
}
