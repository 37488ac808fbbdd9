package org.splitbench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bytedeco.javacpp.DoublePointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Names;
import org.splitbench.base.Params;
import org.splitbench.data.Data;
import org.splitbench.experiment.plugin.BuiltInProblems;
import org.splitbench.experiment.plugin.Methods;
import org.splitbench.linalg.Arena;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Blas;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.problem.Inputs;
import org.splitbench.problem.Posed;
import org.splitbench.problem.Problem;
import org.splitbench.problem.Problems;
import org.splitbench.solve.Driver;
import org.splitbench.solve.Equilibrate;
import org.splitbench.solve.Outcome;
import org.splitbench.solve.Stop;
import org.splitbench.solve.Symbols;

/**
 * One solve, put together step by step. The names are those of the command line. Arrays are copied
 * when {@link #solve} runs, and never changed. Bad input throws {@link InputException}.
 */
@Api
public final class Splitbench {
  private final Problem problem;
  private final Map<String, INDArray> data = new HashMap<>();
  private final Map<String, String> settings = new HashMap<>();
  private final Map<String, String> params = new HashMap<>();
  private Method method = Methods.named("admm");
  private Stop stop = Stop.kkt(Stop.DEFAULT_TOL, Stop.DEFAULT_CAP);
  private Equilibrate equilibrate = Equilibrate.AUTO;
  private long seed;
  private double optimum = Double.NaN;

  private Splitbench(Problem problem) {
    this.problem = problem;
  }

  public static Splitbench problem(String name) {
    return problem(BuiltInProblems.named(name));
  }

  /** A problem of your own. */
  public static Splitbench problem(Problem problem) {
    return new Splitbench(problem);
  }

  /** A vector or a matrix, of any numeric type. Without any data, the problem's generator runs. */
  public Splitbench data(String name, INDArray array) {
    data.put(name, array);
    return this;
  }

  /** A setting of the problem: a number, a boolean or a string. */
  public Splitbench set(String name, Object value) {
    settings.put(name, value.toString());
    return this;
  }

  /** The default is "admm". */
  public Splitbench method(String name) {
    return method(Methods.named(name));
  }

  /** A method of your own. */
  public Splitbench method(Method own) {
    method = own;
    return this;
  }

  /** A parameter of the method: a number, a boolean, or a string with a choice or a formula. */
  public Splitbench param(String name, Object value) {
    params.put(name, value.toString());
    return this;
  }

  public Splitbench seed(long value) {
    seed = value;
    return this;
  }

  /** Stops at this relative KKT residual, or at the cap. The defaults are 1e-6 and 200,000. */
  public Splitbench tolerance(double tol, int maxIterations) {
    stop = Stop.kkt(tol, maxIterations);
    return this;
  }

  /** Runs exactly this many iterations. */
  public Splitbench iterations(int count) {
    stop = Stop.after(count);
    return this;
  }

  /** Whether to even out raw data. Unset, that is done unless step parameters are given. */
  public Splitbench equilibrate(boolean wanted) {
    equilibrate = wanted ? Equilibrate.ON : Equilibrate.OFF;
    return this;
  }

  /** The optimal objective, which gives the trace its obj_err. */
  public Splitbench reference(double value) {
    optimum = value;
    return this;
  }

  public Solution solve() {
    Map<String, INDArray> named = Names.respelled(data, problem.inputs());
    Params given = Problems.settings(problem, settings, named.keySet());
    Symbols.check(method, params);
    Blas.useOneThread();
    return Arena.scoped(
        () -> {
          Map<String, Data> arrays = new HashMap<>();
          named.forEach(
              (name, array) ->
                  arrays.put(
                      name,
                      Data.of(
                          InputException.at(
                              name, () -> toMatrix(array, Problems.cells(problem, name))),
                          "array")));
          Inputs inputs = new Inputs(arrays, Map.of());
          Instance instance = Posed.build(problem, inputs, given, seed).instance();
          try (Outcome outcome =
              new Driver(
                      instance,
                      method,
                      params,
                      stop,
                      equilibrate,
                      null,
                      start -> start.setSeed(seed))
                  .run()) {
            return new Solution(
                toArray(instance.solution(requireNonNull(outcome.state()))),
                outcome,
                optimum,
                inputs.notes());
          }
        });
  }

  private static Matrix toMatrix(INDArray array, Cells cells) {
    if (array.rank() > 2
        || array.isEmpty()
        || array.length() == 0
        || !(array.dataType().isNumerical() || array.isB())) {
      throw new InputException(
          "a numeric vector or matrix is needed, but this is %s of shape %s",
          array.dataType(), Arrays.toString(array.shape()));
    }
    long rows = array.rank() == 0 ? 1 : array.size(0);
    Vec entries = Vec.zeros(Memory.entries(rows, array.length() / rows));
    // The copy is dense and in column order, whatever view the caller has.
    INDArray copy = array.castTo(DataType.DOUBLE).dup('f');
    try {
      var from = new DoublePointer(copy.data().addressPointer()).capacity(entries.size());
      entries.write().put(0, from.asBuffer(), 0, entries.size());
    } finally {
      java.lang.ref.Reference.reachabilityFence(copy);
    }
    Matrix matrix = Matrix.dense((int) rows, (int) (array.length() / rows), entries);
    matrix.require(cells);
    return matrix;
  }

  private static INDArray toArray(Matrix matrix) {
    INDArray flat = Nd4j.createFromArray(matrix.entries().toArray());
    return matrix.cols() == 1 ? flat : flat.reshape('c', matrix.cols(), matrix.rows()).transpose();
  }
}
