package org.splitbench.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.splitbench.base.Numbers;
import org.splitbench.base.Progress;

/**
 * Shows long work with the time left: redrawn in place on a terminal, and as a line now and then
 * elsewhere.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final double QUIET_SECONDS = 1.5;
  private static final double LOG_SECONDS = 10;

  private final PrintWriter err;
  private final LongSupplier clock;
  private final boolean terminal = Boolean.getBoolean("splitbench.terminal");
  private final Timer timer = new Timer("splitbench-progress", true);
  private long started;
  private double total;
  private double done;
  private double trusted;
  private double advancedAt;
  private double shownAt;
  private boolean drawn;
  private volatile String work = "";
  private int iterations;
  private boolean countsIterations;

  ProgressBar(PrintWriter err) {
    this(err, System::nanoTime);
  }

  ProgressBar(PrintWriter err, LongSupplier clock) {
    this.err = err;
    this.clock = clock;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        250,
        250);
  }

  @Override
  public synchronized void begin(double amount) {
    erase();
    started = clock.getAsLong();
    total = amount;
    done = 0;
    shownAt = 0;
    advancedAt = 0;
    trusted = 0;
    iterations = 0;
    countsIterations = false;
  }

  /** As if a tenth had already gone to plan, so that one slow run does not set the pace for all. */
  @Override
  public synchronized void beginSeconds(double amount) {
    begin(amount);
    trusted = amount / 10;
  }

  /** For a single run, whose progress is its iterations out of the cap. */
  synchronized void beginRun(int cap) {
    begin(cap);
    countsIterations = true;
  }

  @Override
  public synchronized void advance(double amount) {
    done += amount;
    advancedAt = elapsed();
  }

  @Override
  public synchronized void reckon(double finished, double left) {
    total = finished + left;
    done = finished;
    advancedAt = elapsed();
  }

  @Override
  public void describe(String text) {
    work = text;
  }

  /**
   * A plain write: a stale count on the screen does no harm, and a lock would slow the timed loop.
   */
  @Override
  public void iterated(int count) {
    iterations = count;
  }

  @Override
  public synchronized void note(String text) {
    erase();
    err.println(text);
  }

  synchronized void show() {
    double elapsed = elapsed();
    if (total == 0 || elapsed < QUIET_SECONDS || (!terminal && elapsed < shownAt + LOG_SECONDS)) {
      return;
    }
    shownAt = elapsed;
    double share = Math.min(1, (countsIterations ? iterations : done) / total);
    int filled = (int) (WIDTH * share);
    // The pace is that of finished work, so a long run does not inflate it while it is under way.
    double spent = countsIterations ? elapsed : advancedAt;
    double seconds = (spent + trusted) * (1 - share) / (share + trusted / total);
    String left =
        (countsIterations ? " at most " : " about ") + Numbers.duration(seconds) + " left,";
    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ";
    String line = bar + (int) (100 * share) + "%" + (share + trusted == 0 ? "" : left) + " " + work;
    err.print(terminal ? "\r\033[K" + line.substring(0, Math.min(line.length(), 79)) : line + "\n");
    err.flush();
    drawn = terminal;
  }

  private double elapsed() {
    return (clock.getAsLong() - started) * 1e-9;
  }

  private void erase() {
    if (drawn) {
      err.print("\r\033[K");
      err.flush();
      drawn = false;
    }
  }

  /** Ends the current stretch of work. */
  synchronized void clear() {
    begin(0);
  }

  @Override
  public void close() {
    timer.cancel();
    clear();
  }
}
