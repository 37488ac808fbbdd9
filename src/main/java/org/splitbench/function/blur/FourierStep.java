package org.splitbench.function.blur;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.InputException;
import org.splitbench.function.Misfit;
import org.splitbench.function.Structure;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.fft.Blur;
import org.splitbench.linalg.fft.Fourier;
import org.splitbench.linalg.operator.ImageGradient;
import org.splitbench.linalg.operator.Periodic;
import org.splitbench.model.Block;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Smooth;

/**
 * The step of a block whose Hessian, or its bound, and whose operator are both diagonal in the DFT.
 */
public final class FourierStep implements ExactStep {
  private final Smooth smooth;
  private final Fourier fourier;
  private final double[][] hessian;
  private final double[][] gram;
  private final Vec slope;
  private final boolean exact;

  private FourierStep(Block block, @Nullable Blur blur, int height, int width) {
    smooth = block.smooth();
    exact = blur != null || block.structure().isEven();
    fourier = new Fourier(height, width);
    slope = Vec.zeros(height * width);
    hessian = new double[width][height / 2 + 1];
    gram = new double[width][height / 2 + 1];
    for (int a = 0; a < width; a++) {
      for (int d = 0; d <= height / 2; d++) {
        hessian[a][d] = blur == null ? smooth.curvature() : blur.eigenvalue(d, a);
        gram[a][d] = block.operator() instanceof Periodic own ? own.eigenvalue(d, a) : 1;
      }
    }
  }

  /** The block's smooth part, if that is the least squares of a blur with the weight 1. */
  public static Optional<Misfit> blurredFit(Block block) {
    return block
        .structure()
        .leastSquares()
        .filter(fit -> fit.weight() == 1 && fit.loss().operator() instanceof Blur)
        .map(Structure.Fit::loss);
  }

  /**
   * The block with this step. Least squares of a blur under the image gradient shares its
   * transforms.
   */
  public static Block of(Block block) {
    Operator operator = block.operator();
    Misfit fit = blurredFit(block).orElse(null);
    Blur blur = fit == null ? null : (Blur) fit.operator();
    List<Integer> shape = shape(block.isIdentity() && blur != null ? blur : operator);
    if (shape.isEmpty() || (blur != null && !shape.equals(shape(blur)))) {
      throw new InputException(
          "a step by FFT needs the image gradient or a blur as the block's operator, or I with the"
              + " least squares of a blur; all of one image size");
    }
    if (fit != null && blur != null && operator instanceof ImageGradient gradient) {
      BlurMisfit both = new BlurMisfit(BlurMisfit.Shared.of(blur, fit.target(), gradient));
      return block.withSmooth(both).withExactStep(both);
    }
    return block.withExactStep(new FourierStep(block, blur, shape.get(0), shape.get(1)));
  }

  private static List<Integer> shape(Operator operator) {
    return operator instanceof Periodic own ? List.of(own.height(), own.width()) : List.of();
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    smooth.gradient(v, slope);
    fourier.filter(
        force.add(-1, slope),
        (a, line) -> {
          for (int d = 0; d < line.re().length; d++) {
            double curvature = hessian[a][d] + beta * gram[a][d] + shift;
            // A frequency that nothing bends stays where it is.
            double share = curvature == 0 ? 0 : 1 / curvature;
            line.re()[d] *= share;
            line.im()[d] *= share;
          }
          return 0;
        },
        slope);
    v.add(1, slope);
  }

  @Override
  public boolean isExact() {
    return exact;
  }
}
