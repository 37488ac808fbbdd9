package org.splitbench.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.base.Metric;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.model.State;

/**
 * What is measured of one attempt, off the clock: the KKT curve, the quantities of a plug-in, and
 * the diagnostics.
 */
final class Observers {
  /** Above this many numbers read, a KKT check costs enough to be made less often. */
  private static final long LARGE = 500_000;

  /** A name that joins these would break the released plug-ins that use it. */
  private static final List<String> TAKEN =
      Metric.names(
          List.of(
              Metric.ITERATION,
              Metric.ITERATIONS,
              Metric.SECONDS,
              Metric.OBJECTIVE,
              Metric.CONVERGED,
              Metric.DIVERGED,
              Metric.OBJ_ERR,
              Metric.EQU_ERR,
              Metric.OPT_ERR,
              Metric.SNR,
              Metric.CRITERION,
              Metric.KKT));

  private final Accuracy accuracy;
  private final Workspace space;
  private final Trace trace;
  private final int kkt;
  private final List<String> names = new ArrayList<>();
  private final List<DoubleSupplier> quantities = new ArrayList<>();
  private final int[] columns;
  private final double[] values;
  private int kktDue = Integer.MAX_VALUE;
  private boolean large;
  private @Nullable DescentCheck descent;
  private @Nullable Envelope envelope;

  Observers(Instance instance, Method method, Workspace space, Accuracy accuracy, Trace trace) {
    this.trace = trace;
    kkt = trace.column(Metric.KKT.name());
    this.space = space;
    this.accuracy = accuracy;
    method.quantities().forEach(name -> add(name, () -> space.iteration().quantity(name)));
    new TreeMap<>(instance.quantities())
        .forEach((name, quantity) -> add(name, () -> quantity.applyAsDouble(space.user())));
    columns = names.stream().mapToInt(trace::column).toArray();
    values = new double[names.size()];
  }

  private void add(String name, DoubleSupplier quantity) {
    if (!name.matches("[a-z][a-z0-9_]*") || TAKEN.contains(name) || names.contains(name)) {
      throw new InputException(
          "the quantity '%s' needs a name of its own, in lower-case letters, digits and _", name);
    }
    names.add(name);
    quantities.add(quantity);
  }

  void traceKkt() {
    large = space.user().model().cost() > LARGE;
    // Its set-up evaluates the parts elsewhere, which must not fall between two steps.
    accuracy.prepare();
    kktDue = 1;
  }

  /** A lemma may ask for a solution, which is found in the user's units. */
  void diagnose(Supplier<State> solution) {
    space.keepWeights();
    envelope = new Envelope(space.working());
    descent =
        space
            .iteration()
            .descent()
            .filter(lemma -> !lemma.needsSolution() || space.equilibration().isEmpty())
            .map(lemma -> new DescentCheck(lemma, solution))
            .orElse(null);
  }

  /** Whether the costly curves get a point after that iteration. */
  boolean isDue(int done) {
    return done >= kktDue;
  }

  /** Fills the trace's latest row. */
  void observe(int done, boolean last, boolean sane) {
    if (isDue(done) || (last && kktDue < Integer.MAX_VALUE)) {
      trace.put(kkt, sane ? accuracy.kkt(Double.POSITIVE_INFINITY) : Double.NaN);
      // An iteration of many batches costs more than a check, however large the data.
      kktDue = done + 1 + done / (large && !space.takesBatches() ? 7 : 25);
    }
    for (int i = 0; i < columns.length; i++) {
      values[i] = quantities.get(i).getAsDouble();
      trace.put(columns[i], values[i]);
    }
    if (descent != null) {
      descent.afterStep();
    }
    if (envelope != null) {
      envelope.afterStep();
    }
  }

  Map<String, Double> measures() {
    Map<String, Double> measures = new HashMap<>(descent == null ? Map.of() : descent.measures());
    IntStream.range(0, names.size()).forEach(i -> measures.put(names.get(i), values[i]));
    measures.put("envelope", envelope == null ? Double.NaN : envelope.persistence());
    return measures;
  }
}
