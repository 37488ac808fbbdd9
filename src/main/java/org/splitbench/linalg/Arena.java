package org.splitbench.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Frees the vectors that this thread creates while it is open. The garbage collector does not see
 * native memory fill up, so without this a long sweep would grow.
 */
public final class Arena implements AutoCloseable {
  private static final ThreadLocal<@Nullable Arena> CURRENT = new ThreadLocal<>();

  private final List<Vec> vectors = new ArrayList<>();

  private final List<Arena> nested = new ArrayList<>();

  private Arena() {}

  /** Runs the work, and then frees every vector that it created. */
  public static <T> T scoped(Supplier<T> work) {
    try (Arena arena = new Arena()) {
      return arena.within(work);
    }
  }

  public static void run(Runnable work) {
    scoped(
        () -> {
          work.run();
          return true;
        });
  }

  /** An arena that outlives one call: fill it through {@link #within}, and close it when done. */
  public static Arena create() {
    return new Arena();
  }

  public <T> T within(Supplier<T> work) {
    Arena before = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(before);
    }
  }

  /** How many vectors the innermost open arena holds. */
  public static long vectorsMade() {
    Arena arena = CURRENT.get();
    return arena == null ? 0 : arena.vectors.size();
  }

  /** How many numbers its vectors hold. */
  public long entries() {
    return vectors.stream().mapToLong(Vec::size).sum();
  }

  /** It changes whenever one of its vectors is written to. */
  public long stamps() {
    return vectors.stream().mapToLong(Vec::stamp).sum();
  }

  static void adopt(Vec vector) {
    Arena arena = CURRENT.get();
    if (arena != null) {
      arena.vectors.add(vector);
    }
  }

  @Override
  public void close() {
    nested.forEach(Arena::close);
    nested.clear();
    vectors.forEach(Vec::free);
    vectors.clear();
  }

  /** One that may be closed early, and otherwise ends with the current one. */
  public static Arena nested() {
    Arena inner = new Arena();
    Optional.ofNullable(CURRENT.get()).ifPresent(outer -> outer.nested.add(inner));
    return inner;
  }
}
