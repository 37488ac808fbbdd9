package org.splitbench.linalg.factor;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.splitbench.base.Lazy;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Vec;

/**
 * The numbers of a sparse factor L D L', made supernode by supernode from those to its left (Ng and
 * Peyton 1993). It does not pivot, which suits a matrix that is definite or quasi-definite
 * (Vanderbei 1995). It has scratch space, so it serves one run.
 */
public final class SparseLdl {
  /** An update of more multiplications is worth copying for BLAS. */
  private static final int HEAVY = 3000;

  private static final int NARROW = 4;

  private final Elimination plan;
  private final Supernodes nodes;
  private final int n;

  /** The panels of L, with D on their diagonals. */
  private final double[] values;

  private final Substitution substitution;
  private final double[] inverses;
  private final double[] work;

  /** Of the panel being made, the place of each row in it. */
  private final int[] local;

  public SparseLdl(Elimination plan) {
    this.plan = plan;
    nodes = plan.supernodes();
    n = plan.n;
    values = new double[nodes.panelStarts[nodes.count]];
    substitution = new Substitution(nodes, values);
    inverses = new double[n];
    work = new double[n];
    local = new int[n];
  }

  /**
   * Returns how many pivots are positive, or -1 if one is 0 or not finite.
   *
   * @param entries those off the diagonal, in the order of the plan's pattern
   */
  public int factor(double[] diagonal, double[] entries) {
    Arrays.fill(values, 0);
    for (int k = 0; k < entries.length; k++) {
      values[nodes.places[plan.slots[k]]] += entries[k];
    }
    for (int i = 0; i < n; i++) {
      int s = nodes.owner[plan.place[i]];
      values[nodes.panelStarts[s] + (plan.place[i] - nodes.first[s]) * (nodes.height(s) + 1)] =
          diagonal[i];
    }
    Arena.run(this::eliminate);
    substitution.refresh();
    int positive = 0;
    for (double inverse : inverses) {
      if (inverse == 0 || !Double.isFinite(inverse)) {
        return -1;
      }
      positive += inverse > 0 ? 1 : 0;
    }
    return positive;
  }

  /** A finished supernode waits in the list of the next one that it has a row in. */
  private void eliminate() {
    int[] waiting = new int[nodes.count];
    int[] next = new int[nodes.count];
    int[] used = new int[nodes.count];
    Arrays.fill(waiting, -1);
    Lazy<HeavyUpdate> product =
        new Lazy<>(() -> new HeavyUpdate(Arrays.stream(plan.counts).max().orElse(0) + 1));
    IntConsumer enlist =
        s -> {
          if (used[s] < nodes.height(s)) {
            int target = nodes.owner[nodes.rows[nodes.rowStarts[s] + used[s]]];
            next[s] = waiting[target];
            waiting[target] = s;
          }
        };
    for (int t = 0; t < nodes.count; t++) {
      for (int r = nodes.height(t) - 1; r >= 0 && waiting[t] >= 0; r--) {
        local[nodes.rows[nodes.rowStarts[t] + r]] = r;
      }
      while (waiting[t] >= 0) {
        int s = waiting[t];
        waiting[t] = next[s];
        used[s] = update(t, s, used[s], product);
        enlist.accept(s);
      }
      finish(t);
      used[t] = nodes.width(t);
      enlist.accept(t);
    }
  }

  /**
   * Takes L D L' of supernode s, from that row on, off panel t. Returns its first row beyond the
   * columns of t.
   */
  private int update(int t, int s, int from, Lazy<HeavyUpdate> product) {
    int[] rows = nodes.rows;
    int base = nodes.rowStarts[s];
    int height = nodes.height(s);
    int width = nodes.width(s);
    int to = from;
    while (to < height && rows[base + to] < nodes.first[t + 1]) {
      to++;
    }
    boolean heavy = width >= NARROW && (long) width * (to - from) * (height - from) > HEAVY;
    if (heavy) {
      product.get().multiply(s, from, to);
    }
    for (int j = from; j < to; j++) {
      int target = nodes.panelStarts[t] + (rows[base + j] - nodes.first[t]) * nodes.height(t);
      if (width == 1) {
        int column = nodes.panelStarts[s];
        scatter(
            target, base + j, height - j, values, column + j, values[column + j] * values[column]);
      } else {
        if (heavy) {
          product.get().column(j - from, height - from);
        } else {
          combine(s, j, width);
        }
        scatter(target, base + j, height - j, work, 0, 1);
      }
    }
    return to;
  }

  private void scatter(int target, int row, int count, double[] source, int at, double multiple) {
    int[] rows = nodes.rows;
    for (int k = 0; k < count; k++) {
      values[target + local[rows[row + k]]] -= source[at + k] * multiple;
    }
  }

  /** Puts into work column j of L D L', from row j on, for the first columns of that supernode. */
  private void combine(int s, int j, int columns) {
    int height = nodes.height(s);
    int count = height - j;
    Arrays.fill(work, 0, count, 0);
    for (int c = 0; c < columns; c += 2) {
      int one = nodes.panelStarts[s] + c * height;
      int two = c + 1 < columns ? one + height : one;
      double a = values[one + j] * values[one + c];
      double b = c + 1 < columns ? values[two + j] * values[two + c + 1] : 0;
      for (int k = 0; k < count; k++) {
        work[k] += a * values[one + j + k] + b * values[two + j + k];
      }
    }
  }

  /** Factors a panel that has had all its updates. */
  private void finish(int s) {
    int height = nodes.height(s);
    for (int c = 0; c < nodes.width(s); c++) {
      int pivot = nodes.panelStarts[s] + c * height + c;
      if (c > 0) {
        combine(s, c, c);
        for (int k = 0; k < height - c; k++) {
          values[pivot + k] -= work[k];
        }
      }
      double inverse = 1 / values[pivot];
      inverses[nodes.first[s] + c] = inverse;
      for (int k = 1; k < height - c; k++) {
        values[pivot + k] *= inverse;
      }
    }
  }

  /** The same update as one product of matrices, which BLAS wants in native memory. */
  private final class HeavyUpdate {
    private final Vec left;
    private final Vec right = Vec.zeros(Supernodes.WIDEST * Supernodes.WIDEST);
    private final Vec result;

    HeavyUpdate(int tallest) {
      left = Vec.zeros(tallest * Supernodes.WIDEST);
      result = Vec.zeros(tallest * Supernodes.WIDEST);
    }

    void multiply(int s, int from, int to) {
      int tall = nodes.height(s) - from;
      for (int c = 0; c < nodes.width(s); c++) {
        int column = nodes.panelStarts[s] + c * nodes.height(s);
        left.write().put(c * tall, values, column + from, tall);
        for (int j = from; j < to; j++) {
          right.put(c * (to - from) + j - from, values[column + j] * values[column + c]);
        }
      }
      cblas_dgemm(
          CblasColMajor,
          CblasNoTrans,
          CblasTrans,
          tall,
          to - from,
          nodes.width(s),
          1,
          left.start(),
          tall,
          right.start(),
          to - from,
          0,
          result.start(),
          tall);
    }

    /** Into work, from its diagonal down. */
    void column(int j, int tall) {
      result.read().get(j * tall + j, work, 0, tall - j);
    }
  }

  /**
   * Replaces r by the solution. Its entries from that count on are taken as 0, and are not wanted.
   */
  public void solve(double[] r, int count) {
    Arrays.fill(work, 0);
    for (int i = 0; i < count; i++) {
      work[plan.place[i]] = r[i];
    }
    substitution.forward(work);
    for (int j = 0; j < n; j++) {
      work[j] *= inverses[j];
    }
    substitution.backward(work);
    for (int i = 0; i < count; i++) {
      r[i] = work[plan.place[i]];
    }
  }
}
