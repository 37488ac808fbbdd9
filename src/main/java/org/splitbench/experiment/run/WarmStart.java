package org.splitbench.experiment.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.splitbench.base.InputException;
import org.splitbench.data.Source;
import org.splitbench.data.format.NpzBytes;
import org.splitbench.data.format.Readers;
import org.splitbench.experiment.definition.FileRef;
import org.splitbench.experiment.definition.FileWatch;
import org.splitbench.experiment.definition.Parcel;
import org.splitbench.linalg.Cells;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Instance;
import org.splitbench.model.State;
import org.splitbench.solve.Completion;
import org.splitbench.solve.Outcome;

/** The end of one run as a file, and the start of another from it. */
public final class WarmStart {
  /** What a solve calls the file. */
  public static final String FILE = "iterate.npz";

  static final Consumer<State> COLD = state -> {};

  private static final String MULTIPLIER = "multiplier";

  private WarmStart() {}

  /** Nothing is worth keeping of a run that has diverged, so its file is empty. */
  public static byte[] save(Outcome outcome) {
    if (outcome.state() == null || outcome.status().hasNoPoint()) {
      return new byte[0];
    }
    List<Vec> vectors = outcome.state().vectors();
    Map<String, Matrix> arrays = new LinkedHashMap<>();
    for (int k = 0; k < vectors.size(); k++) {
      arrays.put(
          k == vectors.size() - 1 ? MULTIPLIER : "block" + (k + 1), Matrix.column(vectors.get(k)));
    }
    return NpzBytes.of(arrays);
  }

  /** From what {@link #save} has made. */
  static Consumer<State> of(byte[] saved) {
    return saved.length == 0 ? COLD : whole(NpzBytes.read(saved));
  }

  /** From such a file, or from any file with a solution alone. */
  static Consumer<State> of(FileRef file, Function<FileRef, Source> locator, Instance instance) {
    Source source = locator.apply(file);
    Map<String, Matrix> arrays =
        file.part().isEmpty()
            ? InputException.at(
                file.location(), () -> NpzBytes.read(Parcel.of(file, source).content()))
            : Map.of();
    if (arrays.containsKey(MULTIPLIER)) {
      InputException.at(
          file.location(),
          () -> {
            arrays.values().forEach(array -> array.require(Cells.FINITE));
            return arrays;
          });
      return whole(arrays);
    }
    Matrix solution =
        FileWatch.reading(List.of(file), locator, () -> Readers.read(source).matrix());
    Vec entries = solution.entries();
    return state -> {
      Matrix own = instance.solution(state);
      if (!solution.shape().equals(own.shape())
          && !(own.cols() == 1 && solution.rows() == 1 && solution.cols() == own.rows())) {
        throw new InputException(
            "the start %s is %s, but the solution is %s",
            file.location(), solution.shape(), own.shape());
      }
      Completion completion = Completion.of(instance, state);
      if (completion.follows()) {
        completion.set(entries::get);
      } else {
        completion.solved().value().set(entries);
      }
      state.setWarm(true);
    };
  }

  private static Consumer<State> whole(Map<String, Matrix> arrays) {
    List<Vec> vectors = arrays.values().stream().map(Matrix::entries).toList();
    return state -> {
      List<Integer> given = vectors.stream().map(Vec::size).toList();
      List<Integer> needed = state.vectors().stream().map(Vec::size).toList();
      if (!given.equals(needed)) {
        throw new InputException(
            "a warm start needs equal sizes, but the earlier run's blocks and multiplier have %s"
                + " entries, and this one's %s",
            given, needed);
      }
      state.set(vectors);
      state.setWarm(true);
    };
  }
}
