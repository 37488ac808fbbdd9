package org.splitbench.problem;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.InputException;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Picture;

/** A picture given to {@link TvDeblur}, with the value that white has in it. */
record Photograph(Raster pixels, double white) {
  /**
   * Files of any depth are brought to 0..255. An array keeps its units, and its white is guessed.
   */
  static Photograph given(Inputs inputs, String name) {
    if (inputs.pictureHeight(name) > 0) {
      throw new InputException(
          "%s, a stack of pictures, but one picture is needed; pick a file, or a page as in FILE#1",
          inputs.describe(name));
    }
    Raster image = Raster.of(inputs.matrix(name));
    boolean known = inputs.white(name) > 0;
    Photograph read =
        new Photograph(image, known ? inputs.white(name) : likelyWhite(image.entries()));
    if (read.white != 255) {
      String white = String.format(Locale.ROOT, "%.0f", read.white);
      inputs.note(
          name
              + (known
                  ? ": pixels are scaled from 0.." + white + " to 0..255"
                  : ": white is taken to be " + white + ", which sets the default rho and noise"));
    }
    return known ? read.scaledTo(255) : read;
  }

  /** Noise may pass white a little, and a few hot pixels by far. */
  private static double likelyWhite(Vec pixels) {
    double largest = pixels.maxAbs();
    if (largest > 0 && largest <= 2) {
      return 1;
    }
    double bright = largest <= 511 ? 0 : StatUtils.percentile(pixels.toArray(), 99);
    return bright <= 511 ? 255 : Math.scalb(2.0, Math.getExponent(bright)) - 1;
  }

  static Photograph standIn(Inputs inputs, String name, int size) {
    Raster full = Raster.of(inputs.standInPicture(name));
    long side = full.rows();
    return new Photograph(
        Raster.of(
            size,
            size,
            i -> full.get((int) (i % size * side / size), (int) (i / size * side / size))),
        255);
  }

  /** Two guesses of a large white may differ where the units do not. */
  Photograph inUnitsOf(Photograph other) {
    return Math.max(white / other.white, other.white / white) < 16 ? this : scaledTo(other.white);
  }

  private Photograph scaledTo(double other) {
    return new Photograph(pixels.times(other / white), other);
  }

  /** Other pixels of the same shape and units, to show. */
  Picture picture(String name, Vec values, boolean isSolution) {
    return new Picture(
        name,
        pixels.rows(),
        pixels.cols(),
        Arrays.stream(values.toArray()).map(v -> v * (255 / white)).toArray(),
        isSolution);
  }
}
