package org.splitbench.linalg.operator;

/** An operator M on images whose M'M is diagonal in the DFT. */
public interface Periodic {
  int height();

  int width();

  /** The eigenvalue of M'M at a pair of frequencies. */
  double eigenvalue(int down, int across);
}
