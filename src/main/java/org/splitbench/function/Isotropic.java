package org.splitbench.function;

import java.nio.DoubleBuffer;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Team;
import org.splitbench.model.Prox;
import org.splitbench.term.Argument;
import org.splitbench.term.Call;
import org.splitbench.term.Dimensions;
import org.splitbench.term.Signature;
import org.splitbench.term.Term;

/**
 * weight times the sum over an image's pixels of the norm of its gradient's two entries. In each
 * column, they lie the image's height apart.
 */
public record Isotropic(double weight, int height, int width) implements ConvexPenalty {
  public static final Term TERM =
      Term.proximal(
          Signature.of("isotropic", "\\|%s\\|_{\\mathrm{iso}}", Argument.variable("g")),
          Isotropic::parts);

  private static Supplier<Prox> parts(Call call) {
    Dimensions shape = call.shape();
    if (shape.rows() % 2 != 0) {
      throw call.error(
          "the shapes do not fit: the gradient of an h x w image is 2h x w, but %s is %s"
              .formatted(call.written("g"), shape));
    }
    return () -> new Isotropic(call.weight(), shape.rows() / 2, shape.cols());
  }

  private double norm(DoubleBuffer g, int at) {
    double down = g.get(at);
    double right = g.get(at + height);
    return Math.sqrt(down * down + right * right);
  }

  @Override
  public double value(Vec v) {
    DoubleBuffer g = v.read();
    double[] sums = new double[width];
    Team.over(
        width,
        v.size() >= Team.SPLIT,
        (from, to) -> {
          for (int j = from; j < to; j++) {
            double sum = 0;
            for (int at = 2 * j * height; at < (2 * j + 1) * height; at++) {
              sum += norm(g, at);
            }
            sums[j] = sum;
          }
        });
    return weight * StatUtils.sum(sums);
  }

  @Override
  public void apply(Vec v, double step) {
    DoubleBuffer g = v.write();
    double threshold = weight * step;
    Team.over(
        width,
        v.size() >= Team.SPLIT,
        (from, to) -> {
          for (int j = from; j < to; j++) {
            for (int at = 2 * j * height; at < (2 * j + 1) * height; at++) {
              double norm = norm(g, at);
              double share = norm <= threshold ? 0 : 1 - threshold / norm;
              g.put(at, share * g.get(at));
              g.put(at + height, share * g.get(at + height));
            }
          }
        });
  }
}
