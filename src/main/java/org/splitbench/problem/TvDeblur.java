package org.splitbench.problem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splitbench.base.InputException;
import org.splitbench.base.Memory;
import org.splitbench.base.Numbers;
import org.splitbench.base.Parameter;
import org.splitbench.base.Params;
import org.splitbench.data.Catalogue;
import org.splitbench.data.Data;
import org.splitbench.data.Images;
import org.splitbench.linalg.DenseMatrix;
import org.splitbench.linalg.Draws;
import org.splitbench.linalg.ImageGradient;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Blur;
import org.splitbench.model.BlurMisfit;
import org.splitbench.model.Instance;
import org.splitbench.model.L1MinusL2;
import org.splitbench.model.Model;
import org.splitbench.model.Picture;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * Tu et al. (2020), problem (51): rho (|x|_1 - |x|_2) + |H y - observed|^2 / 2 subject to x = K y,
 * with K the image gradient. Borders are periodic, and pixels run from 0 to 255.
 */
final class TvDeblur implements Instance {
  static final Problem PROBLEM =
      new Definition(
          "tv-deblur",
          "|H y - observed|^2 / 2 + rho (|K y|_1 - |K y|_2); an original alone is blurred first",
          List.of("observed", "original", "kernel"),
          List.of(
              Parameter.nonNegative("rho", "weight of the penalty").orElse("0.1"),
              Parameter.count(
                      "blur_size", "side of the averaging blur, where no kernel is given", 1)
                  .orElse("5"),
              Parameter.nonNegative("noise", "deviation of the noise added to a blurred original")
                  .orElse("0.1"),
              Parameter.choice(
                      "picture",
                      "generator: the stand-in picture",
                      "camera",
                      "chelsea",
                      "coffee",
                      "brick")
                  .orElse("camera"),
              Parameter.count("size", "generator: side to which the picture is resampled", 1)
                  .orElse("256")),
          TvDeblur::new);

  private final int height;
  private final int width;
  private final double rho;
  private final Optional<Vec> original;
  private final Vec observed;
  private final Matrix kernel;
  private final ImageGradient gradient;
  private final BlurMisfit.Shared misfit;

  private TvDeblur(Inputs inputs, Params settings, Draws draws) {
    String first = inputs.has("observed") ? "observed" : "original";
    Matrix image =
        inputs.has(first)
            ? pixels(inputs, first)
            : standIn(inputs, settings.choice("picture"), settings.count("size"));
    height = image.rows();
    width = image.cols();
    Memory.require(
        "tv-deblur on a " + image.shape() + " image", 40.0 * height * width * Double.BYTES);
    rho = settings.number("rho");
    kernel = kernel(inputs, settings);
    Blur blur = new Blur(kernel, height, width);
    if (!inputs.has("observed")) {
      original = Optional.of(image.entries());
      observed =
          blur.apply(original.get()).add(settings.number("noise"), draws.gaussian(height * width));
    } else {
      observed = image.entries();
      if (inputs.has("original")) {
        inputs.requireShape("original", height, width, inputs.describe("observed"));
      }
      original =
          inputs.has("original")
              ? Optional.of(pixels(inputs, "original").entries())
              : Optional.empty();
    }
    gradient = new ImageGradient(height, width);
    misfit = blur.against(observed, gradient);
  }

  /** rho is meant for 0 to 255, so other depths are brought to that range. */
  private static Matrix pixels(Inputs inputs, String name) {
    Data data = inputs.data(name);
    Matrix image = data.matrix().toDense();
    if (data.white() == 0 || data.white() == 255) {
      return image;
    }
    inputs.note(name + ": pixels are scaled from 0.." + Numbers.exact(data.white()) + " to 0..255");
    return Matrix.dense(
        image.rows(),
        image.cols(),
        image.entries().copy().set(255 / data.white(), image.entries()));
  }

  private static Matrix standIn(Inputs inputs, String name, int size) {
    inputs.standIn("the CC0 picture '" + name + "' from scikit-image");
    try {
      DenseMatrix full =
          Images.read(Catalogue.resource("stand-ins/" + name + ".png")).matrix().toDense();
      long side = full.rows();
      return Matrix.dense(
          size,
          size,
          Vec.zeros(Memory.entries(size, size))
              .fill(i -> full.get((int) (i % size * side / size), (int) (i / size * side / size))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Matrix kernel(Inputs inputs, Params settings) {
    if (!inputs.has("kernel")) {
      int side = settings.count("blur_size");
      return Matrix.dense(
          side, side, Vec.zeros(Memory.entries(side, side)).fill(i -> 1.0 / side / side));
    }
    Matrix kernel = inputs.matrix("kernel").toDense();
    double sum = kernel.sum();
    if (Math.abs(sum) <= 1e-12 * kernel.entries().norm1()) {
      throw new InputException(
          "%s and sums to 0, so the image's brightness cannot be restored",
          inputs.describe("kernel"));
    }
    if (inputs.data("kernel").white() > 0) {
      inputs.note("kernel: the picture is scaled to sum to 1");
      return Matrix.dense(
          kernel.rows(), kernel.cols(), kernel.entries().copy().set(1 / sum, kernel.entries()));
    }
    if (Math.abs(sum - 1) > 1e-3) {
      inputs.note("kernel: it sums to " + Numbers.brief(sum) + ", not 1, and is used as it is");
    }
    return kernel;
  }

  @Override
  public Model model() {
    BlurMisfit loss = new BlurMisfit(misfit);
    return new Model(
        Block.plus(Operator.identity(gradient.rows())).withProx(new L1MinusL2(rho)),
        Block.minus(gradient).withSmooth(loss).withExactStep(loss));
  }

  @Override
  public Matrix solution(State state) {
    return Matrix.dense(height, width, state.y().value());
  }

  /** At the image alone. The penalty is even, so the sign of -K y does not matter. */
  @Override
  public double objective(State state) {
    Variable y = state.y();
    return y.block().smooth().value(y.value()) + state.x().block().prox().value(y.image());
  }

  @Override
  public Optional<Vec> truth() {
    return original;
  }

  @Override
  public Map<String, Double> measures(State state) {
    return original
        .map(
            clean ->
                Map.of("snr_degraded", 20 * Math.log10(clean.norm() / clean.distance(observed))))
        .orElse(Map.of());
  }

  @Override
  public List<Picture> pictures(State state) {
    List<Picture> pictures = new ArrayList<>();
    original.ifPresent(
        clean -> pictures.add(new Picture("original", height, width, clean.toArray())));
    pictures.add(new Picture("observed", height, width, observed.toArray()));
    pictures.add(new Picture("restored", height, width, state.y().value().toArray()));
    return pictures;
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of("observed", Matrix.dense(height, width, observed), "kernel", kernel);
  }
}
