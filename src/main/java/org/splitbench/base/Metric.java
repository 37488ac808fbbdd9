package org.splitbench.base;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A number of a run, with all that figures, tables, rankings and claims need to know of it. Files
 * hold only the name of a built-in one, and {@link #named} gives the rest.
 *
 * @param label for an axis, without the unit
 * @param pooling how the seeds' values become one, unless the author says otherwise
 * @param digits how many a table shows
 * @param summable whether a claim may add it up over the points of a grid
 */
public record Metric(
    String name,
    String label,
    Kind kind,
    Unit unit,
    Better better,
    Spacing axis,
    Pooling pooling,
    int digits,
    boolean summable) {

  public static final Metric ITERATIONS = of("iterations", Kind.COST).labelled("Iterations");
  public static final Metric SECONDS =
      of("seconds", Kind.COST).labelled("Time").in(Unit.SECONDS).withDigits(3);
  public static final Metric OBJECTIVE =
      of("objective", Kind.OBJECTIVE).labelled("Objective").withDigits(8);
  public static final Metric OBJ_ERR = of("obj_err", Kind.ERROR).labelled("Obj_err").neverSummed();
  public static final Metric EQU_ERR =
      of("equ_err", Kind.RESIDUAL).labelled("Equ_err").in(Unit.OF_THE_CONSTRAINT);
  public static final Metric OPT_ERR =
      of("opt_err", Kind.RESIDUAL).labelled("max(Obj_err, Equ_err)");
  public static final Metric KKT = of("kkt", Kind.RESIDUAL).labelled("KKT residual");
  public static final Metric CRITERION =
      of("criterion", Kind.RESIDUAL).labelled("Stopping measure").withDigits(4);
  public static final Metric SNR =
      of("snr", Kind.VALUE).labelled("SNR").in(Unit.DECIBELS).on(Spacing.LINEAR).higherIsBetter();
  public static final Metric CONVERGED = of("converged", Kind.ENDING).higherIsBetter();
  public static final Metric DIVERGED = of("diverged", Kind.ENDING);
  public static final Metric REL_ERR = of("rel_err", Kind.ERROR).labelled("Relative error");
  public static final Metric PSNR =
      of("psnr", Kind.VALUE).labelled("PSNR").in(Unit.DECIBELS).on(Spacing.LINEAR).higherIsBetter();
  public static final Metric SSIM =
      of("ssim", Kind.VALUE).labelled("SSIM").on(Spacing.LINEAR).higherIsBetter();
  public static final Metric TEST_LOSS = of("test_loss", Kind.VALUE).labelled("Test loss");
  public static final Metric TEST_ACCURACY =
      of("test_accuracy", Kind.VALUE).labelled("Test accuracy").on(Spacing.LINEAR).higherIsBetter();

  /** The rows whose gradient the method has asked for, over all rows of the loss. */
  public static final Metric EPOCHS = of("epochs", Kind.COST).labelled("Epochs");

  /** These three are of the picture which a method is given to restore. */
  public static final Metric SNR_DEGRADED = of("snr_degraded", Kind.VALUE);

  public static final Metric PSNR_DEGRADED = of("psnr_degraded", Kind.VALUE);
  public static final Metric SSIM_DEGRADED = of("ssim_degraded", Kind.VALUE);

  /** Each of those, by the metric that it is of the restored picture. */
  public static final Map<Metric, Metric> DEGRADED =
      ImmutableMap.of(SNR, SNR_DEGRADED, PSNR, PSNR_DEGRADED, SSIM, SSIM_DEGRADED);

  /** The iteration at which a run gave up its aids, if it did. */
  public static final Metric FELL_BACK_AT = of("fell_back_at", Kind.VALUE);

  /** The usual x axis of a curve. */
  public static final Metric ITERATION = of("iteration", Kind.VALUE).labelled("Iteration");

  public static final Metric NORM_SECONDS =
      of("norm_seconds", Kind.VALUE).in(Unit.SECONDS).neverSummed();

  /** The final figures that only a run with diagnostics has. */
  public static final List<Metric> DIAGNOSTICS =
      List.of(
          of("descent_steps", Kind.VALUE),
          of("descent_violations", Kind.VIOLATIONS),
          of("rate", Kind.VALUE),
          of("rate_fit", Kind.VALUE),
          of("envelope", Kind.VALUE),
          of("ergodic_violations", Kind.VIOLATIONS));

  /** The final figures that any experiment may name. */
  public static final List<Metric> FINAL =
      Stream.of(
              List.of(
                  ITERATIONS, SECONDS, OBJECTIVE, CONVERGED, OBJ_ERR, EQU_ERR, KKT, CRITERION, SNR),
              DIAGNOSTICS,
              List.of(DIVERGED, NORM_SECONDS, EPOCHS))
          .flatMap(List::stream)
          .toList();

  /** The curves that any experiment may name. */
  public static final List<Metric> CURVES =
      List.of(OBJECTIVE, OBJ_ERR, EQU_ERR, OPT_ERR, SNR, CRITERION, KKT, EPOCHS);

  /** The curves and final figures that need a truth, a picture or held-out data. */
  public static final List<Metric> QUALITY = List.of(REL_ERR, PSNR, SSIM, TEST_LOSS, TEST_ACCURACY);

  /** What a curve may be drawn against. */
  public static final List<Metric> X_AXES = List.of(ITERATION, SECONDS, EPOCHS);

  private static final Map<String, Metric> DECLARED =
      Stream.of(
              FINAL,
              CURVES,
              X_AXES,
              QUALITY,
              List.of(SNR_DEGRADED, PSNR_DEGRADED, SSIM_DEGRADED, FELL_BACK_AT))
          .flatMap(List::stream)
          .distinct()
          .collect(Collectors.toMap(Metric::name, metric -> metric));

  /** Released plug-ins were free to choose these names. */
  private static final List<Metric> YIELDING = List.of(REL_ERR, PSNR, SSIM, TEST_ACCURACY, EPOCHS);

  /** What formulas, traces and runs.csv have beside the metrics. */
  private static final List<String> COLUMNS =
      Names.list(
          "and or not bounds_err experiment case reading problem method label seed status theorem"
              + " theorem_needs reconstructed stand_in contended error key plugin");

  /** What it says of a run, which decides how runs compete in it. */
  public enum Kind {
    /** What a run spends on its way to a target. */
    COST,
    /** The objective. The slightest violation of the constraint can lower it. */
    OBJECTIVE,
    /** A distance from a solution. */
    ERROR,
    /** An error that grows with the constraint's violation, and so cannot gain by one. */
    RESIDUAL,
    /** Anything else that is measured on a run. */
    VALUE,
    /** 1 if the run ended in a certain way, or meets a condition, and else 0. */
    ENDING,
    /** How many steps broke a lemma. */
    VIOLATIONS,
    /** A parameter or a setting that the run was given. */
    GIVEN
  }

  /** What it is measured in. */
  public enum Unit {
    NONE(""),
    /** Read from a clock, and so changed by whatever else the machine does. */
    SECONDS("s"),
    /** That of a formula which uses a time. */
    FROM_SECONDS(""),
    DECIBELS("dB"),
    /** That of the constraint's two sides, so its rounding error grows with them. */
    OF_THE_CONSTRAINT("");

    private final String symbol;

    Unit(String symbol) {
      this.symbol = symbol;
    }
  }

  /** Which values win. */
  public enum Better {
    LOWER,
    HIGHER;

    /** The factor that makes the best value the least. */
    public double sign() {
      return this == LOWER ? 1 : -1;
    }
  }

  /** How it is drawn, unless the author says otherwise. */
  public enum Spacing {
    LINEAR,
    LOG,
    LOG_IF_WIDE;

    public boolean isLog(boolean wide) {
      return this == LOG || (this == LOG_IF_WIDE && wide);
    }
  }

  /** One that is labelled with its name, and of which less is better. */
  public static Metric of(String name, Kind kind) {
    boolean error = kind == Kind.ERROR || kind == Kind.RESIDUAL;
    Spacing axis = error ? Spacing.LOG : kind == Kind.ENDING ? Spacing.LINEAR : Spacing.LOG_IF_WIDE;
    boolean summable = kind != Kind.ENDING && kind != Kind.GIVEN;
    Pooling pooling = kind == Kind.ENDING ? Pooling.RATE : Pooling.MEDIAN;
    return new Metric(
        name, name, kind, Unit.NONE, Better.LOWER, axis, pooling, error ? 3 : 4, summable);
  }

  public static Metric named(String name) {
    Metric declared = DECLARED.get(name);
    return declared == null ? undeclared(name) : declared;
  }

  /** What a plug-in means by the name of a quantity or a measure of its own. */
  public static Metric own(String name) {
    return YIELDING.contains(named(name)) ? undeclared(name) : named(name);
  }

  /** A formula's or a script's. Of a rate more is better, unless its author says otherwise. */
  public static Metric users(String name, boolean rate) {
    return rate ? of(name, Kind.ENDING).higherIsBetter() : of(name, Kind.VALUE);
  }

  /** Refuses a name that a user's new metric cannot have. */
  public static void requireFree(String name) {
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new InputException(
          "the name of a metric has lower-case letters, digits and _, but is '%s'", name);
    } else if (isBuiltIn(name) || COLUMNS.contains(name)) {
      throw new InputException("the name '%s' is taken; give this metric another", name);
    }
  }

  /** Whether every experiment gives the name our meaning, unless a plug-in has its own. */
  public static boolean isBuiltIn(String name) {
    return DECLARED.containsKey(name);
  }

  /**
   * A plug-in's measures are bare names, and released plug-ins rely on what these endings mean. No
   * other code reads anything from a metric's name.
   */
  private static Metric undeclared(String name) {
    if (name.startsWith("param.") || name.startsWith("set.")) {
      return of(name, Kind.GIVEN);
    } else if (name.endsWith("_err")) {
      return of(name, Kind.ERROR);
    } else if (name.endsWith("_violations")) {
      return of(name, Kind.VIOLATIONS);
    }
    return of(name, Kind.VALUE).in(name.endsWith("seconds") ? Unit.SECONDS : Unit.NONE);
  }

  public static List<String> names(List<Metric> metrics) {
    return metrics.stream().map(Metric::name).toList();
  }

  public Metric labelled(String text) {
    return new Metric(name, text, kind, unit, better, axis, pooling, digits, summable);
  }

  public Metric in(Unit other) {
    return new Metric(name, label, kind, other, better, axis, pooling, digits, summable);
  }

  public Metric on(Spacing other) {
    return new Metric(name, label, kind, unit, better, other, pooling, digits, summable);
  }

  public Metric higherIsBetter() {
    return preferring(Better.HIGHER);
  }

  public Metric preferring(Better other) {
    return new Metric(name, label, kind, unit, other, axis, pooling, digits, summable);
  }

  public Metric withDigits(int count) {
    return new Metric(name, label, kind, unit, better, axis, pooling, count, summable);
  }

  public Metric neverSummed() {
    return new Metric(name, label, kind, unit, better, axis, pooling, digits, false);
  }

  /** Such as "Time (s)". */
  public String labelWithUnit() {
    return unit.symbol.isEmpty() ? label : label + " (" + unit.symbol + ")";
  }

  /** With the mean in the place of the median, if its author asks for that. */
  public Pooling pooling(boolean mean) {
    return mean && !isRate() ? Pooling.MEAN : pooling;
  }

  public boolean isCost() {
    return kind == Kind.COST;
  }

  public boolean isRate() {
    return pooling == Pooling.RATE;
  }

  public boolean isTime() {
    return unit == Unit.SECONDS || unit == Unit.FROM_SECONDS;
  }

  public boolean isError() {
    return kind == Kind.ERROR || kind == Kind.RESIDUAL;
  }

  /** Whether it is known of a run however that ended. */
  public boolean isFact() {
    return kind == Kind.ENDING || kind == Kind.VIOLATIONS || kind == Kind.GIVEN;
  }

  /** Whether two values are compared by their ratio, and not by their difference. */
  public boolean isComparedByRatio() {
    return isCost() || isError();
  }

  /** Its name, as sentences and errors give it. */
  @Override
  public String toString() {
    return name;
  }
}
