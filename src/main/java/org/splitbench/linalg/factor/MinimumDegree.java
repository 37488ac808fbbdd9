package org.splitbench.linalg.factor;

import java.util.Arrays;

/**
 * An order of elimination that keeps a sparse factor sparse: the approximate minimum degree of
 * Amestoy, Davis and Duff (1996).
 *
 * <p>An eliminated node becomes an element, which stands for the clique of its members. Nodes with
 * the same neighbours are merged, and count by their weight. A node of very many neighbours would
 * make every step slow, and goes last.
 */
final class MinimumDegree {
  private static final int[] NONE = {};

  private final int n;

  /**
   * Of a node, its neighbouring nodes; of an element, its members. Dead ones are dropped in
   * passing.
   */
  private final int[][] nodes;

  private final int[] nodeCount;
  private final int[][] elements;
  private final int[] elementCount;

  /** How many nodes it stands for; 0 once it is eliminated or merged. */
  private final int[] weight;

  /**
   * Of a node, a bound on its neighbours' weight; of an element, its members', or -1 once absorbed.
   */
  private final int[] degree;

  private final int[] firstOfDegree;
  private final int[] next;
  private final int[] previous;
  private final int[] nextMerged;
  private final int[] lastMerged;

  /** The latest pivot whose clique had that node, or met that element. */
  private final int[] seenBy;

  /** Of an element that the pivot's clique meets, the weight of its members outside that clique. */
  private final int[] outside;

  private final long[] marks;
  private long mark;
  private final int[] clique;
  private final int[] order;
  private int placed;
  private int lowest;

  /** Each node's neighbours, without itself. The arrays are used up. */
  static int[] order(int[][] neighbours) {
    return new MinimumDegree(neighbours).eliminateAll();
  }

  private MinimumDegree(int[][] neighbours) {
    n = neighbours.length;
    nodes = neighbours;
    elements = new int[n][];
    Arrays.fill(elements, NONE);
    nodeCount = new int[n];
    elementCount = new int[n];
    weight = new int[n];
    degree = new int[n];
    firstOfDegree = filled(n + 1);
    next = new int[n];
    previous = new int[n];
    nextMerged = filled(n);
    lastMerged = new int[n];
    seenBy = filled(n);
    outside = new int[n];
    marks = new long[n];
    clique = new int[n];
    order = new int[n];
  }

  private static int[] filled(int size) {
    int[] all = new int[size];
    Arrays.fill(all, -1);
    return all;
  }

  private int[] eliminateAll() {
    int sparse = n;
    double crowded = Math.max(16, 10 * Math.sqrt(n));
    for (int i = 0; i < n; i++) {
      nodeCount[i] = nodes[i].length;
      lastMerged[i] = i;
      if (nodeCount[i] > crowded) {
        order[--sparse] = i;
      } else {
        weight[i] = 1;
        enlist(i, nodeCount[i]);
      }
    }
    while (placed < sparse) {
      while (firstOfDegree[lowest] < 0) {
        lowest++;
      }
      eliminate(firstOfDegree[lowest]);
    }
    return order;
  }

  private void enlist(int i, int itsDegree) {
    degree[i] = itsDegree;
    next[i] = firstOfDegree[itsDegree];
    previous[i] = -1;
    if (next[i] >= 0) {
      previous[next[i]] = i;
    }
    firstOfDegree[itsDegree] = i;
    lowest = Math.min(lowest, itsDegree);
  }

  private void delist(int i) {
    if (previous[i] >= 0) {
      next[previous[i]] = next[i];
    } else {
      firstOfDegree[degree[i]] = next[i];
    }
    if (next[i] >= 0) {
      previous[next[i]] = previous[i];
    }
  }

  private void place(int i) {
    for (int k = i; k >= 0; k = nextMerged[k]) {
      order[placed++] = k;
    }
    weight[i] = 0;
  }

  private void eliminate(int pivot) {
    delist(pivot);
    place(pivot);
    int size = join(pivot, pivot, 0);
    for (int k = 0; k < elementCount[pivot]; k++) {
      int element = elements[pivot][k];
      if (degree[element] >= 0) {
        size = join(element, pivot, size);
        absorb(element);
      }
    }
    measureOutside(pivot, size);
    long[] hashed = new long[size];
    for (int k = 0; k < size; k++) {
      hashed[k] = (long) update(clique[k], pivot) << Integer.SIZE | clique[k];
    }
    mergeTwins(hashed);
    int kept = 0;
    int total = 0;
    for (int k = 0; k < size; k++) {
      if (weight[clique[k]] > 0) {
        total += weight[clique[k]];
        clique[kept++] = clique[k];
      }
    }
    for (int k = 0; k < kept; k++) {
      int i = clique[k];
      enlist(i, Math.min(degree[i] + total, n - placed) - weight[i]);
    }
    nodes[pivot] = Arrays.copyOf(clique, kept);
    nodeCount[pivot] = kept;
    elements[pivot] = NONE;
    degree[pivot] = total;
  }

  /** Adds the live nodes of that list to the pivot's clique, and returns its new size. */
  private int join(int owner, int pivot, int before) {
    int size = before;
    for (int k = 0; k < nodeCount[owner]; k++) {
      int i = nodes[owner][k];
      if (weight[i] > 0 && seenBy[i] != pivot) {
        seenBy[i] = pivot;
        delist(i);
        clique[size++] = i;
      }
    }
    return size;
  }

  private void absorb(int element) {
    degree[element] = -1;
    nodes[element] = NONE;
  }

  private void measureOutside(int pivot, int size) {
    for (int k = 0; k < size; k++) {
      int i = clique[k];
      for (int e = 0; e < elementCount[i]; e++) {
        int element = elements[i][e];
        outside[element] =
            (seenBy[element] == pivot ? outside[element] : degree[element]) - weight[i];
        seenBy[element] = pivot;
      }
    }
  }

  /**
   * Drops what the new element covers, and bounds the degree beyond it. Returns a hash of the rest.
   */
  private int update(int i, int pivot) {
    long beyond = 0;
    int hash = 0;
    int kept = 0;
    for (int k = 0; k < elementCount[i]; k++) {
      int element = elements[i][k];
      if (degree[element] >= 0 && outside[element] > 0) {
        beyond += outside[element];
        hash += element;
        elements[i][kept++] = element;
      } else {
        absorb(element);
      }
    }
    elements[i] =
        kept < elements[i].length ? elements[i] : Arrays.copyOf(elements[i], 2 * kept + 2);
    elements[i][kept] = pivot;
    elementCount[i] = kept + 1;
    kept = 0;
    for (int k = 0; k < nodeCount[i]; k++) {
      int other = nodes[i][k];
      if (weight[other] > 0 && seenBy[other] != pivot) {
        beyond += weight[other];
        hash += other;
        nodes[i][kept++] = other;
      }
    }
    nodeCount[i] = kept;
    degree[i] = (int) Math.min(degree[i], beyond);
    if (beyond == 0) {
      // It has no neighbour outside the clique, so eliminating it now fills nothing in.
      place(i);
    }
    return hash;
  }

  /** Each number has a node's hash in its upper half, and the node in its lower. */
  private void mergeTwins(long[] hashed) {
    Arrays.sort(hashed);
    for (int k = 0; k < hashed.length; k++) {
      int i = (int) hashed[k];
      for (int t = k + 1;
          weight[i] > 0 && t < hashed.length && (hashed[t] ^ hashed[k]) >>> Integer.SIZE == 0;
          t++) {
        int twin = (int) hashed[t];
        if (weight[twin] > 0
            && same(nodes, nodeCount, i, twin)
            && same(elements, elementCount, i, twin)) {
          weight[i] += weight[twin];
          weight[twin] = 0;
          nextMerged[lastMerged[i]] = twin;
          lastMerged[i] = lastMerged[twin];
        }
      }
    }
  }

  private boolean same(int[][] lists, int[] counts, int one, int other) {
    if (counts[one] != counts[other]) {
      return false;
    }
    mark++;
    for (int k = 0; k < counts[one]; k++) {
      marks[lists[one][k]] = mark;
    }
    for (int k = 0; k < counts[other]; k++) {
      if (marks[lists[other][k]] != mark) {
        return false;
      }
    }
    return true;
  }
}
