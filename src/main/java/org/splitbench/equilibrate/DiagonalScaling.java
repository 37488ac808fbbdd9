package org.splitbench.equilibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.splitbench.base.Numbers;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.kernel.Diagonal;
import org.splitbench.model.Block;
import org.splitbench.model.ComposedStep;
import org.splitbench.model.Coupling;
import org.splitbench.model.ExactStep;
import org.splitbench.model.Model;
import org.splitbench.model.State;
import org.splitbench.model.Variable;

/**
 * The constraint E A1 D1 x1 + E A2 D2 x2 + ... = E b, with diagonal factors that even out its rows
 * and columns, as in OSQP (Stellato et al. 2020). Data that is even already is left alone.
 */
public record DiagonalScaling(Model model, Diagonal rows, List<Diagonal> columns)
    implements Equilibrated {
  private static final int SWEEPS = 3;

  /** The largest ratio of two columns' norms that is left alone. */
  private static final double EVEN = 4;

  /** The same where scaling also bends the objective or the multiplier, and so gains less. */
  private static final double ROUGHLY_EVEN = 30;

  /** Empty if the data is even, or has parts that cannot be scaled. */
  public static Optional<Equilibrated> of(Model user) {
    Optional<RowWeights> programme = RowWeights.of(user);
    if (programme.isPresent()) {
      return programme.get().evened();
    }
    List<Block> blocks = user.blocks();
    Diagonal none = Diagonal.identity(user.x().operator().rows());
    Diagonal e = none;
    List<Diagonal> d = blocks.stream().map(DiagonalScaling::fromCurvature).toList();
    boolean free =
        user.coupling() == null && blocks.stream().allMatch(DiagonalScaling::allowsRowFactors);
    for (int sweep = 0; sweep < SWEEPS && free; sweep++) {
      double[] norms = rowNorms(blocks.get(0), d.get(0));
      for (int k = 1; k < blocks.size(); k++) {
        double[] left = norms;
        double[] right = rowNorms(blocks.get(k), d.get(k));
        norms =
            IntStream.range(0, left.length)
                .mapToDouble(i -> Math.hypot(left[i], right[i]))
                .toArray();
      }
      e = evening(norms, ROUGHLY_EVEN, false);
      d = columns(user, e);
    }
    return scaled(user, ofCopies(user).orElse(e)).or(() -> scaled(user, none));
  }

  /**
   * Where the constraint only equates copies, as x = z does, the data lies in a block's loss. The
   * columns of that loss are evened out, and the rows and the other blocks follow.
   */
  private static Optional<Diagonal> ofCopies(Model user) {
    List<Block> curved = user.blocks().stream().filter(block -> !allowsRowFactors(block)).toList();
    return user.coupling() == null
            && user.blocks().stream().allMatch(Block::isIdentity)
            // Stretching a concave part would raise the least penalty as much.
            && user.blocks().stream().allMatch(block -> block.prox().concavity() == 0)
            && curved.size() == 1
            && curved.get(0).exactStep() instanceof ComposedStep step
            && step.scalesWithCopies()
        ? Optional.of(fromCurvature(curved.get(0)).inverse())
        : Optional.empty();
  }

  private static Optional<Equilibrated> scaled(Model user, Diagonal e) {
    List<Diagonal> d = columns(user, e);
    if (e.isIdentity() && d.stream().allMatch(Diagonal::isIdentity)) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    for (int k = 0; k < d.size(); k++) {
      Optional<Block> block = user.blocks().get(k).scaled(e, d.get(k));
      if (block.isEmpty()) {
        return Optional.empty();
      }
      blocks.add(block.get());
    }
    Vec b = user.b();
    Coupling h = user.coupling();
    Model model =
        user.with(
            blocks,
            b == null ? null : e.multiply(b, b.copy()),
            h == null ? null : h.scaled(d.get(0), d.get(1)));
    return Optional.of(new DiagonalScaling(model, e, d));
  }

  /**
   * A block with the operator I takes on the rows' factors, which would make its curvature uneven.
   */
  private static boolean allowsRowFactors(Block block) {
    return block.isIdentity()
        ? block.smooth().lipschitz() == 0 && isScalable(block)
        : block.exactStep() == null || isScalable(block);
  }

  private static boolean isScalable(Block block) {
    ExactStep step = block.exactStep();
    return (step == null || (step instanceof ComposedStep own && own.isScalable()))
        && block.prox().scaled(Diagonal.identity(0)).isPresent();
  }

  private static double[] rowNorms(Block block, Diagonal d) {
    return block.isIdentity() ? new double[block.operator().rows()] : block.operator().rowNorms(d);
  }

  private static List<Diagonal> columns(Model user, Diagonal e) {
    return user.blocks().stream().map(block -> columns(block, e, user.coupling() != null)).toList();
  }

  private static Diagonal columns(Block block, Diagonal e, boolean coupled) {
    if (block.isIdentity()) {
      return e.inverse();
    }
    if (!isScalable(block) || block.smooth().curvatures().isPresent()) {
      return fromCurvature(block);
    }
    boolean curved =
        coupled
            || block.smooth().lipschitz() > 0
            || block.prox().concavity() > 0
            || (block.isDifferentiable() && block.lipschitz() > 0);
    return evening(block.operator().columnNorms(e), curved ? ROUGHLY_EVEN : EVEN, curved);
  }

  private static Diagonal fromCurvature(Block block) {
    double ridge = block.ridge();
    return block
        .smooth()
        .curvatures()
        .filter(all -> isScalable(block))
        .map(
            all ->
                evening(
                    Arrays.stream(all).map(c -> Math.sqrt(c + ridge)).toArray(),
                    ROUGHLY_EVEN,
                    false))
        .orElse(Diagonal.identity(block.operator().cols()));
  }

  /**
   * Factors that bring each norm to the median one. They are powers of two, so that scaling rounds
   * nothing. A curved block's columns only shrink: stretching one would raise its Lipschitz
   * constant.
   */
  private static Diagonal evening(double[] norms, double tolerated, boolean onlyShrink) {
    double[] known =
        Arrays.stream(norms).filter(norm -> norm > 0 && Double.isFinite(norm)).toArray();
    if (known.length == 0 || StatUtils.max(known) <= tolerated * StatUtils.min(known)) {
      return Diagonal.identity(norms.length);
    }
    double median = new KthSelector().select(known, null, (known.length - 1) / 2);
    return Diagonal.of(
        norms.length,
        i ->
            norms[i] > (onlyShrink ? median : 0) && Double.isFinite(norms[i])
                ? Math.scalb(1.0, Math.getExponent(Math.sqrt(2) * median / norms[i]))
                : 1);
  }

  @Override
  public void toUser(State own, State user) {
    for (int k = 0; k < columns.size(); k++) {
      copy(own.blocks().get(k), columns.get(k), user.blocks().get(k));
    }
    rows.multiply(own.multiplier(), user.multiplier());
  }

  private void copy(Variable own, Diagonal d, Variable user) {
    d.multiply(own.value(), user.value());
    if (!own.block().isIdentity()) {
      rows.inverse().multiply(own.image(), user.imageStorage());
      user.imageWritten();
    }
  }

  @Override
  public void fromUser(State user, State own) {
    for (int k = 0; k < columns.size(); k++) {
      columns.get(k).inverse().multiply(user.blocks().get(k).value(), own.blocks().get(k).value());
    }
    rows.inverse().multiply(user.multiplier(), own.multiplier());
  }

  @Override
  public boolean keepsRows() {
    return rows.isIdentity();
  }

  @Override
  public String describe() {
    return Stream.concat(
            Stream.of(spread("the rows", rows)),
            IntStream.range(0, columns.size())
                .mapToObj(k -> spread("the columns of " + model.name(k), columns.get(k))))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  private static Optional<String> spread(String what, Diagonal d) {
    return d.isIdentity()
        ? Optional.empty()
        : Optional.of(
            what
                + " are scaled by factors up to "
                + Numbers.brief(d.max() / d.min(), 2)
                + " apart");
  }
}
