package org.splitbench.base;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Refuses what cannot fit, before it is allocated. */
public final class Memory {
  /** A direct buffer, through which the loops reach an array, spans 2 GiB at most. */
  public static final long MOST_ENTRIES = Integer.MAX_VALUE / Double.BYTES;

  private static final Lazy<Long> TOTAL =
      new Lazy<>(
          () ->
              ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                  .getTotalMemorySize());

  private Memory() {}

  /** The machine's memory in bytes, or the container's. */
  public static long total() {
    return TOTAL.get();
  }

  public static void require(String what, double bytes) {
    if (bytes > 1e8 && bytes > total()) {
      throw new InputException(
          "%s needs %s of memory, but this machine has %s",
          what, Numbers.bytes(bytes), Numbers.bytes((double) total()));
    }
  }

  /** The number of entries of an array of that shape, if one array can hold them. */
  public static int entries(long rows, long cols) {
    double entries = (double) rows * (double) cols;
    if (entries > MOST_ENTRIES || rows > MOST_ENTRIES || cols > MOST_ENTRIES) {
      throw new InputException(
          "a %d x %d array needs %s of memory, but one array holds %s at most",
          rows,
          cols,
          Numbers.bytes(Math.max(entries, (double) Math.max(rows, cols)) * Double.BYTES),
          Numbers.bytes((double) MOST_ENTRIES * Double.BYTES));
    }
    require("a " + rows + " x " + cols + " array", entries * Double.BYTES);
    return (int) entries;
  }
}
