package org.splitbench.model;

import java.util.List;
import java.util.stream.Stream;
import org.splitbench.linalg.Vec;

/** A part that may classify rows. */
public interface Labelled {
  /** Each row's label times its score, which is above 0 where the sign is right; or no entries. */
  double[] marginsAt(Vec v);

  static Stream<double[]> margins(Block block, Vec v) {
    return Stream.concat(Sampled.lossesOf(block.smooth()).stream(), Stream.of(block.prox()))
        .filter(Labelled.class::isInstance)
        .map(part -> ((Labelled) part).marginsAt(v));
  }

  static double accuracy(List<double[]> margins) {
    double right = 0;
    double rows = 0;
    for (double[] part : margins) {
      for (double margin : part) {
        right += margin > 0 ? 1 : 0;
      }
      rows += part.length;
    }
    return right / rows;
  }
}
