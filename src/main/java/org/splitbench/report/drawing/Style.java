package org.splitbench.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.splitbench.base.Groups;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.Condition;
import org.splitbench.experiment.definition.Outline;
import org.splitbench.experiment.definition.Presentation;
import org.splitbench.experiment.definition.Presentation.Dash;
import org.splitbench.experiment.definition.Presentation.Marker;

/** A line's colour, dash, marker and width. Any two of the three tell curves apart in grey. */
public record Style(Color colour, Dash dash, Marker marker, double width) {
  /** Okabe and Ito's, with Tol's wine in place of yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x000000, 0x56B4E9, 0x882255
  };

  private static final List<Dash> DASHES = List.of(Dash.values());
  private static final List<Marker> MARKERS =
      List.copyOf(EnumSet.complementOf(EnumSet.of(Marker.NONE)));

  /**
   * Fixed, so that a method looks the same in every report; those that a paper compares differ in
   * colour.
   */
  private static final List<String> BUILT_IN =
      Names.list(
          "sb-admm two-factor-admm 2p-admm bprsm hybrid-badmm admm cadmm idsadmm ipgadmm gladmm"
              + " badmm-dc salm-psils pl-admm dpga pdcae ipadmm salm-psilsf tiadmm symmetric-admm"
              + " lspadmm tliadmm bregman-admm ladmm fista pdhg fast-admm balanced-admm"
              + " spectral-admm gbs-admm jacobi-admm coordinate-descent over-relaxed-admm");

  public static Style numbered(int index) {
    Color colour = new Color(COLOURS[index % COLOURS.length]);
    // Colour and marker would repeat together after 24, and a dash is hard to see on a steep curve.
    Marker marker = MARKERS.get((index + index / 24) % MARKERS.size());
    return new Style(colour, DASHES.get(index % DASHES.size()), marker, 1.5);
  }

  /** For outlines and whiskers. */
  public static Style plain(Color colour, Dash dash, double width) {
    return new Style(colour, dash, Marker.NONE, width);
  }

  /**
   * A style for every label of these experiments. One that is neither built in nor set gets what
   * its neighbours lack.
   */
  public static Map<String, Style> assign(List<Outline> experiments) {
    Map<String, Style> styles = new HashMap<>();
    BUILT_IN.forEach(name -> styles.put(name, numbered(BUILT_IN.indexOf(name))));
    List<List<String>> groups =
        experiments.stream()
            .map(outline -> Groups.of(outline.cells(), Condition::caseName))
            .flatMap(cases -> cases.values().stream())
            .map(cells -> cells.stream().map(Condition::label).distinct().toList())
            .distinct()
            .toList();
    for (String label : groups.stream().flatMap(List::stream).toList()) {
      if (!styles.containsKey(label)) {
        var near = groups.stream().filter(group -> group.contains(label)).flatMap(List::stream);
        styles.put(
            label, unlike(near.distinct().map(styles::get).filter(Objects::nonNull).toList()));
      }
    }
    experiments.forEach(outline -> restyle(styles, outline.presentation()));
    return styles;
  }

  /** With what the author has set. */
  public static void restyle(Map<String, Style> styles, Presentation given) {
    given.styles().forEach((name, mark) -> styles.computeIfPresent(name, (k, s) -> s.with(mark)));
  }

  /** Unlike the first above all. */
  private static Style unlike(List<Style> near) {
    ToLongFunction<Style> clashes =
        style ->
            near.stream().mapToLong(style::clash).sum()
                + (near.isEmpty() ? 0 : 2 * style.clash(near.get(0)));
    return IntStream.range(BUILT_IN.size(), 3 * COLOURS.length * DASHES.size())
        .mapToObj(Style::numbered)
        .min(Comparator.comparingLong(clashes))
        .orElseThrow();
  }

  private Style with(Presentation.Mark mark) {
    return new Style(
        mark.colour() == null ? colour : new Color(mark.colour()),
        Objects.requireNonNullElse(mark.dash(), dash),
        Objects.requireNonNullElse(mark.marker(), marker),
        width);
  }

  private long clash(Style other) {
    return (equals(other) ? 1000L : 0L)
        + (colour.equals(other.colour) ? 10 : 0)
        + (dash == other.dash ? 2 : 0)
        + (marker == other.marker ? 1 : 0);
  }

  /** The lengths on and off; empty for a solid line. */
  float[] pattern() {
    return switch (dash) {
      case SOLID -> new float[0];
      case DASHED -> new float[] {7, 3};
      case DOTTED -> new float[] {1.5f, 2.5f};
      case DASH_DOT -> new float[] {8, 2.5f, 1.5f, 2.5f};
      case SHORT -> new float[] {3.5f, 2.5f};
      case LONG -> new float[] {13, 3};
      case DASH_DOT_DOT -> new float[] {7, 2, 1.5f, 2, 1.5f, 2};
    };
  }

  /** For a band. */
  Style faint() {
    return plain(new Color((colour.getRGB() & 0xFFFFFF) | 0x24000000, true), Dash.SOLID, 0);
  }

  BasicStroke stroke(float zoom) {
    float[] lengths = dash == Dash.SOLID ? null : pattern();
    for (int i = 0; lengths != null && i < lengths.length; i++) {
      lengths[i] *= zoom;
    }
    return new BasicStroke(
        zoom * (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, lengths, 0);
  }

  void draw(Graphics2D g, Shape shape, float zoom) {
    g.setColor(colour);
    g.setStroke(stroke(zoom));
    g.draw(shape);
  }

  /** A style without width has small markers, for a cloud of points. */
  double markerSize() {
    return width == 0 ? 1.6 : 3.3;
  }

  void mark(Graphics2D g, double x, double y, float zoom) {
    double r = zoom * markerSize();
    Path2D path = new Path2D.Double();
    int corners = marker == Marker.NONE ? 0 : marker == Marker.TRIANGLE ? 3 : 4;
    double turn = marker == Marker.SQUARE || marker == Marker.CROSS ? 0.5 : 0;
    boolean star = marker == Marker.CROSS || marker == Marker.PLUS;
    for (int k = 0; k < (star ? 2 : corners); k++) {
      double right = 1.25 * r * Math.sin(2 * Math.PI * (k + turn) / corners);
      double up = 1.25 * r * Math.cos(2 * Math.PI * (k + turn) / corners);
      if (star || k == 0) {
        path.moveTo(x + right, y - up);
      }
      path.lineTo(star ? x - right : x + right, star ? y + up : y - up);
    }
    Shape shape = marker == Marker.CIRCLE ? new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r) : path;
    if (width > 0 && !star && corners > 0) {
      path.closePath();
      g.setColor(Color.WHITE);
      g.fill(shape);
    }
    g.setColor(colour);
    g.setStroke(new BasicStroke(zoom * (width > 0 ? 1.2f : 0.7f)));
    g.draw(shape);
  }
}
