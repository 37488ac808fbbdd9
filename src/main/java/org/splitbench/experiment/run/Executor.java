package org.splitbench.experiment.run;

import java.util.List;
import java.util.function.Consumer;
import org.splitbench.experiment.store.FinishedRun;

/** Makes runs, somewhere. */
public interface Executor extends AutoCloseable {
  /**
   * Hands each result to the sink as it finishes, from any thread. An error of the sink ends the
   * work.
   */
  void execute(List<Task> tasks, Consumer<FinishedRun> sink);

  /** How many tasks it makes at once where it makes this one, as far as it knows. */
  default int sideBySide(Task task) {
    return 1;
  }

  @Override
  default void close() {}
}
