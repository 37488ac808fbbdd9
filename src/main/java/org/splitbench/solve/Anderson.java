package org.splitbench.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.linalg.Vec;
import org.splitbench.method.ForeignMethod;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.method.Review;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Anderson acceleration (type II; Walker and Ni 2011) of any method's step z -> G(z), with f = G(z)
 * - z and the last M differences of each:
 *
 * <pre>
 * c = argmin |f - dF c|
 * z = G(z) - dG c         kept only if the step from it has a smaller |f|
 * </pre>
 */
public final class Anderson implements Iteration {
  public static final Parameter MEMORY =
      Parameter.count("anderson", "memory of Anderson acceleration; 0 for none", 0, 100);

  /** Keeps nearly dependent differences from making a wild jump. */
  private static final double RIDGE = 1e-10;

  private final Iteration inner;
  private final State state;
  private final Vec[] z;
  private final double[] weights;
  private final Vec[] f;
  private final Vec[] lastF;
  private final Vec[] lastG;
  private final Vec[][] dF;
  private final Vec[][] dG;
  private final double[][] gram;
  private double beta = Double.NaN;
  private double lastSquare = Double.NaN;
  private int stored;
  private boolean rejected;

  private Anderson(Iteration inner, State state, int memory) {
    this.inner = inner;
    this.state = state;
    z = Stream.concat(state.vectors().stream(), inner.carried().stream()).toArray(Vec[]::new);
    Memory.require(
        "anderson=" + memory,
        (2.0 * memory + 3) * Double.BYTES * Arrays.stream(z).mapToDouble(Vec::size).sum());
    weights = new double[state.blocks().size() + 1];
    f = copy();
    lastF = copy();
    lastG = copy();
    dF = Stream.generate(this::copy).limit(memory).toArray(Vec[][]::new);
    dG = Stream.generate(this::copy).limit(memory).toArray(Vec[][]::new);
    gram = new double[memory][memory];
  }

  /** The method's own, and those that every method in Java has unless their names are taken. */
  public static List<Parameter> parametersOf(Method method) {
    List<Parameter> memory =
        hasOwn(method) || method instanceof ForeignMethod ? List.of() : List.of(MEMORY);
    return Stream.of(method.parameters(), memory, Growth.parametersOf(method))
        .flatMap(List::stream)
        .toList();
  }

  private static boolean hasOwn(Method method) {
    return method.parameters().stream().anyMatch(p -> p.name().equals(MEMORY.name()));
  }

  public static Iteration start(Method method, State state, Params params, boolean allowed) {
    Iteration plain = Growth.start(method, state, params);
    int memory = hasOwn(method) || !allowed ? 0 : (int) params.orZero(MEMORY.name());
    if (memory > 0 && state.hasDraws()) {
      throw new InputException(
          "anderson extrapolates one fixed map, but %s draws another at every step; leave it out",
          method.name());
    }
    return memory == 0 ? plain : new Anderson(plain, state, memory);
  }

  private Vec[] copy() {
    return Arrays.stream(z).map(Vec::copy).toArray(Vec[]::new);
  }

  @Override
  public void step() {
    if (state.penalty().value() != beta) {
      restart();
    }
    boolean jumped = stored > 0 && jump();
    set(f, z);
    inner.step();
    for (int p = 0; p < z.length; p++) {
      f[p].set(-1, f[p], 1, z[p]);
    }
    double square = dot(f, f);
    rejected = jumped && !(square <= lastSquare);
    if (rejected) {
      set(z, lastG);
      stored = 0;
      return;
    }
    if (!Double.isNaN(lastSquare)) {
      remember();
    }
    set(lastF, f);
    set(lastG, z);
    lastSquare = square;
  }

  /**
   * A new penalty makes G another map. The norm is the one in which ADMM contracts; what is carried
   * only moves along.
   */
  private void restart() {
    beta = state.penalty().value();
    stored = 0;
    lastSquare = Double.NaN;
    List<Variable> blocks = state.blocks();
    Arrays.setAll(
        weights,
        k ->
            k < blocks.size()
                ? beta * (blocks.get(k).normScale() * blocks.get(k).normScale())
                : 1 / beta);
  }

  private void remember() {
    int slot = stored++ % dF.length;
    for (int p = 0; p < z.length; p++) {
      dF[slot][p].set(1, f[p], -1, lastF[p]);
      dG[slot][p].set(1, z[p], -1, lastG[p]);
    }
    for (int j = 0; j < Math.min(stored, dF.length); j++) {
      gram[slot][j] = dot(dF[slot], dF[j]);
      gram[j][slot] = gram[slot][j];
    }
  }

  /** False if the differences say nothing. */
  private boolean jump() {
    int count = Math.min(stored, dF.length);
    double trace = IntStream.range(0, count).mapToDouble(j -> gram[j][j]).sum();
    if (!(trace > 0 && Double.isFinite(trace))) {
      return false;
    }
    var system = new Array2DRowRealMatrix(count, count);
    var side = new ArrayRealVector(count);
    for (int i = 0; i < count; i++) {
      side.setEntry(i, dot(dF[i], lastF) / trace);
      for (int j = 0; j < count; j++) {
        system.setEntry(i, j, gram[i][j] / trace + (i == j ? RIDGE : 0));
      }
    }
    DecompositionSolver solver = new LUDecomposition(system, 0).getSolver();
    double[] c = solver.solve(side).toArray();
    for (int p = 0; p < z.length; p++) {
      for (int j = 0; j < count; j++) {
        z[p].add(-c[j], dG[j][p]);
      }
    }
    return true;
  }

  private double dot(Vec[] u, Vec[] v) {
    double sum = 0;
    for (int p = 0; p < weights.length; p++) {
      sum += weights[p] * u[p].dot(v[p]);
    }
    return sum;
  }

  private static void set(Vec[] to, Vec[] from) {
    for (int p = 0; p < to.length; p++) {
      to[p].set(from[p]);
    }
  }

  @Override
  public void review(Review review) {
    inner.review(review);
    review.require(false, "plain steps, without Anderson acceleration");
  }

  @Override
  public double quantity(String name) {
    return inner.quantity(name);
  }

  @Override
  public boolean stoodStill() {
    return rejected;
  }

  @Override
  public boolean eliminatesConstraint() {
    return inner.eliminatesConstraint();
  }
}
