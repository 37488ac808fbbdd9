package org.splitbench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.util.HashMap;
import java.util.Map;
import org.splitbench.base.Faults;
import org.splitbench.base.ForeignException;
import org.splitbench.base.InputException;
import org.splitbench.base.Names;
import org.splitbench.experiment.definition.RunSpec;

/**
 * A run's record with its files: the gzipped trace, pictures as PNG and kept vectors, by their
 * endings.
 */
public record FinishedRun(RunRecord record, Map<String, byte[]> files) {
  public static final String TRACE = ".csv.gz";
  public static final String LOG = ".log";
  public static final String ITERATE = "-iterate.npz";
  public static final String SOLUTION = "-solution.npz";

  public static String pictureEnding(String name) {
    return "-" + Names.slug(name) + ".png";
  }

  public static FinishedRun failed(RunSpec spec, Throwable cause) {
    boolean badInput =
        cause instanceof InputException
            || (cause instanceof ForeignException script
                && script.kind() == ForeignException.Kind.REFUSAL);
    return new FinishedRun(RunRecord.failed(spec, Faults.explain(cause), badInput), Map.of())
        .withLog(cause instanceof ForeignException foreign ? foreign.log() : "");
  }

  /** With what a script has printed, if anything, in front of the log that it has. */
  public FinishedRun withLog(String log) {
    Map<String, byte[]> all = new HashMap<>(files);
    all.merge(LOG, log.getBytes(UTF_8), (later, earlier) -> Bytes.concat(earlier, later));
    return log.isEmpty() ? this : new FinishedRun(record, all);
  }
}
