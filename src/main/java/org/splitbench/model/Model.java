package org.splitbench.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.InputException;
import org.splitbench.base.Internal;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.SideBySide;

/** The blocks, the right-hand side of their constraint, and perhaps a term that couples two. */
@Api
public final class Model {
  private final List<Block> blocks;
  private final List<String> names;
  private final @Nullable Vec b;
  private final @Nullable Coupling coupling;
  private final double penalty;

  /** With the constraint A x + B y = 0. */
  public Model(Block x, Block y) {
    this(List.of(x, y), List.of(), null, null, Double.NaN);
  }

  public Model(Block x, Block y, Vec b) {
    this(List.of(x, y), List.of(), b, null, Double.NaN);
  }

  private Model(
      List<Block> blocks,
      List<String> names,
      @Nullable Vec b,
      @Nullable Coupling coupling,
      double penalty) {
    if (blocks.isEmpty()) {
      throw new InputException("a model needs a block");
    }
    List<Integer> rows = blocks.stream().map(block -> block.operator().rows()).toList();
    int side = b == null ? rows.get(0) : b.size();
    if (rows.stream().anyMatch(count -> count != side)) {
      throw rows.size() == 2
          ? new InputException(
              "the constraint does not add up: A has %d rows, B has %d and b has %d",
              rows.get(0), rows.get(1), side)
          : new InputException(
              "the constraint does not add up: its operators have %s rows, and b has %d",
              rows, side);
    }
    this.blocks = List.copyOf(blocks);
    this.names = List.copyOf(names);
    this.b = b;
    this.coupling = coupling;
    this.penalty = penalty;
  }

  /** One block or more, with the constraint A1 x1 + A2 x2 + ... = 0. */
  public static Model of(List<Block> blocks) {
    return new Model(blocks, List.of(), null, null, Double.NaN);
  }

  /** The same, with the right-hand side b. */
  public static Model of(List<Block> blocks, Vec b) {
    return new Model(blocks, List.of(), b, null, Double.NaN);
  }

  /** With what results call the blocks. Without names, they are x, y, z, x4, x5 and so on. */
  public Model withNames(List<String> given) {
    if (given.size() != blocks.size()) {
      throw new InputException("%d blocks cannot have %d names", blocks.size(), given.size());
    }
    return new Model(blocks, given, b, coupling, penalty);
  }

  /**
   * Adds the coupling term h(C x + D y) to the objective. The gradient of h must be Lipschitz. A
   * block's step takes the term's gradient, and a bound on its curvature. Where h is a squared
   * norm, a small quadratic block with the operator I is solved exactly.
   */
  public Model withCoupling(Smooth h, Operator c, Operator d) {
    if (blocks.size() != 2) {
      throw new InputException("a coupling term needs two blocks, but there are %d", blocks.size());
    }
    Block x = x();
    Block y = y();
    if (c.cols() != x.operator().cols()
        || d.cols() != y.operator().cols()
        || c.rows() != d.rows()) {
      throw new InputException(
          "the coupling term does not add up: C is %d x %d and D is %d x %d, but x has %d entries"
              + " and y has %d",
          c.rows(), c.cols(), d.rows(), d.cols(), x.operator().cols(), y.operator().cols());
    } else if (coupling != null || !Double.isFinite(h.lipschitz())) {
      throw new InputException("a model takes one coupling term, whose gradient is Lipschitz");
    }
    boolean squares = h.declaredStructure().isCentredQuadratic();
    double[] norm = c.remembered(List.of("beside", d), () -> new double[] {SideBySide.norm(c, d)});
    Coupling term = new Coupling(h, squares ? h.curvature() : Double.NaN, c, d, norm[0]);
    return with(List.of(term.allowedForIn(x, c), term.allowedForIn(y, d)), b, term);
  }

  /** States the size of a good penalty, for when no Lipschitz constant tells it. */
  public Model withPenalty(double typical) {
    return new Model(blocks, names, b, coupling, typical);
  }

  /** In the order of the constraint. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The first block. */
  public Block x() {
    return blocks.get(0);
  }

  /** The second block. */
  public Block y() {
    if (blocks.size() < 2) {
      throw new InputException("this problem has one block, so it has no y");
    }
    return blocks.get(1);
  }

  @Internal
  public String name(int block) {
    return !names.isEmpty()
        ? names.get(block)
        : block < 3 ? "xyz".substring(block, block + 1) : "x" + (block + 1);
  }

  /** About how many numbers a pass over all operators and gradients reads. */
  @Internal
  public long cost() {
    return blocks.stream()
        .mapToLong(block -> block.operator().cost() + block.smooth().cost())
        .sum();
  }

  /** How long the operators' norms have taken so far. */
  @Internal
  public double normSeconds() {
    return blocks.stream().mapToDouble(block -> block.operator().normSeconds()).sum();
  }

  /** Whether the constraint only says that its two blocks are equal. */
  @Internal
  public boolean equatesCopies() {
    return blocks.size() == 2
        && b == null
        && x().isIdentity()
        && y().isIdentity()
        && x().sign() != y().sign();
  }

  /** Such a term outgrows the others, and leaves the objective unbounded below. */
  @Internal
  public boolean hasConcaveQuadratic() {
    return blocks.stream()
        .anyMatch(block -> block.smooth().curvature() < 0 && block.prox().bounds().isEmpty());
  }

  @Internal
  public @Nullable Vec b() {
    return b;
  }

  @Internal
  public @Nullable Coupling coupling() {
    return coupling;
  }

  /** The same objective and penalty with other blocks. */
  @Internal
  public Model with(List<Block> others, @Nullable Vec side, @Nullable Coupling term) {
    return new Model(
        others, others.size() == blocks.size() ? names : List.of(), side, term, penalty);
  }

  /**
   * The size above which a term of the constraint stems from an outlier of the data, or infinity.
   */
  double outlierCap() {
    // A block's data may have been computed, with rounding in place of its zeros.
    return b != null
        ? Outliers.cap(b, 0)
        : blocks.stream().mapToDouble(Model::outlierCap).min().orElseThrow();
  }

  private static double outlierCap(Block block) {
    Vec data = block.smooth().data().orElse(null);
    return data == null || block.normScale() == 0
        ? Double.POSITIVE_INFINITY
        : Outliers.cap(data, 1e-14 * data.maxAbs()) * block.normScale();
  }

  /**
   * The objective's curvature per unit of the penalty's, or else the usual rule for RPCA, for which
   * b is cut off at the cap.
   */
  double typicalPenalty(double cap) {
    if (penalty > 0) {
      return penalty;
    }
    if (stiffness() > 0) {
      return stiffness();
    }
    return b == null || b.norm1() == 0 ? 1 : b.size() / (4 * Outliers.clipped(b, cap).norm1());
  }

  double stiffness() {
    return largest(block -> perGram(block, block.smooth().curvature()));
  }

  /** Twice the penalty that makes both subproblems convex. */
  double leastPenalty() {
    return 2
        * largest(
            block ->
                Math.max(
                    perGram(block, concavity(block)),
                    block.exactStep() instanceof ComposedStep step ? step.leastPenalty() : 0));
  }

  double largest(ToDoubleFunction<Block> figure) {
    return blocks.stream().mapToDouble(figure).max().orElseThrow();
  }

  private static double concavity(Block block) {
    return block.prox().concavity()
        + Math.max(block.structure().concavityOfForms(), -block.smooth().curvature());
  }

  private static double perGram(Block block, double curvature) {
    return curvature > 0 && Double.isFinite(curvature) && block.normScale() > 0
        ? curvature / (block.normScale() * block.normScale())
        : 0;
  }
}
