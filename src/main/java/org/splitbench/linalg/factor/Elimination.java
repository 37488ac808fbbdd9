package org.splitbench.linalg.factor;

import java.util.Arrays;
import org.splitbench.base.Lazy;

/**
 * The symbolic part of a sparse factor L D L' of a symmetric matrix: the order, and where L has
 * entries. It depends on the matrix's pattern alone, so runs and penalties share it.
 */
public final class Elimination {
  private static final double LONG = 60;
  private static final double BLAS_SPEED = 6;

  final int n;

  /** Each row's place in the order. */
  final int[] place;

  /**
   * The entries above the diagonal of the ordered matrix, by columns, and where each given entry
   * is.
   */
  final int[] starts;

  final int[] rows;
  final int[] slots;

  /** The elimination tree, with -1 at its roots. */
  final int[] parent;

  /** How many entries each column of L has below the diagonal. */
  final int[] counts;

  private final Lazy<Supernodes> supernodes = new Lazy<>(() -> new Supernodes(this));
  private long entries;

  /**
   * From the places of the entries off the diagonal, on either side of it. Entries that share a
   * place add up.
   *
   * @param most the counting stops once L has more entries than this
   */
  public Elimination(int n, int[] one, int[] other, long most) {
    this.n = n;
    int[] order = MinimumDegree.order(neighbours(n, one, other));
    place = new int[n];
    for (int k = 0; k < n; k++) {
      place[order[k]] = k;
    }
    starts = new int[n + 1];
    for (int k = 0; k < one.length; k++) {
      starts[Math.max(place[one[k]], place[other[k]]) + 1]++;
    }
    for (int j = 0; j < n; j++) {
      starts[j + 1] += starts[j];
    }
    int[] free = starts.clone();
    rows = new int[one.length];
    slots = new int[one.length];
    for (int k = 0; k < one.length; k++) {
      slots[k] = free[Math.max(place[one[k]], place[other[k]])]++;
      rows[slots[k]] = Math.min(place[one[k]], place[other[k]]);
    }
    parent = new int[n];
    counts = new int[n];
    count(most);
  }

  private static int[][] neighbours(int n, int[] one, int[] other) {
    int[] degrees = new int[n];
    for (int k = 0; k < one.length; k++) {
      degrees[one[k]]++;
      degrees[other[k]]++;
    }
    int[][] all = new int[n][];
    Arrays.setAll(all, i -> new int[degrees[i]]);
    for (int k = 0; k < one.length; k++) {
      all[one[k]][--degrees[one[k]]] = other[k];
      all[other[k]][--degrees[other[k]]] = one[k];
    }
    int[] seenBy = new int[n];
    for (int i = 0; i < n; i++) {
      int kept = 0;
      for (int j : all[i]) {
        if (seenBy[j] <= i) {
          seenBy[j] = i + 1;
          all[i][kept++] = j;
        }
      }
      all[i] = kept < all[i].length ? Arrays.copyOf(all[i], kept) : all[i];
    }
    return all;
  }

  /**
   * Row k of L has the nodes on the tree's paths from the entries of column k up to k (Liu 1986).
   */
  private void count(long most) {
    int[] seenBy = new int[n];
    for (int k = 0; k < n && entries <= most; k++) {
      parent[k] = -1;
      seenBy[k] = k;
      for (int at = starts[k]; at < starts[k + 1]; at++) {
        for (int i = rows[at]; seenBy[i] != k; i = parent[i]) {
          parent[i] = parent[i] < 0 ? k : parent[i];
          seenBy[i] = k;
          counts[i]++;
          entries++;
        }
      }
    }
  }

  /** Of L, below its diagonal. */
  public long entries() {
    return entries;
  }

  Supernodes supernodes() {
    return supernodes.get();
  }

  /**
   * The time of one factorisation, in multiplications of a sparse loop. Those of a long column
   * mostly go to BLAS.
   */
  public double work() {
    return Arrays.stream(counts)
            .mapToDouble(count -> 0.5 * count * Math.min(count, LONG + (count - LONG) / BLAS_SPEED))
            .sum()
        + 4.0 * entries;
  }
}
