package org.splitbench.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;

/**
 * A loss that is the mean of f_i(v) over the rows i of some data. Extend it to give stochastic
 * methods a loss of your own. It counts the rows whose gradient is asked for, which make the
 * epochs.
 */
@Api
public abstract class RowSum implements Sampled {
  private final int samples;
  private long asked;
  private long batches;
  private long otherReads;
  private double[] held = {};

  protected RowSum(int samples) {
    this.samples = samples;
  }

  /** The number of rows. */
  public final int samples() {
    return samples;
  }

  /** Sets out to the mean of the gradients of all f_i. */
  protected abstract void fullGradient(Vec v, Vec out);

  /** Sets out to their mean over those rows, which are counted from 0 and may repeat. */
  protected abstract void batchGradient(Vec v, int[] rows, Vec out);

  /** That at v, less that at the base. Override it if one pass can make both. */
  protected void batchDifference(Vec v, Vec base, int[] rows, Vec out) {
    held = held.length == out.size() ? held : new double[out.size()];
    batchGradient(base, rows, out);
    out.read().get(0, held);
    batchGradient(v, rows, out);
    for (int j = 0; j < held.length; j++) {
      out.put(j, out.get(j) - held[j]);
    }
  }

  /** The largest Lipschitz constant of the gradient of one f_i. */
  public abstract double rowLipschitz();

  @Override
  public final void gradient(Vec v, Vec out) {
    asked += samples;
    fullGradient(v, out);
  }

  @Internal
  @Override
  public final void estimate(Vec v, @Nullable Vec base, int[] rows, Vec out) {
    batches++;
    asked += (base == null ? 1L : 2L) * rows.length;
    if (base == null) {
      batchGradient(v, rows, out);
    } else {
      batchDifference(v, base, rows, out);
    }
  }

  @Internal
  @Override
  public double rowLipschitz(Diagonal d) {
    return rowLipschitz() * d.max() * d.max();
  }

  @Internal
  @Override
  public final List<RowSum> rowSums() {
    return samples > 0 ? List.of(this) : List.of();
  }

  /** The rows whose gradient has been asked for so far, by anyone. */
  @Internal
  public final long rowsAsked() {
    return asked;
  }

  /** How many estimates have been made. */
  @Internal
  public final long batchesAsked() {
    return batches;
  }

  /** How many steps have used the data in a way that no count of rows describes. */
  @Internal
  public final long otherReads() {
    return otherReads;
  }

  final void readOtherwise() {
    otherReads++;
  }

  /** For a gradient that the harness takes on a method's behalf. */
  final void refund() {
    asked -= samples;
  }
}
