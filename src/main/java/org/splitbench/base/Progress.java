package org.splitbench.base;

/** Hears how work goes. All of it may be called from several threads. */
public interface Progress {
  Progress SILENT = new Progress() {};

  /** Work of this much is about to start, in any unit. */
  default void begin(double total) {}

  /** The same, where the unit is estimated seconds, which then steadies the time left. */
  default void beginSeconds(double total) {}

  default void advance(double amount) {}

  /** So much is done, and so much is now thought to be left. */
  default void reckon(double done, double left) {}

  default void describe(String work) {}

  /**
   * The current run has done this many iterations. It is called in the timed loop, so it must be
   * cheap.
   */
  default void iterated(int count) {}

  /** A line for the user. */
  default void note(String text) {}
}
