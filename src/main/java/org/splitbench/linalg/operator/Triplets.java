package org.splitbench.linalg.operator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Vec;

/** Collects the entries of a sparse matrix, in any order. Entries at one place add up. */
public final class Triplets {
  private int[] rows = new int[16];
  private int[] cols = new int[16];
  private double[] values = new double[16];
  private int count;

  public void add(int row, int col, double value) {
    if (value == 0) {
      return;
    }
    if (count == rows.length) {
      int more = Memory.entries(count + count / 2L, 1);
      rows = Arrays.copyOf(rows, more);
      cols = Arrays.copyOf(cols, more);
      values = Arrays.copyOf(values, more);
    }
    rows[count] = row;
    cols[count] = col;
    values[count++] = value;
  }

  public SparseMatrix build(int rowCount, int colCount) {
    int[] byColumn = sorted(cols, colCount, IntStream.range(0, count).toArray());
    int[] order = sorted(rows, rowCount, byColumn);
    int[] starts = new int[rowCount + 1];
    int[] indices = new int[count];
    double[] merged = new double[count];
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int entry = order[k];
      if (k == 0 || rows[entry] != rows[order[k - 1]] || cols[entry] != cols[order[k - 1]]) {
        starts[rows[entry] + 1]++;
        indices[kept++] = cols[entry];
      }
      merged[kept - 1] += values[entry];
    }
    accumulate(starts);
    return new SparseMatrix(
        colCount, starts, Arrays.copyOf(indices, kept), Vec.of(Arrays.copyOf(merged, kept)));
  }

  /** A stable sort of the entries by their keys: by counting, unless few of the keys occur. */
  private static int[] sorted(int[] keys, int range, int[] entries) {
    if (range / 64 > entries.length) {
      return IntStream.of(entries)
          .boxed()
          .sorted(Comparator.comparingInt(entry -> keys[entry]))
          .mapToInt(entry -> entry)
          .toArray();
    }
    int[] next = new int[Memory.entries(range, 1) + 1];
    for (int entry : entries) {
      next[keys[entry] + 1]++;
    }
    accumulate(next);
    int[] order = new int[entries.length];
    for (int entry : entries) {
      order[next[keys[entry]]++] = entry;
    }
    return order;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
