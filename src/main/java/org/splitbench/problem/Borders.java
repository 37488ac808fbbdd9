package org.splitbench.problem;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What a blurred picture shows of its borders. */
final class Borders {
  private Borders() {}

  /** False if opposite borders differ by more than a periodic blur with this kernel would leave. */
  static boolean wrap(Raster image, Raster kernel) {
    return wrapDown(image, kernel) && wrapDown(image.transposed(), kernel.transposed());
  }

  /** A blur spreads an edge over its neighbours, in the proportions of the kernel's rows. */
  private static boolean wrapDown(Raster image, Raster kernel) {
    int last = image.rows() - 1;
    int centre = kernel.rows() / 2;
    IntToDoubleFunction weight =
        row ->
            row < 0 || row >= kernel.rows()
                ? 0
                : Math.abs(sum(kernel.cols(), col -> kernel.get(row, col)));
    double spread =
        Math.min(
            1,
            Math.max(weight.applyAsDouble(centre - 1), weight.applyAsDouble(centre + 1))
                / weight.applyAsDouble(centre));
    return last < 3
        || !(spread * jump(image, 0, last)
            > 2 * Math.max(jump(image, 0, 1), jump(image, last - 1, last)));
  }

  private static double jump(Raster image, int row, int other) {
    return Math.sqrt(
        sum(image.cols(), col -> Math.pow(image.get(row, col) - image.get(other, col), 2)));
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).reduce(0, Double::sum);
  }
}
