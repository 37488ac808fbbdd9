package org.splitbench.function;

import java.util.Optional;
import org.splitbench.linalg.Matrix;
import org.splitbench.linalg.Vec;
import org.splitbench.model.Block;
import org.splitbench.model.Model;

/**
 * Two blocks, of which one is the image of the other under a matrix, and has only a squared
 * distance. So its term is weight |A v - t|^2 / 2.
 *
 * @param block the place of v
 */
public record ResidualFit(Model model, int block, Matrix a, Quadratic loss) {
  public static Optional<ResidualFit> of(Model model) {
    if (model.blocks().size() != 2 || model.coupling() != null) {
      return Optional.empty();
    }
    int place = model.x().isIdentity() ? 1 : 0;
    Block image = model.blocks().get(1 - place);
    Quadratic loss = image.structure().distance();
    return image.isIdentity()
            && image.isSmoothAlone()
            && loss != null
            && loss.weight() > 0
            && model.blocks().get(place).operator() instanceof Matrix a
        ? Optional.of(new ResidualFit(model, place, a, loss))
        : Optional.empty();
  }

  /** The block of v. */
  public Block unknown() {
    return model.blocks().get(block);
  }

  /** Makes t. */
  public Vec target() {
    Vec b = model.b();
    Vec center = loss.center();
    double own = unknown().sign();
    double other = model.blocks().get(1 - block).sign();
    return Vec.zeros(a.rows())
        .fill(
            i -> own * ((b == null ? 0 : b.get(i)) - (center == null ? 0 : other * center.get(i))));
  }
}
