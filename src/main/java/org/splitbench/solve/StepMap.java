package org.splitbench.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.splitbench.linalg.Vec;
import org.splitbench.method.ForeignIteration;
import org.splitbench.method.Iteration;
import org.splitbench.method.Method;
import org.splitbench.model.Instance;
import org.splitbench.model.Penalty;
import org.splitbench.model.State;

/** A method's step as a matrix, read off its real code by stepping from unit vectors. */
public final class StepMap {
  private final Iteration iteration;
  private final List<Vec> parts;
  private final int size;

  private StepMap(Workspace space) {
    iteration = space.iteration();
    State state = space.working();
    parts = state.vectors();
    size = parts.stream().mapToInt(Vec::size).sum();
  }

  /** Empty unless the step is one fixed affine map of (x, y, lambda). */
  public static Optional<RealMatrix> of(
      Instance instance, Method method, Map<String, String> given) {
    Workspace space =
        new Attempts(new Request(instance, method, given, Stop.after(1))).leader().space();
    try (ForeignIteration foreign = space.foreign()) {
      Penalty penalty = space.working().penalty();
      return penalty.isAdaptive() || penalty.isStillGrowing()
          ? Optional.empty()
          : new StepMap(space).matrix(foreign != null);
    }
  }

  private Optional<RealMatrix> matrix(boolean restarted) {
    double[] offset = step(i -> 0);
    RealMatrix map = new Array2DRowRealMatrix(size, size);
    for (int j = 0; j < size; j++) {
      int column = j;
      double[] image = step(i -> i == column ? 1 : 0);
      Arrays.setAll(image, i -> image[i] - offset[i]);
      map.setColumn(j, image);
    }
    double[] probe = IntStream.range(0, size).mapToDouble(i -> 3 * Math.cos(2 * i + 1.0)).toArray();
    double[] found = step(i -> probe[i]);
    boolean affine = agrees(map, offset, probe, found);
    if (affine && restarted) {
      // Each step so far was a first one, which shows no momentum.
      iteration.step();
      affine = agrees(map, offset, found, iterate());
    }
    return affine ? Optional.of(map) : Optional.empty();
  }

  private boolean agrees(RealMatrix map, double[] offset, double[] from, double[] found) {
    double[] expected = map.operate(from);
    return IntStream.range(0, size)
        .allMatch(
            i ->
                Math.abs(found[i] - offset[i] - expected[i])
                    <= 1e-9 * (Math.abs(offset[i]) + map.getRowVector(i).getL1Norm()));
  }

  private double[] step(IntToDoubleFunction from) {
    if (iteration instanceof ForeignIteration foreign) {
      foreign.close();
    }
    int first = 0;
    for (Vec part : parts) {
      int at = first;
      part.fill(i -> from.applyAsDouble(at + i));
      first += part.size();
    }
    iteration.step();
    return iterate();
  }

  private double[] iterate() {
    return parts.stream().flatMapToDouble(part -> Arrays.stream(part.toArray())).toArray();
  }
}
