package org.splitbench.function.blur;

import org.splitbench.base.Api;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.fft.Blur;
import org.splitbench.linalg.fft.Fourier;
import org.splitbench.linalg.operator.DenseMatrix;
import org.splitbench.linalg.operator.ImageGradient;
import org.splitbench.model.Block;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Smooth;
import org.splitbench.model.Variable;

/**
 * The misfit |H v - observed|^2 / 2 of a blurred picture, for a penalty on the gradient of v. An
 * instance keeps one, so that its runs share the spectra.
 */
@Api
public final class Deblurring {
  private final Matrix observed;
  private final boolean open;
  private final Blur blur;
  private final ImageGradient gradient;
  private final BlurMisfit.Shared shared;

  /**
   * The kernel is as for {@link Operator#blur}. Periodic borders wrap round. With open ones, v has
   * the shape of {@link #extended}, and what lay beyond them is solved for too.
   */
  public Deblurring(Matrix kernel, Matrix observed, boolean open) {
    this.observed = observed.toDense();
    this.open = open;
    Matrix whole = open ? extended(observed, kernel) : observed;
    blur = new Blur(kernel, whole.rows(), whole.cols());
    gradient = new ImageGradient(whole.rows(), whole.cols());
    shared = BlurMisfit.Shared.of(blur, whole.entries(), gradient);
  }

  /**
   * The block of v for one run. It enters the constraint as minus the image gradient, and has the
   * misfit and a step by FFT.
   */
  public Block block() {
    return open
        ? block(new WindowMisfit(blur, shared, observed))
        : block(new BlurMisfit(shared, 1));
  }

  private <T extends Smooth & ExactStep> Block block(T loss) {
    return Block.minus(gradient).withSmooth(loss).withExactStep(loss);
  }

  /** The part of that block's value that was observed, as a view that follows it. */
  public Matrix picture(Variable v) {
    return Matrix.dense(
        observed.rows(),
        observed.cols(),
        open ? ((WindowMisfit) v.block().smooth()).visible(v.value()) : v.value());
  }

  /**
   * With room for the kernel after the last row and column, filled by mirroring the nearer border.
   */
  public static Matrix extended(Matrix picture, Matrix kernel) {
    DenseMatrix image = picture.toDense();
    int height = Fourier.fastSize(image.rows() + kernel.rows() - 1);
    int width = Fourier.fastSize(image.cols() + kernel.cols() - 1);
    return Matrix.dense(
        height,
        width,
        Vec.zeros(Memory.entries(height, width))
            .fill(
                i ->
                    image.get(
                        mirrored(i % height, image.rows(), height),
                        mirrored(i / height, image.cols(), width))));
  }

  private static int mirrored(int index, int size, int extended) {
    int place = Math.floorMod(2 * index < size + extended ? index : index - extended, 2 * size);
    return place < size ? place : 2 * size - 1 - place;
  }
}
