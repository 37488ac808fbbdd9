package org.splitbench.solve;

import org.splitbench.model.Model;
import org.splitbench.model.RowSum;
import org.splitbench.model.Sampled;

/**
 * Counts the rows whose gradient a method asks for. The losses count every request, so this keeps
 * only those made while the method was at work, and none of the harness's own.
 */
final class Epochs {
  private final RowSum[] losses;
  private long samples;
  private long rows;
  private long batches;
  private long otherReads;

  Epochs(Model model) {
    losses =
        model.blocks().stream()
            .flatMap(block -> Sampled.lossesOf(block.smooth()).stream())
            .distinct()
            .toArray(RowSum[]::new);
    for (RowSum loss : losses) {
      samples += loss.samples();
    }
  }

  void begin() {
    add(-1);
  }

  void end() {
    add(1);
  }

  private void add(int sign) {
    for (RowSum loss : losses) {
      rows += sign * loss.rowsAsked();
      batches += sign * loss.batchesAsked();
      otherReads += sign * loss.otherReads();
    }
  }

  /** NaN for a method that has asked for no row, or has read the data in another way. */
  double count() {
    return rows == 0 || otherReads > 0 ? Double.NaN : (double) rows / samples;
  }

  boolean sawBatches() {
    return batches > 0;
  }

  boolean hasRows() {
    return samples > 0;
  }
}
