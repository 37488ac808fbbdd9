package org.splitbench.report.drawing;

import com.google.common.collect.ImmutableMap;
import com.google.gson.Gson;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Label;
import org.splitbench.report.text.Typeset;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * A figure's points, for explore.js. They are a script, since a page that is opened as a file may
 * load scripts but no other data.
 */
public final class FigureData {
  /** Those of a stored curve. A band gets fewer, since it is half of all the numbers. */
  private static final MathContext DIGITS = MathContext.DECIMAL32;

  private static final MathContext BAND_DIGITS = new MathContext(4);

  private final Figure figure;

  private FigureData(Figure figure) {
    this.figure = figure;
  }

  /** Empty if it stays a picture. */
  public static Optional<String> script(Figure figure) {
    boolean explorable =
        figure.panels().stream()
            .allMatch(panel -> panel instanceof Plot plot && plot.explorable() != null);
    return explorable
        ? Optional.of(
            "splitbenchFigure(" + new Gson().toJson(new FigureData(figure).whole()) + ");\n")
        : Optional.empty();
  }

  /** Panels that differ only in their x axis become one, which can switch. */
  private Map<String, Object> whole() {
    Map<Object, Map<String, Object>> panels = new LinkedHashMap<>();

    for (Figure.Panel panel : figure.panels()) {
      Plot plot = (Plot) panel;
      if (plot.explorable() instanceof Explorable.Curves curves) {
        panels.putIfAbsent(
            List.of(curves.panel(), curves.views().get(0).yName()), curves(plot, curves));
      } else if (plot.explorable() instanceof Explorable.Tiles cells) {
        panels.put(plot, cells(plot, cells));
      }
    }
    Label title = figure.panels().size() > 1 ? figure.layout().title() : null;
    return ImmutableMap.of(
        "title",
        label(title == null ? Label.of("") : title),
        "panels",
        panels.values(),
        "notes",
        figure.notes(),
        "legend",
        figure.legend().stream()
            .map(key -> ImmutableMap.of("label", label(key.text()), "style", style(key.style())))
            .toList());
  }

  private Map<String, Object> curves(Plot plot, Explorable.Curves curves) {
    return ImmutableMap.of(
        "name",
        curves.panel(),
        "title",
        label(plot.title()),
        "views",
        curves.views().stream().map(this::view).toList());
  }

  private Map<String, Object> view(Explorable.View view) {
    return ImmutableMap.of(
        "x",
        axis(view.xName(), view.x()),
        "y",
        axis(view.yName(), view.y()),
        "caution",
        view.caution(),
        "lines",
        view.lines().stream().map(this::line).toList());
  }

  private Map<String, Object> line(PlottedLine line) {
    Map<String, Object> all =
        new LinkedHashMap<>(
            ImmutableMap.of(
                "name",
                line.name(),
                "style",
                style(line.style()),
                "marked",
                line.marked(),
                "key",
                key(line)));
    all.put("x", numbers(line.values("x"), DIGITS));
    all.put("y", numbers(line.values("y"), DIGITS));
    if (line.hasBand()) {
      all.put("low", numbers(line.values("low"), BAND_DIGITS));
      all.put("high", numbers(line.values("high"), BAND_DIGITS));
    }
    return all;
  }

  /** The place of its entry in the legend, or -1. */
  private int key(PlottedLine line) {
    return IntStream.range(0, figure.legend().size())
        .filter(k -> figure.legend().get(k).style().equals(line.style()))
        .findFirst()
        .orElse(-1);
  }

  private Map<String, Object> cells(Plot plot, Explorable.Tiles map) {
    Table points = plot.points();
    List<Object> cells = new ArrayList<>();
    for (Explorable.Tile cell : map.cells()) {
      List<String> row =
          points.columns().stream()
              .map(
                  column ->
                      column instanceof DoubleColumn numbers
                          ? Objects.toString(number(numbers.getDouble(cells.size()), DIGITS), "")
                          : column.getString(cells.size()))
              .toList();
      cells.add(
          ImmutableMap.of(
              "at",
              List.of(cell.at().x, cell.at().y),
              "fill",
              cell.fill() == null ? "" : colour(cell.fill()),
              "row",
              row));
    }
    Map<String, Object> all =
        new LinkedHashMap<>(
            ImmutableMap.of(
                "name",
                "",
                "title",
                label(plot.title()),
                "x",
                axis("x", plot.x()),
                "y",
                axis("y", plot.y()),
                "columns",
                points.columnNames(),
                "cells",
                cells));
    all.put(
        "outlines",
        map.outlines().stream()
            .map(
                one ->
                    ImmutableMap.of(
                        "style",
                        style(one.style()),
                        "points",
                        one.points().stream()
                            .map(at -> numbers(Arrays.stream(at), DIGITS))
                            .toList()))
            .toList());
    if (map.scale() != null) {
      all.put("scale", axis("value", map.scale()));
      all.put("colours", map.colours().stream().map(FigureData::colour).toList());
    }
    return all;
  }

  private static Map<String, Object> axis(String name, Axis axis) {
    List<Object> categories =
        IntStream.range(0, axis.categories().size())
            .<Object>mapToObj(k -> label(axis.label(k)))
            .toList();
    return ImmutableMap.of(
        "name",
        name,
        "title",
        label(axis.title()),
        "log",
        axis.logarithmic(),
        "range",
        List.of(axis.low(), axis.high()),
        "categories",
        categories);
  }

  private static Map<String, Object> style(Style style) {
    return ImmutableMap.of(
        "colour",
        colour(style.colour()),
        "dash",
        style.pattern(),
        "marker",
        Names.of(style.marker()),
        "width",
        style.width());
  }

  private static String colour(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xFFFFFF);
  }

  /** Pieces of text, each with its level: above the line, on it or below it. */
  private static List<Object> label(Label label) {
    return Typeset.runs(label).stream()
        .<Object>map(run -> List.of(run.text(), run.level()))
        .toList();
  }

  private static List<@Nullable Number> numbers(DoubleStream values, MathContext digits) {
    return values.mapToObj(value -> number(value, digits)).toList();
  }

  /** A count keeps all its digits. */
  private static @Nullable Number number(double value, MathContext digits) {
    if (value == (int) value) {
      return (int) value;
    }
    return Double.isFinite(value)
        ? (Number) new BigDecimal(value).round(digits).doubleValue()
        : null;
  }
}
