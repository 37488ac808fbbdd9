package org.splitbench.linalg.factor;

import java.util.stream.IntStream;

/**
 * Solves with a sparse factor's L, and with L'. A loop of two or three turns costs far more than
 * its arithmetic, so the entries of short panels are listed one after another, for one long loop.
 */
final class Substitution {
  private static final int SHORT = 12;

  private final Supernodes nodes;
  private final Entries layout;
  private final double[] values;
  private final double[] listed;

  /**
   * @param tall the other supernodes
   * @param before how many of the listed entries come before each of those
   * @param places where the listed entries are in the panels
   */
  record Entries(int[] tall, int[] before, int[] rows, int[] columns, int[] places) {
    static Entries of(Supernodes nodes) {
      int[] tall = IntStream.range(0, nodes.count).filter(s -> nodes.height(s) > SHORT).toArray();
      int size =
          IntStream.range(0, nodes.count)
              .filter(s -> nodes.height(s) <= SHORT)
              .map(s -> nodes.width(s) * (2 * nodes.height(s) - nodes.width(s) - 1) / 2)
              .sum();
      Entries layout =
          new Entries(tall, new int[tall.length], new int[size], new int[size], new int[size]);
      for (int s = 0, t = 0, at = 0; s < nodes.count; s++) {
        if (nodes.height(s) > SHORT) {
          layout.before[t++] = at;
          continue;
        }
        for (int c = 0; c < nodes.width(s); c++) {
          for (int r = c + 1; r < nodes.height(s); r++, at++) {
            layout.rows[at] = nodes.rows[nodes.rowStarts[s] + r];
            layout.columns[at] = nodes.first[s] + c;
            layout.places[at] = nodes.panelStarts[s] + c * nodes.height(s) + r;
          }
        }
      }
      return layout;
    }
  }

  Substitution(Supernodes nodes, double[] values) {
    this.nodes = nodes;
    this.values = values;
    layout = nodes.layout.get();
    listed = new double[layout.places.length];
  }

  /** Call it when the panels have changed. */
  void refresh() {
    for (int at = 0; at < listed.length; at++) {
      listed[at] = values[layout.places[at]];
    }
  }

  void forward(double[] x) {
    int[] rows = layout.rows;
    int[] columns = layout.columns;
    for (int t = 0, at = 0; t <= layout.tall.length; t++) {
      for (int end = t < layout.tall.length ? layout.before[t] : listed.length; at < end; at++) {
        x[rows[at]] -= listed[at] * x[columns[at]];
      }
      if (t < layout.tall.length) {
        forward(layout.tall[t], x);
      }
    }
  }

  /** Columns go in pairs, which halves the passes over their rows. */
  private void forward(int s, double[] x) {
    int[] rows = nodes.rows;
    int row = nodes.rowStarts[s];
    int end = nodes.rowStarts[s + 1];
    int height = end - row;
    int shift = nodes.panelStarts[s] - row;
    int j = nodes.first[s];
    for (; j + 1 < nodes.first[s + 1]; j += 2, row += 2, shift += 2 * height) {
      double a = x[j];
      double b = x[j + 1] - a * values[shift + row + 1];
      x[j + 1] = b;
      for (int at = row + 2; at < end; at++) {
        x[rows[at]] -= a * values[shift + at] + b * values[shift + height + at];
      }
    }
    if (j < nodes.first[s + 1]) {
      double a = x[j];
      for (int at = row + 1; at < end; at++) {
        x[rows[at]] -= a * values[shift + at];
      }
    }
  }

  void backward(double[] x) {
    int[] rows = layout.rows;
    int[] columns = layout.columns;
    for (int t = layout.tall.length - 1, at = listed.length - 1; t >= -1; t--) {
      for (int end = t < 0 ? 0 : layout.before[t]; at >= end; at--) {
        x[columns[at]] -= listed[at] * x[rows[at]];
      }
      if (t >= 0) {
        backward(layout.tall[t], x);
      }
    }
  }

  private void backward(int s, double[] x) {
    int[] rows = nodes.rows;
    int end = nodes.rowStarts[s + 1];
    int height = end - nodes.rowStarts[s];
    int row = nodes.rowStarts[s] + nodes.width(s) - 1;
    int shift = nodes.panelStarts[s + 1] - end;
    int j = nodes.first[s + 1] - 1;
    for (; j > nodes.first[s]; j -= 2, row -= 2, shift -= 2 * height) {
      double a = x[j];
      double b = x[j - 1];
      for (int at = row + 1; at < end; at++) {
        double known = x[rows[at]];
        a -= known * values[shift + at];
        b -= known * values[shift - height + at];
      }
      x[j] = a;
      x[j - 1] = b - a * values[shift - height + row];
    }
    if (j == nodes.first[s]) {
      double a = x[j];
      for (int at = row + 1; at < end; at++) {
        a -= x[rows[at]] * values[shift + at];
      }
      x[j] = a;
    }
  }
}
