package org.splitbench.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Refuses what cannot fit, before it is allocated. */
public final class Memory {
  /** A direct buffer, through which the loops reach an array, spans 2 GiB at most. */
  public static final long MOST_ENTRIES = Integer.MAX_VALUE / Double.BYTES;

  /** Less is not worth asking the system about. */
  private static final double SMALL = 1e8;

  private static final Lazy<OperatingSystemMXBean> SYSTEM =
      new Lazy<>(() -> ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class));
  private static final Lazy<Long> MACHINE = new Lazy<>(() -> SYSTEM.get().getTotalMemorySize());

  /** The limits of a Linux process: their lines in /proc, and their flags of ulimit. */
  private enum Limit {
    ADDRESSES("Max address space", "VmSize:", "-v"),
    DATA("Max data size", "VmData:", "-d");

    private final String most;
    private final String used;
    private final String flag;

    Limit(String most, String used, String flag) {
      this.most = most;
      this.used = used;
      this.flag = flag;
    }

    /** In bytes, and infinite where there is no such limit. */
    double left() {
      return Math.max(0, own("limits", most).orElse(Double.POSITIVE_INFINITY) - inUse(used));
    }
  }

  private Memory() {}

  /** The machine's memory in bytes, or the container's, or what the process's limits leave. */
  public static long total() {
    return (long) Math.min(MACHINE.get(), Math.min(Limit.ADDRESSES.left(), Limit.DATA.left()));
  }

  /** For native memory that is about to be allocated. The bytes are the least that will do. */
  public static void require(String what, double bytes) {
    if (bytes <= SMALL) {
      return;
    }
    requireMachine(what, bytes);
    for (Limit limit : Limit.values()) {
      double left = limit.left();
      if (bytes > left) {
        throw new InputException(
            "%s needs at least %s of memory, but 'ulimit %s' leaves %s; raise that limit, or give"
                + " Java's heap less of it, as with SPLITBENCH_JAVA_OPTS=-Xmx2g",
            what, Numbers.bytes(bytes), limit.flag, Numbers.bytes(left));
      }
    }
  }

  private static void requireMachine(String what, double bytes) {
    if (bytes > SMALL && bytes > MACHINE.get()) {
      throw new InputException(
          "%s needs at least %s of memory, but this machine or container has %s",
          what, Numbers.bytes(bytes), Numbers.bytes((double) MACHINE.get()));
    }
  }

  /**
   * For one more array beside all that the process holds. The system would kill it, and not refuse.
   */
  public static void requireMore(double bytes) {
    if (bytes > SMALL
        && inUse("RssAnon:") + bytes
            > (double) MACHINE.get() + (double) SYSTEM.get().getTotalSwapSpaceSize()) {
      throw exhausted(Numbers.bytes(bytes) + " more");
    }
  }

  /** For an allocation that has failed, or must. */
  public static InputException exhausted(String wanted) {
    double held = inUse("RssAnon:");
    return new InputException(
        "the problem is too large for the memory: there is no room for %s%s",
        wanted, held > 0 ? ", beside the " + Numbers.bytes(held) + " in use" : "");
  }

  private static double inUse(String kind) {
    return 1024 * own("status", kind).orElse(0);
  }

  /** The first number of that line in a file of /proc/self, which only Linux has. */
  private static OptionalDouble own(String file, String start) {
    try {
      return Files.readAllLines(Path.of("/proc/self", file), ISO_8859_1).stream()
          .filter(line -> line.startsWith(start))
          .map(line -> line.substring(start.length()).strip().replaceFirst("\\s.*", ""))
          .filter(Numbers::isNumber)
          .mapToDouble(Double::parseDouble)
          .findFirst();
    } catch (IOException e) {
      return OptionalDouble.empty();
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
    requireMachine("a " + rows + " x " + cols + " array", entries * Double.BYTES);
    return (int) entries;
  }
}
