package org.splitbench.experiment.run;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.base.Numbers;
import org.splitbench.data.Bytes;
import org.splitbench.data.Text;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Completion;
import org.splitbench.solve.Gauge;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Quality;
import org.splitbench.solve.Splitting;
import org.splitbench.solve.Status;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Theory;
import org.splitbench.solve.Trace;
import org.splitbench.solve.Violation;

/** Turns what an external command reports, as lines of CSV, into the outcome of a run. */
public final class Replay {
  /** More characters than any double takes, even with all its digits written out. */
  private static final long LONGEST_NUMBER = 1100;

  private static final long LONGEST_HEADER = 1 << 20;
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  /** The gauges are read after iterations this share further apart each time. */
  private static final int SPACING = 10;

  private final List<Gauge> gauges;

  Replay(List<Gauge> gauges) {
    this.gauges = gauges;
  }

  /** From the files that the command has left in its folder. They are read a line at a time. */
  Outcome of(Path folder, Status status, Instance instance, Stop stop) throws IOException {
    for (String name : List.of("iterates.csv", "trace.csv")) {
      Path file = folder.resolve(name);
      if (Files.exists(file)) {
        try (Reader in = Text.open(file)) {
          return name.equals("trace.csv")
              ? ofTrace(in, status)
              : ofIterates(in, status, instance, stop);
        } catch (InputException e) {
          throw new InputException("the command's %s: %s", name, e.getMessage());
        } catch (IOException e) {
          throw new InputException("the command's %s: %s", name, Bytes.reason(e));
        }
      }
    }
    if (status == Status.COMPLETED) {
      throw new InputException("the command wrote neither iterates.csv nor trace.csv");
    }
    return ofTrace(Reader.nullReader(), status);
  }

  /**
   * Each line is the seconds so far and then the solution's entries, column by column. If the other
   * block does not follow from the constraint, its entries come last.
   */
  private Outcome ofIterates(Reader in, Status status, Instance instance, Stop stop)
      throws IOException {
    State whole = State.of(instance.model());
    Completion completion = Completion.of(instance, whole);
    Vec solution = completion.solved().value();
    double[] row = new double[1 + completion.size()];
    Violation violation = new Violation(whole.model());
    Lines lines = new Lines(in, status == Status.TIME_LIMIT);
    Trace trace = new Trace(stop.maxIterations());
    int bounds = trace.column(Approach.BOUNDS);
    Quality quality = new Quality(instance, whole, gauges, trace);
    int due = 1;
    double[] last = {0, Double.NaN, Double.NaN, Double.NaN};
    while (trace.rows() < stop.maxIterations() && read(lines, row)) {
      completion.set(i -> row[1 + i]);
      double snr = quality.snr(solution);
      last =
          new double[] {
            row[0],
            instance.objective(whole),
            completion.follows() ? Double.NaN : whole.residualNorm(),
            snr
          };
      trace.add(last[0], last[1], last[2], last[3], Double.NaN);
      quality.traceErrors();
      if (Double.isFinite(last[1])) {
        trace.put(bounds, violation.ofBounds(whole));
        if (trace.rows() >= due) {
          due = trace.rows() + 1 + trace.rows() / SPACING;
          quality.traceGauges(() -> whole);
        }
      }
    }
    return outcome(
        status,
        trace,
        last,
        quality.finish(Double.isFinite(last[1]) ? whole : null),
        whole,
        "an external command: it chose when to stop and timed itself; splitbench scored its"
            + " iterates");
  }

  /**
   * A header, and then a line for each iteration, with seconds, objective and perhaps equ_err and
   * snr.
   */
  public static Outcome ofTrace(Reader in, Status status) throws IOException {
    Lines lines = new Lines(in, status == Status.TIME_LIMIT);
    String first = lines.next(LONGEST_HEADER);
    List<String> header =
        first == null ? List.of() : Arrays.stream(first.split(",", -1)).map(String::strip).toList();
    if (!header.containsAll(Metric.names(List.of(Metric.SECONDS, Metric.OBJECTIVE)))
        && !(first == null && status == Status.TIME_LIMIT)) {
      throw new InputException("line 1 must name the columns seconds and objective");
    }
    Trace trace = new Trace(Integer.MAX_VALUE);
    double[] last = {0, Double.NaN, Double.NaN, Double.NaN};
    double[] row = new double[header.size()];
    while (first != null && read(lines, row)) {
      Arrays.setAll(
          last,
          c ->
              header.contains(Trace.MEASURED.get(c))
                  ? row[header.indexOf(Trace.MEASURED.get(c))]
                  : Double.NaN);
      trace.add(last[0], last[1], last[2], last[3], Double.NaN);
    }
    return outcome(
        status,
        trace,
        last,
        Map.of(),
        null,
        "an external command: every number is as it reported it");
  }

  private static Outcome outcome(
      Status status,
      Trace trace,
      double[] last,
      Map<String, Double> quality,
      @Nullable State state,
      String note) {
    if (trace.rows() == 0 && status != Status.TIME_LIMIT) {
      throw new InputException("it has no iterations");
    }
    Map<String, Double> measures =
        new TreeMap<>(Map.of(Metric.EQU_ERR.name(), last[2], Metric.SNR.name(), last[3]));
    measures.putAll(quality);
    measures.values().removeIf(value -> value.isNaN());
    boolean diverged = trace.rows() > 0 && !Double.isFinite(last[1]);
    return new Outcome(
        diverged ? Status.DIVERGED : status,
        trace.rows(),
        last[0],
        last[1],
        measures,
        Map.of(),
        List.of(),
        Theory.NONE,
        false,
        Splitting.UNKNOWN,
        List.of(note),
        state,
        trace,
        Outcome.Aside.NONE);
  }

  /** Fills the row from the next line; false if there is none. */
  private static boolean read(Lines lines, double[] row) throws IOException {
    String line = lines.next(LONGEST_HEADER + LONGEST_NUMBER * row.length);
    if (line == null) {
      return false;
    }
    String[] cells = line.split(",", -1);
    if (cells.length != row.length) {
      throw new InputException(
          "line %d has %d values where %d are needed", lines.number(), cells.length, row.length);
    }
    Arrays.setAll(row, i -> number(cells[i].strip(), lines.number()));
    return true;
  }

  private static double number(String cell, int line) {
    if (Numbers.isNumber(cell)) {
      return Double.parseDouble(cell);
    } else if (!NOT_FINITE.matcher(cell).matches()) {
      throw new InputException("line %d has a value that is not a number", line);
    }
    return Double.parseDouble(
        cell.replaceFirst("(?i)inf.*", "Infinity").replaceFirst("(?i)nan", "NaN"));
  }
}
