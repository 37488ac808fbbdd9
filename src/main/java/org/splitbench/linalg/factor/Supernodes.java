package org.splitbench.linalg.factor;

import java.util.Arrays;
import org.splitbench.base.Lazy;

/**
 * The pattern of a sparse factor, by supernodes: runs of columns that have the same rows below
 * them. Each is stored as a dense panel, column after column, whose first rows are its own columns.
 */
final class Supernodes {
  /**
   * A panel is factored entry by entry, so a wider one would take work from the matrix products.
   */
  static final int WIDEST = 64;

  final int count;

  /**
   * Of each supernode, and of one beyond the last: its first column, and where its rows and its
   * panel start.
   */
  final int[] first;

  final int[] rowStarts;
  final int[] panelStarts;
  final int[] rows;

  /** The supernode of each column. */
  final int[] owner;

  /** The place in the panels of each entry of the matrix, in the plan's order. */
  final int[] places;

  /** Made when a solve first needs it. */
  final Lazy<Substitution.Entries> layout = new Lazy<>(() -> Substitution.Entries.of(this));

  Supernodes(Elimination plan) {
    int n = plan.n;
    owner = new int[n];
    int[] firsts = new int[n + 1];
    int found = 0;
    for (int j = 0; j < n; j++) {
      boolean joins =
          j > 0
              && plan.parent[j - 1] == j
              && plan.counts[j - 1] == plan.counts[j] + 1
              && j - firsts[found - 1] < WIDEST;
      if (!joins) {
        firsts[found++] = j;
      }
      owner[j] = found - 1;
    }
    count = found;
    firsts[count] = n;
    first = Arrays.copyOf(firsts, count + 1);
    rowStarts = new int[count + 1];
    panelStarts = new int[count + 1];
    for (int s = 0; s < count; s++) {
      int height = plan.counts[first[s]] + 1;
      rowStarts[s + 1] = rowStarts[s] + height;
      panelStarts[s + 1] = panelStarts[s] + height * width(s);
    }
    rows = new int[rowStarts[count]];
    places = new int[plan.rows.length];
    listRows(plan);
  }

  /** Row k has the supernodes on the tree's paths from the entries of column k up to its own. */
  private void listRows(Elimination plan) {
    int[] ends = rowStarts.clone();
    for (int k = 0; k < plan.n; k++) {
      rows[ends[owner[k]]++] = k;
      for (int at = plan.starts[k]; at < plan.starts[k + 1]; at++) {
        int own = owner[plan.rows[at]];
        for (int s = own; rows[ends[s] - 1] != k; s = owner[plan.parent[first[s + 1] - 1]]) {
          rows[ends[s]++] = k;
        }
        places[at] =
            panelStarts[own]
                + (plan.rows[at] - first[own]) * height(own)
                + ends[own]
                - 1
                - rowStarts[own];
      }
    }
  }

  int width(int s) {
    return first[s + 1] - first[s];
  }

  int height(int s) {
    return rowStarts[s + 1] - rowStarts[s];
  }
}
