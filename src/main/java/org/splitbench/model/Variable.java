package org.splitbench.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Api;
import org.splitbench.base.Internal;
import org.splitbench.linalg.Vec;

/** A block's value in a run, together with its image in the constraint, such as x and A x. */
@Api
public final class Variable {
  private final Block block;
  private final Vec value;
  private final Vec image;
  private final @Nullable Link link;
  private final Supplier<Penalty> penalty;
  private long imageOf;
  private boolean linearized;
  private StepKind kind = StepKind.OWN;

  /** The coupling term, as one of its two blocks sees it. */
  record Link(Coupling term, boolean isX, Vec x, Vec y) {
    void gradient(Vec out) {
      term.gradient(isX, x, y, out);
    }
  }

  Variable(Block block, Vec value, @Nullable Link link, Supplier<Penalty> penalty) {
    this.penalty = penalty;
    this.block = block;
    this.value = value;
    this.link = link;
    image = block.isIdentity() && block.sign() == 1 ? value : Vec.zeros(block.operator().rows());
    imageOf = value.stamp();
  }

  public Block block() {
    return block;
  }

  /** The value itself, which a method may overwrite. */
  public Vec value() {
    return value;
  }

  /**
   * The product with the block's operator and sign, computed again only after the value changes.
   */
  public Vec image() {
    if (image != value && imageOf != value.stamp()) {
      block.operator().apply(block.sign(), value, image);
      imageOf = value.stamp();
    }
    return image;
  }

  /** A new solver for this block's subproblem. Make it once, not in every step. */
  public Subproblem subproblem() {
    return new Subproblem(this, block, Stepping.of(this, block), null);
  }

  /** The same, with the linear term -tilt'v. The tilt may change between steps. */
  public Subproblem subproblem(Vec tilt) {
    return new Subproblem(this, block, Stepping.of(this, block), tilt);
  }

  /** The same, with another proximal part. */
  public Subproblem subproblem(Prox prox, Vec tilt) {
    return new Subproblem(this, block, Stepping.of(this, block.replacing(prox)), tilt);
  }

  /** One that serves only {@link Subproblem#gradient}, and so needs no factor and no fused pass. */
  @Internal
  public Subproblem gradientOnly() {
    return new Subproblem(this, block, Stepping.NONE, null);
  }

  /** A solver for the subproblem without the block's terms: it fits the image by least squares. */
  public Subproblem subproblemWithoutTerms() {
    Block bare = block.withoutTerms();
    return new Subproblem(this, bare, Stepping.of(this, bare), null);
  }

  /**
   * A solver for the subproblem in which the linear term -tilt'v stands for the smooth part and the
   * coupling term, as in a stochastic step. Its shift may change at every step, at no cost. It is
   * exact for the operator I, and for up to 1000 entries without a proximal part but a ridge.
   */
  public Subproblem subproblemWithoutSmoothPart(Vec tilt) {
    Block bare = block.withoutSmoothPart();
    return new Subproblem(this, bare, Stepping.of(this, bare), tilt);
  }

  /** A new memory of this variable's earlier value, for momentum and for taking a step back. */
  public Past past() {
    return new Past(this);
  }

  /** An upper bound on the Hessian of the smooth part and the coupling term in this block. */
  public double curvature() {
    return block.smooth().curvature() + (link == null ? 0 : link.term.curvature(link.isX));
  }

  /**
   * The operator's norm. A penalty that adapts has no use for its digits, and takes a cheaper
   * bound.
   */
  @Internal
  public double normBound() {
    Penalty own = penalty.get();
    return own.isAdaptive() && !own.grows()
        ? (block.needsNoNorm() ? block.operator().nearNorm() : block.operator().normBound())
        : block.operator().norm();
  }

  /** The operator's squared norm; while the penalty adapts, a cheaper bound on it. */
  public double gramBound() {
    return normBound() * normBound();
  }

  /** Whether the latest step replaced the penalty's M'M by a multiple of I that differs from it. */
  public boolean wasLinearized() {
    return linearized;
  }

  void stepped(boolean withNormBound) {
    linearized = withNormBound && !block.isIdentity();
    kind = StepKind.LINEARISED;
  }

  /**
   * Tells the result whether the latest step solved the block's subproblem. A {@link Subproblem}
   * does so itself, so call this only after a step of your own, or after repeating one.
   */
  public void declareStep(boolean exact) {
    kind = exact ? StepKind.EXACT : StepKind.LINEARISED;
  }

  @Internal
  public StepKind stepKind() {
    return kind;
  }

  @Nullable Link link() {
    return link;
  }

  /**
   * The image's storage, for whoever writes it along with the value and then calls {@link
   * #imageWritten}.
   */
  @Internal
  public Vec imageStorage() {
    return image;
  }

  /** Whether that very vector is the value or the image. */
  boolean holds(Vec v) {
    return v == value || v == image;
  }

  @Internal
  public void imageWritten() {
    imageOf = value.stamp();
  }

  /** That bound where only its size matters. */
  @Internal
  public double normScale() {
    return block.needsNoNorm() ? block.normScale() : normBound();
  }
}
