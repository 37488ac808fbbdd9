package org.splitbench.experiment.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Metric;
import org.splitbench.experiment.definition.Json;
import org.splitbench.experiment.definition.RunSpec;
import org.splitbench.model.PenaltyChange;
import org.splitbench.solve.Approach;
import org.splitbench.solve.Curve;
import org.splitbench.solve.Reference;
import org.splitbench.solve.Splitting;
import org.splitbench.solve.Status;
import org.splitbench.solve.Theory;
import org.splitbench.solve.Trace;

/**
 * A run's stored result. For the solve command it is result.json, with the parts side by side.
 *
 * @param approach null if the harness saw no iterate, and in the records of earlier releases
 */
public record RunRecord(
    int format,
    String key,
    Result result,
    @Nullable Approach approach,
    Timing timing,
    Resolved resolved,
    Caveats caveats,
    Provenance provenance,
    Shown shown) {
  /** The metrics that follow from a record's fields, and are not among its measures. */
  private static final Map<String, ToDoubleFunction<RunRecord>> DERIVED =
      Map.of(
          Metric.ITERATIONS.name(),
          run -> run.result.iterations,
          Metric.SECONDS.name(),
          run -> run.timing.seconds,
          Metric.OBJECTIVE.name(),
          run -> run.result.objective,
          Metric.OBJ_ERR.name(),
          run -> Trace.objErr(run.result.objective, run.optimum()),
          Metric.CONVERGED.name(),
          run -> run.status() == Status.CONVERGED ? 1 : 0,
          Metric.DIVERGED.name(),
          run -> run.status() == Status.DIVERGED || run.status() == Status.UNBOUNDED ? 1 : 0,
          Metric.NORM_SECONDS.name(),
          run -> run.timing.setup.norms > 0 ? run.timing.setup.norms : Double.NaN);

  /**
   * The digest is of every traced number but the times. The error is empty unless the run failed.
   */
  public record Result(
      Status status,
      int iterations,
      double objective,
      Map<String, Double> measures,
      @Nullable Reference reference,
      String digest,
      String error)
      implements Json.Flat {}

  /**
   * The seconds are those of iterating and scoring. A cold run was not warmed up, so they include
   * compiling.
   */
  public record Timing(double seconds, SetUp setup, boolean contended, boolean cold)
      implements Json.Flat {}

  /**
   * Seconds spent before the clock starts. Runs on one instance share the instance, its reference
   * and its norms. The last is that of {@code Outcome.Aside}.
   */
  public record SetUp(
      double instance,
      double method,
      double warmUp,
      double reference,
      double norms,
      double offClock) {}

  /** The values that were used; where the penalty adapted, its history. */
  public record Resolved(
      Map<String, Object> params,
      Map<String, Object> settings,
      List<PenaltyChange> penalties,
      boolean equilibrated,
      Splitting splitting)
      implements Json.Flat {
    public Resolved {
      splitting = Objects.requireNonNullElse(splitting, Splitting.UNKNOWN);
    }

    /** Whether its penalties are those that the user has asked for, and not adapted ones. */
    public boolean hasGrowingPenalty() {
      return params.containsKey("beta_growth");
    }
  }

  /** What one iteration of a method is. */
  public enum Counts {
    /** One step of each block. */
    STEPS,
    /** Many sweeps over the entries, so its count cannot be set against one of steps. */
    SWEEPS,
    /** Any number of steps on chosen rows. Such a method is compared by epochs or by time. */
    BATCHES
  }

  /**
   * What a reader must know beside the numbers. The notes are only ever shown.
   *
   * @param standIn what took the place of real data, or empty
   * @param badInput whether it failed on input that the user can correct
   */
  public record Caveats(
      Theory theory,
      boolean reconstructed,
      String standIn,
      List<String> notes,
      Counts counts,
      boolean badInput)
      implements Json.Flat {
    public boolean countsSweeps() {
      return counts == Counts.SWEEPS;
    }

    public boolean countsBatches() {
      return counts == Counts.BATCHES;
    }
  }

  /**
   * What is needed to make the run again, and to explain a difference.
   *
   * @param interpreter that of a script, such as "Python 3.11.2 with NumPy 1.24.2"; otherwise empty
   */
  public record Provenance(RunSpec definition, Environment environment, String interpreter) {}

  /** What figures are drawn from. */
  public record Shown(List<String> pictures, Curve curve) implements Json.Flat {}

  static RunRecord failed(RunSpec spec, String error, boolean badInput) {
    return new RunRecord(
        Json.FORMAT,
        spec.key(),
        new Result(Status.FAILED, 0, Double.NaN, Map.of(), null, "", error),
        null,
        new Timing(Double.NaN, new SetUp(0, 0, 0, 0, 0, 0), false, false),
        new Resolved(Map.of(), Map.of(), List.of(), false, Splitting.UNKNOWN),
        new Caveats(Theory.NONE, false, "", List.of(), Counts.STEPS, badInput),
        new Provenance(spec, Environment.current(), ""),
        new Shown(List.of(), Curve.EMPTY));
  }

  /**
   * With the definition as now planned, whose files may have moved, and perhaps without a curve.
   */
  public RunRecord as(RunSpec spec, boolean withCurve) {
    Shown kept = withCurve ? shown : new Shown(shown.pictures, Curve.EMPTY);
    Provenance moved = new Provenance(spec, provenance.environment, provenance.interpreter);
    return new RunRecord(format, key, result, approach, timing, resolved, caveats, moved, kept);
  }

  /** With a further final figure, unless that is NaN, and its curve, unless that is empty. */
  RunRecord with(String name, double value, double[] curve) {
    Map<String, Double> measures = new TreeMap<>(result.measures);
    Map<String, double[]> columns = new LinkedHashMap<>(shown.curve.columns());
    if (!Double.isNaN(value)) {
      measures.put(name, value);
    }
    if (curve.length > 0) {
      columns.put(name, curve);
    }
    Result more =
        new Result(
            result.status,
            result.iterations,
            result.objective,
            measures,
            result.reference,
            result.digest,
            result.error);
    Shown drawn = new Shown(shown.pictures, new Curve(columns));
    return new RunRecord(format, key, more, approach, timing, resolved, caveats, provenance, drawn);
  }

  public RunSpec spec() {
    return provenance.definition;
  }

  public boolean isScript() {
    return spec().kind() == RunSpec.Kind.SCRIPT;
  }

  public boolean isCommand() {
    return spec().kind() == RunSpec.Kind.COMMAND;
  }

  public boolean isTrial() {
    return spec().purpose() == RunSpec.Purpose.TRIAL;
  }

  public Status status() {
    return result.status;
  }

  /** A figure of the run by name, or NaN. "converged" is 1 or 0. */
  public double metric(String name) {
    if (status() == Status.FAILED) {
      return Double.NaN;
    }
    ToDoubleFunction<RunRecord> derived = DERIVED.get(name);
    if (derived != null) {
      return derived.applyAsDouble(this);
    } else if (name.startsWith("param.")) {
      return number(resolved.params, name);
    }
    return name.startsWith("set.")
        ? number(resolved.settings, name)
        : result.measures.getOrDefault(name, Double.NaN);
  }

  /** The same after that iteration, from the curve; 0 is the last. */
  public double metric(String name, int iteration) {
    return iteration == 0 ? metric(name) : shown.curve.at(name, Metric.ITERATION.name(), iteration);
  }

  private static double number(Map<String, Object> values, String prefixed) {
    return values.get(prefixed.substring(prefixed.indexOf('.') + 1)) instanceof Number value
        ? value.doubleValue()
        : Double.NaN;
  }

  /** Whether it converged well below a reference that is only the best value known. */
  public boolean beatsReference() {
    return result.reference != null
        && result.reference.kind() == Reference.Kind.BEST_KNOWN
        && status() == Status.CONVERGED
        && result.objective < optimum()
        && metric(Metric.OBJ_ERR.name()) > 1e-5;
  }

  /** The reference optimum, or NaN. */
  public double optimum() {
    return result.reference == null ? Double.NaN : result.reference.value();
  }
}
