package org.splitbench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The box around a plot, with its ticks and titles. The data fills that share of it. */
record Frame(Rectangle2D area, Axis x, Axis y, double share) {
  private static final BasicStroke THIN = new BasicStroke(0.7f);
  private static final int TICK = 4;

  double screenX(double place) {
    return area.getCenterX()
        + ((place - x.low()) / (x.high() - x.low()) - 0.5) * share * area.getWidth();
  }

  double screenY(double place) {
    return area.getCenterY()
        - ((place - y.low()) / (y.high() - y.low()) - 0.5) * share * area.getHeight();
  }

  void grid(Graphics2D g, Color colour) {
    g.setColor(colour);
    g.setStroke(THIN);
    Arrays.stream(x.ticks())
        .map(this::screenX)
        .forEach(at -> g.draw(new Line2D.Double(at, area.getMinY(), at, area.getMaxY())));
    Arrays.stream(y.ticks())
        .map(this::screenY)
        .forEach(at -> g.draw(new Line2D.Double(area.getMinX(), at, area.getMaxX(), at)));
  }

  void label(Graphics2D g, String title) {
    Map<Double, String> xTicks = ticksOf(x);
    Map<Double, String> yTicks = ticksOf(y);
    g.setColor(Color.BLACK);
    g.setStroke(THIN);
    g.draw(area);
    Font small = Figure.FONT.deriveFont(11f);
    xTicks.forEach(
        (place, text) -> {
          g.draw(
              new Line2D.Double(
                  screenX(place), area.getMaxY(), screenX(place), area.getMaxY() + TICK));
          Lettering.left(
              g,
              text,
              small,
              screenX(place) - Lettering.width(text, small) / 2,
              area.getMaxY() + 17);
        });
    yTicks.forEach(
        (place, text) -> {
          g.draw(
              new Line2D.Double(
                  area.getMinX() - TICK, screenY(place), area.getMinX(), screenY(place)));
          Lettering.left(
              g,
              text,
              small,
              area.getMinX() - 7 - Lettering.width(text, small),
              screenY(place) + 4);
        });
    Lettering.centred(g, title, area.getWidth() + 30, area.getCenterX(), area.getMinY() - 8);
    Lettering.centred(g, x.title(), area.getWidth(), area.getCenterX(), area.getMaxY() + 34);
    double widest =
        yTicks.values().stream().mapToDouble(text -> Lettering.width(text, small)).max().orElse(0);
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(Math.max(11, area.getMinX() - 18 - Math.max(widest, 30)), area.getCenterY());
    turned.rotate(-Math.PI / 2);
    Lettering.centred(turned, y.title(), area.getHeight(), 0, 0);
    turned.dispose();
  }

  private static Map<Double, String> ticksOf(Axis axis) {
    Map<Double, String> ticks = new TreeMap<>();
    Arrays.stream(axis.ticks()).forEach(place -> ticks.put(place, axis.label(place)));
    return ticks;
  }
}
