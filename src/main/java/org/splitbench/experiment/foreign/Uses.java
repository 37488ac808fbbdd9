package org.splitbench.experiment.foreign;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Which uses of terms and measures an interpreter holds the arrays of, so that they are sent once.
 */
final class Uses {
  private static final AtomicLong COUNT = new AtomicLong();
  private static final int FEWEST = 8;
  private static final int MOST = 256;
  private static final long MOST_ENTRIES = 1 << 24;

  /** Their entries by their numbers, the one that was called last at the end. */
  private final Map<Long, Long> held = new LinkedHashMap<>(16, 0.75f, true);

  /** A number that no other use has. */
  static long next() {
    return COUNT.incrementAndGet();
  }

  boolean has(long number) {
    return held.get(number) != null;
  }

  /** Returns those that have to make room. */
  List<Long> add(long number, long entries) {
    held.put(number, entries);
    long total = held.values().stream().mapToLong(size -> size).sum();
    List<Long> forgotten = new ArrayList<>();
    Iterator<Map.Entry<Long, Long>> oldest = held.entrySet().iterator();
    while (held.size() > (total > MOST_ENTRIES ? FEWEST : MOST)) {
      Map.Entry<Long, Long> one = oldest.next();
      total -= one.getValue();
      forgotten.add(one.getKey());
      oldest.remove();
    }
    return forgotten;
  }

  void remove(long number) {
    held.remove(number);
  }
}
