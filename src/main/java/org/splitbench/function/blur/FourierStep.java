package org.splitbench.function.blur;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.base.InputException;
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
  /** An eigenvalue below this share of the largest is the square of a rounding error. */
  private static final double ROUNDING = 1e-28;

  private final Smooth smooth;
  private final Fourier fourier;
  private final double[][] hessian;
  private final double[][] gram;
  private final Vec slope;
  private final double largestBend;
  private final double largestGram;
  private final boolean exact;

  private FourierStep(Block block, int height, int width) {
    smooth = block.smooth();
    Structure parts = block.structure();
    boolean blurred = !parts.fits().isEmpty() && suits(block);
    exact = parts.isEven() || blurred;
    double even =
        blurred
            ? parts.plain().stream().mapToDouble(p -> p.weight() * p.part().curvature()).sum()
            : smooth.curvature();
    List<Structure.Fit> fits = blurred ? parts.fits() : List.of();
    fourier = new Fourier(height, width);
    slope = Vec.zeros(height * width);
    hessian = new double[width][height / 2 + 1];
    gram = new double[width][height / 2 + 1];
    for (int a = 0; a < width; a++) {
      for (int d = 0; d <= height / 2; d++) {
        hessian[a][d] = even;
        for (Structure.Fit fit : fits) {
          hessian[a][d] += fit.weight() * ((Periodic) fit.loss().operator()).eigenvalue(d, a);
        }
        gram[a][d] = block.operator() instanceof Periodic own ? own.eigenvalue(d, a) : 1;
      }
    }
    largestBend = largest(hessian);
    largestGram = largest(gram);
  }

  private static double largest(double[][] spectrum) {
    return Arrays.stream(spectrum).mapToDouble(StatUtils::max).max().orElseThrow();
  }

  /** Whether the block's operators, in the constraint and in least squares, are of one DFT. */
  public static boolean suits(Block block) {
    Structure parts = block.structure();
    List<List<Integer>> shapes = shapes(block);
    return shapes.size() == 1
        && !shapes.get(0).isEmpty()
        && parts.forms().isEmpty()
        && (parts.fits().isEmpty() || parts.isEvenBesideFits())
        && parts.fits().stream().allMatch(fit -> fit.loss().isQuadratic());
  }

  private static List<List<Integer>> shapes(Block block) {
    return Stream.concat(
            block.isIdentity() ? Stream.empty() : Stream.of(block.operator()),
            block.structure().fits().stream().map(fit -> fit.loss().operator()))
        .map(FourierStep::shape)
        .distinct()
        .toList();
  }

  /**
   * The block with this step. Least squares of a blur under the image gradient shares its
   * transforms.
   */
  public static Block of(Block block) {
    List<List<Integer>> shapes = shapes(block);
    Structure.Fit fit = block.structure().leastSquares().orElse(null);
    Blur blur = fit != null && fit.loss().operator() instanceof Blur own ? own : null;
    if (shapes.isEmpty() || shapes.get(0).isEmpty() || (blur != null && shapes.size() > 1)) {
      throw new InputException(
          "a step by FFT needs the image gradient or a blur as the block's operator, or I with the"
              + " least squares of a blur; all of one image size");
    }
    // A kernel that sums to 0 leaves the mean free, which only the general step allows for.
    if (fit != null
        && blur != null
        && block.operator() instanceof ImageGradient gradient
        && blur.eigenvalue(0, 0) > ROUNDING * blur.norm() * blur.norm()) {
      BlurMisfit both =
          new BlurMisfit(BlurMisfit.Shared.kept(blur, fit.loss().target(), gradient), fit.weight());
      return block.withSmooth(both).withExactStep(both);
    }
    return block.withExactStep(new FourierStep(block, shapes.get(0).get(0), shapes.get(0).get(1)));
  }

  private static List<Integer> shape(Operator operator) {
    return operator instanceof Periodic own ? List.of(own.height(), own.width()) : List.of();
  }

  @Override
  public void solve(Vec v, Vec force, double beta, double shift) {
    double flat = ROUNDING * Math.abs(largestBend + beta * largestGram);
    smooth.gradient(v, slope);
    fourier.filter(
        force.add(-1, slope),
        (a, line) -> {
          for (int d = 0; d < line.re().length; d++) {
            double curvature = hessian[a][d] + beta * gram[a][d] + shift;
            // A frequency that nothing bends stays where it is.
            double share = Math.abs(curvature) <= flat ? 0 : 1 / curvature;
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
