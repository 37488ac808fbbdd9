package org.splitbench.method;

import java.util.List;
import java.util.Map;

/**
 * A run of a {@link ForeignMethod}. It keeps its own iterate, so it misses a change to the state.
 */
public interface ForeignIteration extends Iteration, AutoCloseable {
  /** The time of its own work so far, and of the model's parts that it has called. */
  double seconds();

  /** Whether the latest step has set the multiplier. */
  boolean hasMultiplier();

  /** Whether it has asked for the starting point. */
  boolean tookStart();

  /** The further numbers of the latest step. */
  Map<String, Double> numbers();

  /** What its result should say of it. */
  List<String> notes();

  /** A step that would take {@link #seconds} well beyond this is broken off. */
  void limit(double seconds);

  /** Such as "Python 3.11.2 with NumPy 1.24.2". */
  String interpreter();

  /** What it has printed, once it is closed. */
  String log();

  /** Gives up its process. A further step starts the method anew, from the state. */
  @Override
  void close();
}
