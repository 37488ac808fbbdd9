package org.splitbench.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splitbench.base.Metric;
import tech.tablesaw.api.Table;

/** A trace thinned to the points that a figure needs, dense at the start and even after it. */
public record Curve(Map<String, double[]> columns) {
  public static final Curve EMPTY = new Curve(Map.of());

  private static final int EVEN_POINTS = 120;
  private static final double EARLY_GROWTH = 1.15;

  public static Curve of(Trace trace, double reference) {
    int last = trace.rows();
    Map<String, DoubleStream.Builder> kept = new LinkedHashMap<>();
    int[] next = {1};
    trace.forEachBlock(
        reference,
        block -> {
          int first = block.isEmpty() ? 0 : block.intColumn(Metric.ITERATION.name()).getInt(0);
          double[] kkt =
              block.containsColumn(Metric.KKT.name())
                  ? block.doubleColumn(Metric.KKT.name()).asDoubleArray()
                  : null;
          for (int k = first; k < first + block.rowCount(); k++) {
            if (k == next[0] || (kkt != null && !Double.isNaN(kkt[k - first]))) {
              keep(block, k - first, kept);
            }
            if (k == next[0]) {
              int gap = Math.max(1, Math.min(last / EVEN_POINTS, (int) (k * (EARLY_GROWTH - 1))));
              next[0] = Math.min(last, k + gap);
            }
          }
        });
    Map<String, double[]> columns = new LinkedHashMap<>();
    kept.forEach(
        (name, values) ->
            columns.put(
                name,
                name.equals(Metric.ITERATION.name())
                    ? values.build().toArray()
                    : values.build().map(Curve::rounded).toArray()));
    return new Curve(columns);
  }

  private static void keep(Table block, int row, Map<String, DoubleStream.Builder> kept) {
    for (var column : block.numberColumns()) {
      kept.computeIfAbsent(column.name(), name -> DoubleStream.builder())
          .add(column.getDouble(row));
    }
  }

  /** Seven digits are more than a figure shows, and halve the stored size. */
  private static double rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(MathContext.DECIMAL32).doubleValue()
        : value;
  }

  /** A column, or "opt_err", the larger of obj_err and equ_err. Empty if the run has none. */
  public double[] column(String name) {
    if (name.equals(Metric.OPT_ERR.name())) {
      double[] objErr = column(Metric.OBJ_ERR.name());
      double[] equErr = column(Metric.EQU_ERR.name());
      return IntStream.range(0, Math.min(objErr.length, equErr.length))
          .mapToDouble(i -> Math.max(objErr[i], equErr[i]))
          .toArray();
    }
    return columns.getOrDefault(name, new double[0]);
  }

  /** A quantity where another has that value, by interpolation. Beyond its ends it stays level. */
  public double at(String name, String axis, double place) {
    double[] x = column(axis);
    double[] y = column(name);
    int before = -1;
    for (int i = 0; i < y.length; i++) {
      if (Double.isNaN(y[i])) {
        continue;
      }
      if (x[i] >= place) {
        return x[i] == place || before < 0
            ? y[i]
            : y[before] + (y[i] - y[before]) * (place - x[before]) / (x[i] - x[before]);
      }
      before = i;
    }
    return before < 0 ? Double.NaN : y[before];
  }

  /**
   * The factor by which Equ_err falls in an iteration, and the R^2 of that fit, over the last half.
   */
  public Map<String, Double> linearRate() {
    var line = new org.apache.commons.math3.stat.regression.SimpleRegression();
    double[] iterations = column(Metric.ITERATION.name());
    double[] errors = column(Metric.EQU_ERR.name());
    for (int i = 0; i < errors.length; i++) {
      if (2 * iterations[i] > iterations[errors.length - 1] && errors[i] > 0) {
        line.addData(iterations[i], Math.log(errors[i]));
      }
    }
    return line.getN() < 3
        ? Map.of()
        : Map.of("rate", Math.exp(line.getSlope()), "rate_fit", line.getRSquare());
  }
}
