package org.splitbench.linalg.factor;

import java.util.Arrays;

/**
 * The numbers of a sparse factor L D L', made row by row without pivoting. That suits a matrix that
 * is definite or quasi-definite (Vanderbei 1995). It has scratch space, so it serves one run.
 */
public final class SparseLdl {
  private final Elimination plan;
  private final int n;
  private final int[] starts;
  private final int[] rows;
  private final double[] values;
  private final double[] inverses;
  private final double[] upper;
  private final double[] work;

  public SparseLdl(Elimination plan) {
    this.plan = plan;
    n = plan.n;
    starts = new int[n + 1];
    for (int j = 0; j < n; j++) {
      starts[j + 1] = starts[j] + plan.counts[j];
    }
    rows = new int[starts[n]];
    values = new double[starts[n]];
    inverses = new double[n];
    upper = new double[plan.rows.length];
    work = new double[n];
  }

  /**
   * Returns how many pivots are positive, or -1 if one is 0 or not finite.
   *
   * @param entries those off the diagonal, in the order of the plan's pattern
   */
  public int factor(double[] diagonal, double[] entries) {
    for (int k = 0; k < entries.length; k++) {
      upper[plan.slots[k]] = entries[k];
    }
    for (int i = 0; i < n; i++) {
      inverses[plan.place[i]] = diagonal[i];
      work[i] = 0;
    }
    int[] ends = starts.clone();
    int[] seenBy = new int[n];
    int[] reached = new int[n];
    int positive = 0;
    for (int k = 0; k < n; k++) {
      double pivot = inverses[k];
      for (int top = reach(k, seenBy, reached); top < n; top++) {
        int j = reached[top];
        double entry = work[j];
        work[j] = 0;
        subtract(starts[j], ends[j], entry);
        rows[ends[j]] = k;
        values[ends[j]] = entry * inverses[j];
        pivot -= entry * values[ends[j]++];
      }
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return -1;
      }
      inverses[k] = 1 / pivot;
      positive += pivot > 0 ? 1 : 0;
    }
    return positive;
  }

  /**
   * Scatters column k, and lists the pattern of row k of L, children first, from the returned place
   * on.
   */
  private int reach(int k, int[] seenBy, int[] reached) {
    int top = n;
    seenBy[k] = k;
    for (int at = plan.starts[k]; at < plan.starts[k + 1]; at++) {
      int length = 0;
      work[plan.rows[at]] += upper[at];
      for (int i = plan.rows[at]; seenBy[i] != k; i = plan.parent[i]) {
        reached[length++] = i;
        seenBy[i] = k;
      }
      while (length > 0) {
        reached[--top] = reached[--length];
      }
    }
    return top;
  }

  private void subtract(int from, int to, double multiple) {
    for (int at = from; at < to; at++) {
      work[rows[at]] -= values[at] * multiple;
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
    for (int j = 0; j < n; j++) {
      subtract(starts[j], starts[j + 1], work[j]);
    }
    for (int j = n - 1; j >= 0; j--) {
      double sum = work[j] * inverses[j];
      for (int at = starts[j], end = starts[j + 1]; at < end; at++) {
        sum -= values[at] * work[rows[at]];
      }
      work[j] = sum;
    }
    for (int i = 0; i < count; i++) {
      r[i] = work[plan.place[i]];
    }
  }
}
