package org.splitbench.linalg;

/** What the cells of an input may hold. */
public enum Cells {
  FINITE,
  /** Also NaN, for a value that is not known. */
  MAY_BE_EMPTY,
  /** Also the two infinities, as bounds may. */
  MAY_BE_INFINITE;

  public boolean admit(double value) {
    return Double.isFinite(value) || this == (Double.isNaN(value) ? MAY_BE_EMPTY : MAY_BE_INFINITE);
  }
}
