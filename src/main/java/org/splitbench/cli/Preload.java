package org.splitbench.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.RunningCode;
import org.splitbench.experiment.store.Results;
import org.splitbench.linalg.kernel.Blas;
import org.splitbench.report.drawing.FigureFormat;
import org.splitbench.report.drawing.Lettering;
import tech.tablesaw.api.Table;

/**
 * Loads what a solve's report needs on another thread, since that is much of a short command's
 * time.
 */
final class Preload {
  private static final String CLASS_PATH = "java.class.path";

  private static volatile @Nullable Thread early;

  private Preload() {}

  /** A plug-in must find the class path whole, so with one, this waits for the tables. */
  static void early(boolean plugins) {

    if (plugins) {
      tables();
    }
    early =
        aside(
            () -> {
              if (!plugins) {
                tables();
              }
              requireNonNull(Json.GSON.getAdapter(Results.class));
              RunningCode.hash();
            });
  }

  /**
   * Tablesaw's first table searches every jar of the class path for readers and writers, so it is
   * shown its own jar alone.
   */
  private static void tables() {
    String whole = System.setProperty(CLASS_PATH, RunningCode.location(Table.class).toString());
    try {
      Table.create();
    } finally {
      System.setProperty(CLASS_PATH, whole);
    }
  }

  /**
   * Comes before any vector is made: JavaCPP's search for symbols deadlocks with a thread that
   * opens a native library.
   */
  static void await() {
    Optional.ofNullable(early).ifPresent(Uninterruptibles::joinUninterruptibly);
  }

  static void drawing(List<FigureFormat> formats) {
    await();
    Blas.start();
    aside(
        () -> {
          if (Lettering.hasFonts()) {
            FigureFormat.rehearse(formats);
          }
        });
  }

  private static Thread aside(Runnable work) {
    Thread thread = new Thread(work, "splitbench-preload");
    thread.setDaemon(true);
    // A failure shows again, with its message, where the work is really done.
    thread.setUncaughtExceptionHandler((failed, cause) -> {});
    thread.start();
    return thread;
  }
}
