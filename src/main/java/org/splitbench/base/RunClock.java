package org.splitbench.base;

/** A thread's clock that stands still while arrays move to and from a term in another process. */
public final class RunClock {
  private static final ThreadLocal<RunClock> OWN = ThreadLocal.withInitial(RunClock::new);

  private long away;

  private RunClock() {}

  /** That of the calling thread. */
  public static RunClock current() {
    return OWN.get();
  }

  /** In nanoseconds, from any origin. */
  public long now() {
    return System.nanoTime() - away;
  }

  public void leaveOut(long nanos) {
    away += nanos;
  }

  /** All that has been left out so far. */
  public long leftOut() {
    return away;
  }
}
