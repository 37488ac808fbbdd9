package org.splitbench.solve;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import org.splitbench.linalg.Arena;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;

/** Runs a method on a throwaway state until the JIT falls quiet, so that no timing pays for it. */
public final class WarmUp {
  private static final long QUIET_NANOS = 60_000_000;
  private static final long LONGEST_NANOS = 1_000_000_000;

  private WarmUp() {}

  public static void run(Instance instance, Method method, Map<String, String> params, Stop stop) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
      return;
    }
    Watch watch = new Watch(compiler);
    while (watch.isBusy()) {
      Arena.scoped(
          () -> {
            Driver driver = new Driver(instance, method, params, stop);
            long start = System.nanoTime();
            int steps = 1;
            while (driver.advance(start) && watch.isBusy()) {
              steps++;
            }
            driver.abandon();
            return steps;
          });
    }
  }

  private static final class Watch {
    private final CompilationMXBean compiler;
    private final long start = System.nanoTime();
    private long lookedAt = start;
    private long compiled;
    private boolean busy = true;

    Watch(CompilationMXBean compiler) {
      this.compiler = compiler;
      compiled = compiler.getTotalCompilationTime();
    }

    boolean isBusy() {
      long now = System.nanoTime();
      if (busy && now - lookedAt > QUIET_NANOS) {
        long total = compiler.getTotalCompilationTime();
        busy = total > compiled && now - start < LONGEST_NANOS;
        compiled = total;
        lookedAt = now;
      }
      return busy;
    }
  }
}
