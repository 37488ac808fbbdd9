package org.splitbench.problem.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Picture;
import org.splitbench.term.Dimensions;

/** A variable as a picture, beside the truth and the first input of its shape. */
record Pictures(Bindings bindings) {
  List<Picture> of(Matrix variable, boolean isSolution, Optional<Vec> truth) {
    Dimensions shape = new Dimensions(variable.rows(), variable.cols());
    Optional<Vec> given = observed(shape).map(name -> bindings.input(name).entries());
    Optional<Vec> original = truth.filter(known -> isSolution);
    double white = white(shape, original.or(() -> given).or(() -> Optional.of(variable.entries())));
    List<Picture> pictures = new ArrayList<>();
    original.ifPresent(own -> pictures.add(picture("original", own, variable, white, false)));
    given.ifPresent(own -> pictures.add(picture("observed", own, variable, white, false)));
    pictures.add(picture("restored", variable.entries(), variable, white, isSolution));
    return pictures;
  }

  private Optional<String> observed(Dimensions shape) {
    return bindings.data().keySet().stream()
        .filter(name -> bindings.input(name).rows() == shape.rows())
        .filter(name -> bindings.input(name).cols() == shape.cols())
        .sorted()
        .findFirst();
  }

  /** That of the observed picture's file, or else the one that those pixels suggest. */
  double white(Dimensions shape, Optional<Vec> pixels) {
    return observed(shape)
        .filter(bindings.inputs()::has)
        .map(bindings.inputs()::white)
        .filter(known -> known > 0)
        .or(() -> pixels.map(Pictures::white))
        .orElse(Double.NaN);
  }

  /** As in the built-in problems: an array within 0..2 has the white 1. */
  private static double white(Vec pixels) {
    return Arrays.stream(pixels.toArray()).anyMatch(value -> value > 2) ? 255 : 1;
  }

  /** An empty cell is black. */
  private static Picture picture(
      String name, Vec pixels, Matrix like, double white, boolean isSolution) {
    double[] levels =
        Arrays.stream(pixels.toArray()).map(v -> Double.isNaN(v) ? 0 : v * 255 / white).toArray();
    return new Picture(name, like.rows(), like.cols(), levels, isSolution);
  }
}
