package org.splitbench.linalg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.bytedeco.javacpp.DoublePointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Numbers;

/**
 * The native memory of a vector, aligned to a cache line. ND4J takes longer to allocate a short
 * array than a small problem takes for an iteration, so each thread keeps some for use again.
 */
record Storage(INDArray array, DoublePointer start, int capacity) {
  /** The entries of a cache line. Loads that straddle two slow BLAS by a third. */
  private static final int LINE = 8;

  private static final int LONGEST_KEPT = 1 << 11;
  private static final int MOST_KEPT = 64;
  private static final ThreadLocal<Map<Integer, Deque<Storage>>> KEPT =
      ThreadLocal.withInitial(HashMap::new);

  /** Its entries are arbitrary. */
  static Storage of(int size) {
    int capacity = size > LONGEST_KEPT ? size : Math.max(LINE, Integer.highestOneBit(2 * size - 1));
    Storage kept = size > LONGEST_KEPT ? null : kept(capacity).poll();
    if (kept != null) {
      return kept;
    }
    INDArray array = allocate(capacity + (long) LINE);
    long skipped = (-array.data().addressPointer().address() / Double.BYTES) & (LINE - 1);
    return new Storage(
        array, new DoublePointer(array.data().addressPointer()).getPointer(skipped), capacity);
  }

  private static Deque<Storage> kept(int capacity) {
    return KEPT.get().computeIfAbsent(capacity, key -> new ArrayDeque<>());
  }

  private static INDArray allocate(long entries) {
    double bytes = (double) entries * Double.BYTES;
    Memory.requireMore(bytes);
    try {
      return Nd4j.createUninitializedDetached(DataType.DOUBLE, entries);
    } catch (RuntimeException e) {
      // ND4J has no exception of its own for a failed allocation.
      throw (InputException) Memory.exhausted(Numbers.bytes(bytes) + " more").initCause(e);
    }
  }

  void release() {
    if (capacity <= LONGEST_KEPT && kept(capacity).size() < MOST_KEPT) {
      kept(capacity).push(this);
    } else {
      array.close();
    }
  }
}
